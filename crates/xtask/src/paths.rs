//! Where things are kept.

use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, Result};

pub(crate) fn project_root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("xtask lies two folders deep")
}

/// Shared by all checkouts.
pub(crate) fn cache_folder() -> Result<PathBuf> {
    let caches = env::var_os("XDG_CACHE_HOME").map(PathBuf::from).or_else(|| Some(env::home_dir()?.join(".cache")));
    Ok(caches.context("cannot find a home folder to install tools into")?.join("automata-workbench"))
}

pub(crate) fn release_program(name: &str) -> PathBuf {
    project_root().join("target/release").join(name)
}

/// For the benchmark's files. It is made if need be.
pub(crate) fn bench_folder() -> Result<PathBuf> {
    let folder = project_root().join("target/bench");
    fs::create_dir_all(&folder)?;
    Ok(folder)
}

/// Relative to the folder, with forward slashes, sorted.
pub(crate) fn files_in(folder: &Path) -> Result<Vec<String>> {
    let mut names = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().into_string().ok().context("a file's name is not text")?;
        if entry.file_type()?.is_dir() {
            names.extend(files_in(&entry.path())?.iter().map(|inner| format!("{name}/{inner}")));
        } else {
            names.push(name);
        }
    }
    names.sort();
    Ok(names)
}
