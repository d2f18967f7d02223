//! The checker itself, on small crates.

use std::fs;

use crate::circles::circles;
use crate::modules::Modules;

/// `wanted` lists the members of each circle.
#[track_caller]
fn check(files: &[(&str, &str)], wanted: &[&[&str]]) {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let file = folder.path().join(name);
        fs::create_dir_all(file.parent().unwrap()).unwrap();
        fs::write(file, text).unwrap();
    }
    let modules = Modules::read(&folder.path().join("lib.rs")).unwrap();
    let found: Vec<Vec<String>> = circles(&modules).into_iter().map(|circle| circle.members).collect();
    assert_eq!(found, wanted, "in {files:#?}");
}

const ROOT: (&str, &str) = ("lib.rs", "mod a; mod b; pub use a::A; pub use b::{B, B as Renamed, make};");
const A_USES_B: (&str, &str) = ("a.rs", "use crate::{B, make}; pub struct A(B); pub fn free() {}");

#[test]
fn re_exports_alone_are_no_circle() {
    check(&[ROOT, A_USES_B, ("b.rs", "pub struct B; pub fn make() {}")], &[]);
}

#[test]
fn every_way_to_name_an_item_counts() {
    for mention in [
        "use crate::A;",
        "use crate::{A as Other, Renamed};",
        "use super::a::free;",
        "fn f(_: Vec<crate::A>) {}",
        "fn f() { super::a::free() }",
        "fn f() { use crate::a::free; }",
        "use crate::a::{self}; fn f() { a::free() }",
        "use super::*; fn f(_: A) {}",
        "impl crate::A {}",
        "fn f() { html! { <div><crate::A x={1} /></div> } }",
        "fn f() { println!(\"{:?}\", [(1, super::a::free())]) }",
        "macro_rules! m { () => { $crate::a::free() } }",
        "mod inner { use super::super::A; }",
    ] {
        let b = format!("pub struct B; pub fn make() {{}} {mention}");
        check(&[ROOT, A_USES_B, ("b.rs", &b)], &[&["a", "b"]]);
    }
}

#[test]
fn look_alikes_and_tests_do_not_count() {
    for mention in [
        "use other::A; fn f(_: A) {}",
        "use other::*; use more::*; fn f(_: A) {}",
        "use super::*; fn f(x: B) { println!(\"crate::A\", x.A) }",
        "/// See [`crate::A`].\nfn f() {}",
        "#[cfg(test)] mod tests { use crate::A; }",
    ] {
        let b = format!("pub struct B; pub fn make() {{}} {mention}");
        check(&[ROOT, A_USES_B, ("b.rs", &b)], &[]);
    }
}

#[test]
fn a_circle_may_be_long() {
    let files = [
        ("lib.rs", "mod a; mod b; mod c; mod outside;"),
        ("a.rs", "use crate::b::B; pub struct A;"),
        ("b.rs", "use crate::c::C; ids! { B }"),
        ("c.rs", "use crate::a::A; pub struct C;"),
        ("outside.rs", "use crate::a::A;"),
    ];
    check(&files, &[&["a", "b", "c"]]);
}

#[test]
fn a_circle_may_pass_through_a_parent() {
    let child = ("a.rs", "use crate::Shared; pub fn a() {}");
    check(&[("lib.rs", "mod a; pub struct Shared;"), child], &[]);
    check(&[("lib.rs", "mod a; pub struct Shared; pub use a::a;"), child], &[&["crate", "a"]]);
    check(&[("lib.rs", "mod a; pub struct Shared; fn f() { a::a() }"), child], &[&["crate", "a"]]);
}

#[test]
fn folders_may_form_a_circle_where_their_files_do_not() {
    let files = [
        ("lib.rs", "mod a; mod b;"),
        ("a/mod.rs", "pub mod high; pub mod low;"),
        ("a/high.rs", "use crate::b::middle::Middle;"),
        ("a/low.rs", "pub struct Low;"),
        ("b.rs", "pub mod middle;"),
        ("b/middle.rs", "use crate::a::low::Low; pub struct Middle;"),
    ];
    check(&files, &[&["a", "b"]]);
}
