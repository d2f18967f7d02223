//! `cargo xtask`: the project's chores. Each installs what it needs.

mod bench;
mod fuzz;
mod page;
mod paths;
mod serve;
mod setup;
mod shell;
mod ship;

use anyhow::{Context, Result, bail};

use shell::{command, npm, run};

const USAGE: &str = "\
cargo xtask serve [--quick] [--port N]   build the page and serve it
cargo xtask build [--quick]              build the page into dist/
cargo xtask dist                         pack the page into an archive
cargo xtask lint                         run rustfmt, clippy, ESLint and tsc
cargo xtask test                         run the linters and every test, browser tests included
cargo xtask bench [PART]                 measure algorithms, command, regexes, page, or layout FOLDER
cargo xtask fuzz [SECONDS [TARGET]]      fuzz the parsers
cargo xtask setup                        only install what building and testing need";

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let quick = arguments.iter().any(|argument| argument == "--quick");
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).filter(|&argument| argument != "--quick").collect();
    match arguments[..] {
        ["serve"] => serve::serve(&page::build(quick)?, 8080),
        ["serve", "--port", port] => {
            let port = port.parse().context("--port needs a number")?;
            serve::serve(&page::build(quick)?, port)
        }
        ["build"] => page::build(quick).map(drop),
        ["dist"] => ship::archive(),
        ["lint"] => lint(),
        ["test"] => test(),
        ["bench", ref part @ ..] => bench::bench(part),
        ["fuzz", ref options @ ..] => fuzz::fuzz(options),
        ["setup"] => setup::test_programs().and_then(|()| setup::trunk()).map(drop),
        _ => bail!("choose a task:\n{USAGE}"),
    }
}

fn lint() -> Result<()> {
    setup::test_programs()?;
    run(&mut command("cargo", &["fmt", "--all", "--check"]))?;
    run(&mut command("cargo", &["clippy", "--locked", "--workspace", "--all-targets", "--", "-D", "warnings"]))?;
    run(&mut npm(&["run", "--silent", "lint"]))?;
    run(&mut npm(&["run", "--silent", "types"]))
}

fn test() -> Result<()> {
    lint()?;
    // The ignored tests are those that run pdflatex or Graphviz, which plain `cargo test` must not need.
    run(&mut command("cargo", &["test", "--locked", "--workspace", "--", "--include-ignored"]))?;
    page::build(false)?;
    run(&mut npm(&["test", "--silent"]))
}
