//! The Rust version that the README states holds for every crate, ours or not.

use cargo_metadata::MetadataCommand;

#[test]
fn no_crate_needs_a_newer_rust_than_the_readme_states() {
    let metadata = MetadataCommand::new().other_options(["--locked".to_owned()]).exec().unwrap();
    let stated = env!("CARGO_PKG_RUST_VERSION");
    assert!(include_str!("../../../README.md").contains(&format!("(https://rustup.rs) {stated} or later")));
    let stated = Some(format!("{stated}.0").parse().unwrap());
    for package in &metadata.packages {
        // Clippy holds our own code to a crate's version, if it has one.
        let is_right =
            if package.source.is_none() { package.rust_version == stated } else { package.rust_version <= stated };
        assert!(is_right, "{} has the version {:?}", package.name, package.rust_version);
    }
}
