//! Packs the page for any static server.

use std::fs;

use anyhow::Result;

use crate::page;
use crate::paths::project_root;
use crate::shell::{command, run};

pub(crate) fn archive() -> Result<()> {
    let dist = page::release::build()?;
    for licence in ["LICENSE-MIT", "LICENSE-APACHE"] {
        fs::copy(project_root().join("docs/licences").join(licence), dist.join(licence))?;
    }
    // Without this, GitHub Pages runs Jekyll, which drops some files.
    fs::write(dist.join(".nojekyll"), "")?;
    // On Windows git would rewrite line ends, and the files would fail their integrity checks.
    fs::write(dist.join(".gitattributes"), "* -text\n")?;
    let archive = project_root().join(concat!("target/automata-workbench-", env!("CARGO_PKG_VERSION"), ".tar.gz"));
    run(command("tar", &["-czf"]).arg(&archive).arg("-C").arg(&dist).arg("."))?;
    println!("{}", archive.display());
    Ok(())
}
