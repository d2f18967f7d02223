//! Installs what the machine lacks, and nothing else.

mod debian;
mod wasm;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result};

use crate::paths::{cache_folder, project_root};
use crate::shell::{command, find, npm, output, run};

const TRUNK_VERSION: &str = "0.21.14";
const PEER_REQUIREMENTS: &str = "crates/automata-bench/peers/requirements.txt";

/// Trunk, in an environment where it finds a wasm32 compiler, wasm-bindgen and wasm-opt.
pub(crate) fn trunk() -> Result<Command> {
    let compiler = wasm::compiler()?;
    let is_recent = |version: &str| !version.starts_with("0.1") && !version.starts_with("0.20.");
    let trunk = cargo_tool("trunk", is_recent, &["--locked", &format!("trunk@{TRUNK_VERSION}")])?;
    let wanted = locked_version("wasm-bindgen")?;
    let package = format!("wasm-bindgen-cli@{wanted}");
    let bindgen = cargo_tool("wasm-bindgen", |version| version == wanted, &[&package, "--bin", "wasm-bindgen"])?;
    node_packages()?;

    // The first folder must not bring a `cargo` of its own in front of the chosen compiler's.
    let mut folders: Vec<PathBuf> = vec![project_root().join("tests/node_modules/.bin")];
    if let Some(programs) = compiler.programs {
        folders.push(programs_of(&programs)?);
    }
    if let Some(folder) = bindgen.parent() {
        folders.push(folder.to_owned());
    }
    folders.extend(env::split_paths(&env::var_os("PATH").unwrap_or_default()));
    let mut command = command(trunk, &[]);
    command.env("PATH", env::join_paths(folders)?).envs(compiler.variables).env("TRUNK_SKIP_VERSION_CHECK", "true");
    command.env_remove("NO_COLOR"); // Trunk refuses the usual value, 1.
    Ok(command)
}

/// A folder with only this folder's `cargo`, so that its other programs do not hide the user's.
fn programs_of(folder: &Path) -> Result<PathBuf> {
    let links = cache_folder()?.join("links");
    fs::create_dir_all(&links)?;
    #[cfg(unix)]
    if !links.join("cargo").is_symlink() {
        std::os::unix::fs::symlink(folder.join("cargo"), links.join("cargo"))?;
    }
    Ok(links)
}

/// What the linters and tests run besides the page.
pub(crate) fn test_programs() -> Result<()> {
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if output(&mut command("cargo", &[subcommand, "--version"])).is_none() {
            eprintln!("Installing {component} with rustup");
            run(&mut command("rustup", &["component", "add", component]))?;
        }
    }
    node_packages()?;
    let has_any = |variable: &str, names: &[&str]| {
        env::var_os(variable).is_some() || names.iter().any(|name| find(name).is_some())
    };
    let has_tex_file = |name| output(&mut command("kpsewhich", &[name])).is_some();
    let needs: [(bool, &[&str]); 4] = [
        (
            has_any("CHROMIUM", &["chromium", "chromium-browser", "google-chrome"]),
            &["chromium", "fonts-inter", "fonts-liberation"],
        ),
        (has_any("FIREFOX", &["firefox", "firefox-esr"]), &["firefox-esr"]),
        (find("dot").is_some(), &["graphviz"]),
        (find("pdflatex").is_some() && has_tex_file("tikz.sty"), &["texlive-latex-base", "texlive-pictures"]),
    ];
    let missing = needs.iter().filter(|(present, _)| !present).flat_map(|(_, packages)| packages.iter().copied());
    debian::install(&missing.collect::<Vec<_>>())
}

pub(crate) fn foma() -> Result<()> {
    debian::install_missing(&["foma", "libfoma0", "time"])
}

/// A Python that has the libraries which the benchmark compares us with.
pub(crate) fn peers() -> Result<PathBuf> {
    foma()?;
    let folder = cache_folder()?.join("peers");
    let wanted = fs::read(project_root().join(PEER_REQUIREMENTS))?;
    let record = folder.join("installed.txt");
    if !fs::read(&record).is_ok_and(|installed| installed == wanted) {
        debian::install_missing(&["python3-venv", "python3-dev", "cmake", "g++", "make"])?;
        eprintln!("Installing the benchmark's peers into {}, which takes a few minutes", folder.display());
        run(command("python3", &["-m", "venv"]).arg(&folder))?;
        run(&mut command(folder.join("bin/pip"), &["install", "--quiet", "-r", PEER_REQUIREMENTS]))?;
        fs::write(record, wanted)?;
    }
    Ok(folder.join("bin/python"))
}

pub(crate) fn cargo_fuzz() -> Result<PathBuf> {
    if find("c++").is_none() {
        debian::install(&["g++"])?;
    }
    cargo_tool("cargo-fuzz", |_| true, &["cargo-fuzz"])
}

/// The program on the PATH if its version suits, and otherwise one that is built into the cache.
fn cargo_tool(name: &str, suits: impl Fn(&str) -> bool, install_arguments: &[&str]) -> Result<PathBuf> {
    let root = cache_folder()?.join("tools");
    let cached = root.join("bin").join(name).with_extension(env::consts::EXE_EXTENSION);
    let is_suitable = |path: &PathBuf| {
        output(&mut command(path, &["--version"])).is_some_and(|about| about.split(' ').nth(1).is_some_and(&suits))
    };
    if let Some(found) = find(name).into_iter().chain([cached.clone()]).find(is_suitable) {
        return Ok(found);
    }
    eprintln!("Installing {name} into {}, which takes a few minutes", root.display());
    run(command("cargo", &["install", "--quiet", "--force", "--root"])
        .arg(&root)
        .args(install_arguments)
        // These halve the wait, and the tools are fast enough.
        .env("CARGO_PROFILE_RELEASE_OPT_LEVEL", "1")
        .env("CARGO_PROFILE_RELEASE_LTO", "off")
        .env("CARGO_PROFILE_RELEASE_CODEGEN_UNITS", "16"))?;
    Ok(cached)
}

fn locked_version(package: &str) -> Result<String> {
    let lock = fs::read_to_string(project_root().join("Cargo.lock"))?;
    let name = format!("name = \"{package}\"");
    let version = lock.lines().skip_while(|line| *line != name).nth(1).and_then(|line| line.split('"').nth(1));
    Ok(version.with_context(|| format!("Cargo.lock has no {package}"))?.to_owned())
}

fn node_packages() -> Result<()> {
    let wanted = fs::read(project_root().join("tests/package-lock.json"))?;
    let record = project_root().join("tests/node_modules/.installed-lock.json");
    if fs::read(&record).is_ok_and(|installed| installed == wanted) {
        return Ok(());
    }
    eprintln!("Installing the npm packages of tests/package.json into tests/node_modules");
    run(&mut npm(&["ci", "--no-audit", "--no-fund"]))?;
    Ok(fs::write(record, wanted)?)
}
