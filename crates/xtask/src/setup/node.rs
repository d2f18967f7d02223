//! Node's packages, which the tests, the linters and a release's wasm-opt come from.

use std::fs;

use anyhow::{Context, Result};

use crate::paths::project_root;
use crate::shell::{command, find, npm, output, run};

pub(super) fn packages() -> Result<()> {
    let wanted = fs::read(project_root().join("tests/package-lock.json"))?;
    let record = project_root().join("tests/node_modules/.installed-lock.json");
    if fs::read(&record).is_ok_and(|installed| installed == wanted) {
        return Ok(());
    }
    find("npm").context("this task needs Node, from https://nodejs.org; `cargo xtask serve` does not")?;
    eprintln!("Installing the npm packages of tests/package.json into tests/node_modules");
    // With too old a Node, npm then says which one is needed, instead of a tool failing later.
    run(&mut npm(&["ci", "--engine-strict", "--no-audit", "--no-fund"]))?;
    Ok(fs::write(record, wanted)?)
}

/// For each browser that the tests would not find, the variable that can name it.
pub(super) fn missing_browsers() -> Result<Vec<String>> {
    let names = output(&mut command("node", &["tests/browser/support/missing-browsers.js"]));
    Ok(names.context("cannot look for browsers")?.lines().map(str::to_owned).collect())
}
