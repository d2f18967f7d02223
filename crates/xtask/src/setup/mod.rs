//! Installs what the machine lacks, and nothing else.

mod debian;
mod node;
mod tools;
mod wasm;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Result, ensure};

use crate::paths::{cache_folder, project_root};
use crate::shell::{command, find, output, run};

pub(crate) use wasm::TARGET as WASM_TARGET;

/// What the tests need, each with the Debian package that has it. Each is looked for by itself.
const TEST_PROGRAMS: [(&str, &str); 2] = [("dot", "graphviz"), ("pdflatex", "texlive-latex-base")];
const SCREEN_PROGRAMS: [(&str, &str); 2] = [("xvfb-run", "xvfb"), ("xauth", "xauth")];
const TEX_FILES: [(&str, &str); 3] = [
    ("geometry.sty", "texlive-latex-base"),
    ("tikz.sty", "texlive-pictures"),
    ("beamer.cls", "texlive-latex-recommended"),
];
const PEER_REQUIREMENTS: &str = "crates/automata-bench/peers/requirements.txt";

/// What turns Rust into WebAssembly for a browser.
pub(crate) struct WasmTools {
    compiler: wasm::Compiler,
    pub(crate) bindgen: PathBuf,
}

impl WasmTools {
    /// Compiles the page and its workers.
    pub(crate) fn build_programs(&self, profile: &str) -> Command {
        let arguments =
            ["build", "--locked", "--package", "automata-programs", "--target", WASM_TARGET, "--profile", profile];
        let mut cargo = command(self.compiler.programs.clone().unwrap_or_default().join("cargo"), &arguments);
        cargo.envs(self.compiler.variables.clone()).env("CARGO_TARGET_DIR", self.target_folder());
        cargo
    }

    /// In one folder, two compilers would rebuild each other's work.
    pub(crate) fn target_folder(&self) -> PathBuf {
        project_root().join(if self.compiler.programs.is_some() { "target/debian" } else { "target" })
    }
}

pub(crate) fn wasm_tools() -> Result<WasmTools> {
    Ok(WasmTools { compiler: wasm::compiler()?, bindgen: tools::wasm_bindgen()? })
}

/// Trunk, in an environment where it finds a wasm32 compiler, wasm-bindgen and wasm-opt.
pub(crate) fn trunk() -> Result<Command> {
    node::packages()?;
    let (trunk, tools) = (tools::trunk()?, wasm_tools()?);

    let mut folders: Vec<PathBuf> = vec![project_root().join("tests/node_modules/.bin")];
    #[cfg(unix)]
    if let Some(programs) = &tools.compiler.programs {
        folders.push(folder_with_only_cargo(programs)?);
    }
    folders.extend(tools.bindgen.parent().map(Path::to_owned));
    folders.extend(env::split_paths(&env::var_os("PATH").unwrap_or_default()));
    let mut command = command(trunk, &[]);
    command.env("PATH", env::join_paths(folders)?).env("TRUNK_SKIP_VERSION_CHECK", "true");
    command.env("CARGO_TARGET_DIR", tools.target_folder()).envs(tools.compiler.variables);
    command.env_remove("NO_COLOR"); // Trunk refuses the usual value, 1.
    Ok(command)
}

/// A folder with only this folder's `cargo`, so that its other programs do not hide the user's.
#[cfg(unix)]
fn folder_with_only_cargo(folder: &Path) -> Result<PathBuf> {
    let links = cache_folder()?.join("links");
    fs::create_dir_all(&links)?;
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
    node::packages()?;
    let mut packages = Vec::new();
    for variable in node::missing_browsers()? {
        ensure!(
            debian::has_apt(),
            "no browser was found for {variable}; install it, or set that variable to its program"
        );
        packages.extend_from_slice(match variable.as_str() {
            // The shell runs the tests faster, and not every system has it.
            "CHROMIUM" => &["chromium | chromium-browser", "chromium-headless-shell | chromium | chromium-browser"],
            "FIREFOX" => &["firefox-esr | firefox"],
            _ => &["webkit2gtk-driver | webkitgtk-webdriver"],
        });
    }
    // WebKitGTK needs a virtual screen, and is tested on Linux alone.
    let programs = TEST_PROGRAMS.iter().chain(SCREEN_PROGRAMS.iter().filter(|_| cfg!(target_os = "linux")));
    packages.extend(programs.filter(|(program, _)| find(program).is_none()).map(|(_, package)| package));
    let lacks = |file: &str| output(&mut command("kpsewhich", &[file])).is_none();
    packages.extend(TEX_FILES.iter().filter(|(file, _)| lacks(file)).map(|(_, package)| package));
    debian::install(&packages)
}

pub(crate) fn foma() -> Result<()> {
    debian::install_missing(&["foma", "libfoma0 | libfoma0t64", "xz-utils"])
}

pub(crate) fn valgrind() -> Result<()> {
    debian::install_missing(&["valgrind"])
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
    tools::cargo_fuzz()
}
