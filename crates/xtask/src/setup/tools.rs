//! Tools that are written in Rust. One on the PATH is used if its version suits, and any other goes into the cache.

use std::path::PathBuf;
use std::{env, fs};

use anyhow::{Context, Result};

use crate::paths::{cache_folder, project_root};
use crate::shell::{command, find, output, run};

/// These versions build with the oldest Rust that the project allows.
const TRUNK_VERSION: &str = "0.21.14";
const CARGO_FUZZ: &str = "cargo-fuzz@0.13.1";
/// The libraries in which wasm-bindgen spends its time. Most others serve its test runner, which is not built.
const BINDGEN_LIBRARIES: [&str; 4] = ["walrus", "wasmparser", "wasm-encoder", "rustc-demangle"];

pub(super) fn wasm_bindgen() -> Result<PathBuf> {
    let wanted = locked_version("wasm-bindgen")?;
    let mut arguments = vec![format!("wasm-bindgen-cli@{wanted}"), "--no-default-features".into()];
    arguments.extend(BINDGEN_LIBRARIES.map(|name| format!("--config=profile.release.package.{name}.opt-level=1")));
    installed("wasm-bindgen", |version| version == wanted)?
        .map_or_else(|| compile("wasm-bindgen", &arguments, "a minute"), Ok)
}

pub(super) fn trunk() -> Result<PathBuf> {
    let is_recent = |version: &str| !version.starts_with("0.1") && !version.starts_with("0.20.");
    if installed("trunk", is_recent)?.is_none() {
        fetch_from_conda_forge(&format!("trunk={TRUNK_VERSION}"))?;
    }
    installed("trunk", is_recent)?
        .map_or_else(|| compile("trunk", &[format!("trunk@{TRUNK_VERSION}"), "--locked".into()], "4 minutes"), Ok)
}

pub(super) fn cargo_fuzz() -> Result<PathBuf> {
    installed("cargo-fuzz", |_| true)?.map_or_else(|| compile("cargo-fuzz", &[CARGO_FUZZ.into()], "a minute"), Ok)
}

fn installed(name: &str, suits: impl Fn(&str) -> bool) -> Result<Option<PathBuf>> {
    let cache = cache_folder()?;
    let cached = ["tools", "conda"].map(|folder| program_in(cache.join(folder), name));
    let is_suitable = |path: &PathBuf| {
        output(&mut command(path, &["--version"])).is_some_and(|about| about.split(' ').nth(1).is_some_and(&suits))
    };
    Ok(find(name).into_iter().chain(cached).find(is_suitable))
}

fn program_in(root: PathBuf, name: &str) -> PathBuf {
    root.join("bin").join(name).with_extension(env::consts::EXE_EXTENSION)
}

/// Does nothing where there is no such package manager, or it fails.
fn fetch_from_conda_forge(package: &str) -> Result<()> {
    let Some(manager) = ["micromamba", "mamba", "conda"].into_iter().find_map(find) else { return Ok(()) };
    let folder = cache_folder()?.join("conda");
    eprintln!("Installing {package} from conda-forge into {}", folder.display());
    let arguments = ["create", "--yes", "--quiet", "--override-channels", "--channel", "conda-forge", package];
    if let Err(error) = run(command(manager, &arguments).arg("--prefix").arg(folder)) {
        eprintln!("{error}");
    }
    Ok(())
}

/// `package` is what `cargo install` is given.
fn compile(name: &str, package: &[String], usual_time: &str) -> Result<PathBuf> {
    let root = cache_folder()?.join("tools");
    eprintln!("Compiling {name} into {}, only this once: about {usual_time} on two cores", root.display());
    run(command("cargo", &["install", "--quiet", "--force", "--bin", name, "--root"])
        .arg(&root)
        .args(package)
        // Of a tool's libraries it takes versions that this Rust can build, and not just the newest.
        .env("CARGO_RESOLVER_INCOMPATIBLE_RUST_VERSIONS", "fallback")
        // These more than halve the wait, and the tools are fast enough.
        .env("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0")
        .env("CARGO_PROFILE_RELEASE_LTO", "off")
        .env("CARGO_PROFILE_RELEASE_CODEGEN_UNITS", "16"))?;
    Ok(program_in(root, name))
}

fn locked_version(package: &str) -> Result<String> {
    let lock = fs::read_to_string(project_root().join("Cargo.lock"))?;
    let name = format!("name = \"{package}\"");
    let version = lock.lines().skip_while(|line| *line != name).nth(1).and_then(|line| line.split('"').nth(1));
    Ok(version.with_context(|| format!("Cargo.lock has no {package}"))?.to_owned())
}
