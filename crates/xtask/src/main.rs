//! `cargo xtask`: the project's chores. Each installs what it needs.

mod page;
mod serve;
mod setup;
mod shell;

use anyhow::{Context, Result, bail};

use shell::{command, run};

const USAGE: &str = "\
cargo xtask serve [--quick] [--port N]   build the page and serve it
cargo xtask build [--quick]              build the page into dist/
cargo xtask lint                         run rustfmt, clippy, ESLint and tsc
cargo xtask test                         run the linters and every test, browser tests included
cargo xtask setup                        only install what the others need";

fn main() -> Result<()> {
    let mut arguments = std::env::args().skip(1);
    let task = arguments.next().unwrap_or_default();
    let (mut quick, mut port) = (false, 8080);
    while let Some(flag) = arguments.next() {
        match flag.as_str() {
            "--quick" => quick = true,
            "--port" => port = arguments.next().and_then(|port| port.parse().ok()).context("--port needs a number")?,
            _ => bail!("unknown flag {flag}\n{USAGE}"),
        }
    }
    match task.as_str() {
        "serve" => serve::serve(&page::build(quick)?, port),
        "build" => page::build(quick).map(drop),
        "lint" => lint(),
        "test" => test(),
        "setup" => setup::test_programs().and_then(|()| setup::trunk()).map(drop),
        _ => bail!("choose a task:\n{USAGE}"),
    }
}

fn lint() -> Result<()> {
    setup::test_programs()?;
    run(&mut command("cargo", &["fmt", "--all", "--check"]))?;
    run(&mut command("cargo", &["clippy", "--locked", "--workspace", "--all-targets", "--", "-D", "warnings"]))?;
    run(&mut command("npx", &["eslint", "--max-warnings", "0", "."]))?;
    run(&mut command("npx", &["tsc"]))
}

fn test() -> Result<()> {
    lint()?;
    // The ignored tests are those that run pdflatex or Graphviz, which plain `cargo test` must not need.
    run(&mut command("cargo", &["test", "--locked", "--workspace", "--", "--include-ignored"]))?;
    page::build(false)?;
    run(&mut command("npx", &["playwright", "test"]))
}
