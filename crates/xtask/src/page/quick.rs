//! Builds the page into `target/served/` with Cargo and wasm-bindgen alone. Compiling Trunk and optimizing for size
//! would each take longer than all of this.

use std::path::{Path, PathBuf};
use std::{fs, thread};

use anyhow::{Context, Result};
use automata_messages::Pack;

use super::trunk_links::{self, Asset};
use super::words;
use crate::paths::project_root;
use crate::setup::{self, WASM_TARGET, WasmTools};
use crate::shell::{command, run};

const PROFILE: &str = "quick-page";
/// A browser that has had a release from this address asks for its service worker again, and would otherwise keep it.
const RETIRING_SERVICE_WORKER: &str = "self.skipWaiting();\nself.registration.unregister();\n";

pub(crate) fn build() -> Result<PathBuf> {
    let tools = setup::wasm_tools()?;
    eprintln!("Compiling the page: about 2 minutes on two cores the first time, and seconds after a small change");
    run(&mut tools.build_programs(PROFILE))?;
    assemble(&tools, PROFILE)
}

/// Puts the page together from the programs that Cargo has built with this profile.
pub(crate) fn assemble(tools: &WasmTools, profile: &str) -> Result<PathBuf> {
    let folder = project_root().join("target/served");
    fs::create_dir_all(&folder)?;
    let source = read("index.html")?;
    let mut programs = Vec::new();
    let page = trunk_links::replace(&source, |asset| match asset {
        Asset::Copied { path } => copy(&project_root().join(path), &folder).map(|()| String::new()),
        Asset::CopiedFolder { path } => {
            let from = project_root().join(path);
            let to = folder.join(from.file_name().context("a copied folder has no name")?);
            fs::create_dir_all(&to)?;
            for entry in fs::read_dir(from)? {
                copy(&entry?.path(), &to)?;
            }
            Ok(String::new())
        }
        Asset::Style { path } => Ok(format!("<style>{}</style>", read(path)?)),
        Asset::Script { path } => Ok(format!("<script>{}</script>", read(path)?)),
        Asset::Program { name, is_worker: true } => {
            programs.push((name.to_owned(), "no-modules"));
            Ok(String::new())
        }
        Asset::Program { name, is_worker: false } => {
            programs.push((name.to_owned(), "web"));
            Ok(format!("<script type=\"module\">import init from \"./{name}.js\"; await init();</script>"))
        }
    })?;
    thread::scope(|scope| {
        let bindings: Vec<_> =
            programs.iter().map(|(name, kind)| scope.spawn(|| bind(tools, profile, name, kind, &folder))).collect();
        bindings.into_iter().try_for_each(|binding| binding.join().expect("binding does not panic"))
    })?;
    fs::write(folder.join("index.html"), page)?;
    fs::write(folder.join("offline.js"), RETIRING_SERVICE_WORKER)?;
    words::write(&folder)?;
    // For the browser tests.
    fs::write(folder.join("pseudo.json"), Pack::pseudo()?.to_json())?;
    Ok(folder)
}

fn copy(file: &Path, folder: &Path) -> Result<()> {
    fs::copy(file, folder.join(file.file_name().context("a copied file has no name")?))?;
    Ok(())
}

fn read(path: &str) -> Result<String> {
    fs::read_to_string(project_root().join(path)).with_context(|| format!("cannot read {path}"))
}

/// Writes a program's JavaScript and its WebAssembly, unless it is as it was. Cargo links all three for a change to one.
fn bind(tools: &WasmTools, profile: &str, name: &str, kind_of_script: &str, folder: &Path) -> Result<()> {
    let built = tools.target_folder().join(WASM_TARGET).join(profile).join(name).with_extension("wasm");
    let last_bound = folder.join(format!("{name}.unbound"));
    if fs::read(&last_bound).ok() == Some(fs::read(&built)?) {
        return Ok(());
    }
    let options = ["--target", kind_of_script, "--no-typescript", "--out-dir"];
    run(command(&tools.bindgen, &options).arg(folder).arg(&built))?;
    fs::copy(built, last_bound)?;
    Ok(())
}
