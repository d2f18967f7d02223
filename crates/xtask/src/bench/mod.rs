//! Measures us and our peers side by side. `docs/performance.md` has the figures.

mod algorithms;
mod cost;
mod foma;
mod public;
mod scaling;
mod whole_command;

use anyhow::{Result, bail};

use crate::paths::{bench_folder, release_program};
use crate::shell::{command, run};
use crate::{page, setup};

pub(crate) fn bench(arguments: &[&str]) -> Result<()> {
    setup::test_programs()?;
    run(&mut command("cargo", &["build", "--quiet", "--release", "-p", "automata-bench", "-p", "automata-cli"]))?;
    match arguments {
        [] => ["algorithms", "scaling", "command", "regexes", "cliffs", "visit", "page"]
            .into_iter()
            .try_for_each(|part| bench(&[part])),
        ["algorithms"] => algorithms::against_peers(),
        ["scaling"] => scaling::measure(),
        ["command"] => whole_command::measure(),
        ["regexes"] => run(&mut command(release_program("regexes"), &[])),
        ["cliffs"] => run(&mut command(release_program("cliffs"), &[])),
        ["visit", others @ ..] => {
            page::release::build()?;
            let others = others.iter().map(std::path::absolute).collect::<Result<Vec<_>, _>>()?;
            run(command("node", &["crates/automata-bench/browser/visit.mjs"]).args(others))
        }
        ["page"] => {
            page::release::build()?;
            run(&mut command("node", &["crates/automata-bench/browser/page.mjs"]))
        }
        ["public", folder] => public::measure(&std::path::absolute(folder)?),
        ["layout", folder] => {
            let sheet = bench_folder()?.join("contact-sheet.html");
            run(command(release_program("layout"), &[]).arg(std::path::absolute(folder)?).arg(&sheet))?;
            println!("contact sheet: {}", sheet.display());
            Ok(())
        }
        _ => {
            bail!(
                "the parts are algorithms, scaling, command, regexes, cliffs, visit [FOLDER], page, public FOLDER and layout FOLDER"
            )
        }
    }
}
