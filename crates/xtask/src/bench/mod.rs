//! Measures us and our peers side by side. `docs/performance.md` has the figures.

mod algorithms;
mod whole_command;

use std::path::PathBuf;

use anyhow::{Result, bail};

use crate::shell::{command, project_root, run};
use crate::{page, setup};

fn program(name: &str) -> PathBuf {
    project_root().join("target/release").join(name)
}

fn scratch() -> Result<PathBuf> {
    let folder = project_root().join("target/bench");
    std::fs::create_dir_all(&folder)?;
    Ok(folder)
}

pub(crate) fn bench(arguments: &[&str]) -> Result<()> {
    setup::test_programs()?;
    run(&mut command("cargo", &["build", "--quiet", "--release", "-p", "automata-bench", "-p", "automata-cli"]))?;
    match arguments {
        [] => ["algorithms", "command", "page"].into_iter().try_for_each(|part| bench(&[part])),
        ["algorithms"] => algorithms::against_peers(),
        ["command"] => whole_command::measure(),
        ["page"] => {
            page::build(false).and_then(|_| run(&mut command("node", &["crates/automata-bench/browser/page.mjs"])))
        }
        ["layout", folder] => {
            let sheet = scratch()?.join("contact-sheet.html");
            run(command(program("layout"), &[]).arg(std::path::absolute(folder)?).arg(&sheet))?;
            println!("contact sheet: {}", sheet.display());
            Ok(())
        }
        _ => bail!("the parts are algorithms, command, page, and layout FOLDER"),
    }
}
