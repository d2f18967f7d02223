//! A Rust compiler that can build for wasm32: the user's own, or else Debian's with a standard library built here.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result};

use super::debian;
use crate::paths::cache_folder;
use crate::shell::{command, output, run, succeeds_within};

pub(crate) const TARGET: &str = "wasm32-unknown-unknown";
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";
const DEBIAN_CARGO: &str = "/usr/bin/cargo";

/// What a build's environment needs in order to use the compiler.
#[derive(Default)]
pub(crate) struct Compiler {
    pub(crate) programs: Option<PathBuf>,
    pub(crate) variables: Vec<(&'static str, OsString)>,
}

pub(super) fn compiler() -> Result<Compiler> {
    let libraries = output(&mut command("rustc", &["--print", "target-libdir", "--target", TARGET]));
    if libraries.is_some_and(|folder| Path::new(&folder).exists()) {
        return Ok(Compiler::default());
    }
    let fallback_was_needed = cache_folder()?.join("sysroots").exists();
    if !fallback_was_needed {
        eprintln!("Installing Rust's {TARGET} target with rustup");
        let mut rustup = command("rustup", &["target", "add", TARGET]);
        if !debian::has_apt() {
            return run(&mut rustup).map(|()| Compiler::default());
        }
        if succeeds_within(&mut rustup, Duration::from_secs(90)) {
            return Ok(Compiler::default());
        }
        eprintln!("rustup could not add it, so Debian's compiler will build the page");
    }
    debian_compiler().with_context(|| format!("no compiler for {TARGET}; try `rustup target add {TARGET}`"))
}

fn debian_compiler() -> Result<Compiler> {
    debian::install_missing(&["rustc-web", "cargo-web", "rust-web-src"])?;
    let about = output(&mut command(DEBIAN_RUSTC, &["-vV"])).context("Debian's rustc does not run")?;
    let field = |name| about.lines().find_map(|line| line.strip_prefix(name)).context("cannot read rustc's version");
    let llvm = field("LLVM version: ")?.split('.').next().unwrap_or_default();
    debian::install_missing(&[&format!("lld-{llvm}")])?;
    let sysroot = cache_folder()?.join("sysroots").join(field("release: ")?);
    if !sysroot.exists() {
        build_standard_library(&sysroot)?;
    }
    let variables = vec![
        ("CARGO", DEBIAN_CARGO.into()),
        ("RUSTC", DEBIAN_RUSTC.into()),
        ("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", format!("wasm-ld-{llvm}").into()),
        ("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS", format!("--sysroot={}", sysroot.display()).into()),
    ];
    Ok(Compiler { programs: Some("/usr/bin".into()), variables })
}

fn build_standard_library(sysroot: &Path) -> Result<()> {
    eprintln!("Compiling Rust's standard library for {TARGET} into {}: about a minute on two cores", sysroot.display());
    let scratch = cache_folder()?.join("standard-library");
    fs::create_dir_all(scratch.join("src"))?;
    fs::write(scratch.join("src/lib.rs"), "")?;
    fs::write(scratch.join("Cargo.toml"), "[package]\nname = \"empty\"\nedition = \"2024\"\n[workspace]\n")?;
    run(command(DEBIAN_CARGO, &["build", "--quiet", "--release", "--target", TARGET, "-Zbuild-std=std,panic_abort"])
        .current_dir(&scratch)
        .env("RUSTC", DEBIAN_RUSTC)
        .env("RUSTC_BOOTSTRAP", "1")
        .env("RUSTFLAGS", "-Zforce-unstable-if-unmarked -Cembed-bitcode=yes")
        .env("CARGO_TARGET_DIR", scratch.join("target")))?;
    let libraries = scratch.join("sysroot/lib/rustlib").join(TARGET).join("lib");
    fs::create_dir_all(&libraries)?;
    for entry in fs::read_dir(scratch.join("target").join(TARGET).join("release/deps"))? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if name.starts_with("lib") && !name.starts_with("libempty-") {
            fs::copy(entry.path(), libraries.join(name))?;
        }
    }
    // Moved into place last, so that an interrupted build is not taken for a finished one.
    fs::create_dir_all(sysroot.parent().unwrap_or(sysroot))?;
    fs::rename(scratch.join("sysroot"), sysroot)?;
    Ok(fs::remove_dir_all(scratch)?)
}
