//! `cargo xtask`: the project's chores. Each installs what it needs.

mod bench;
mod fuzz;
mod page;
mod paths;
mod publish;
mod serve;
mod setup;
mod shell;
mod ship;

use std::env;
use std::path::Path;

use anyhow::{Context, Result, bail};

use shell::{command, npm, run};

const DEFAULT_PORT: u16 = 8080;
const USAGE: &str = "\
cargo xtask serve [--release] [--port N]   build the page quickly, or as it is released, and serve it
cargo xtask serve --pseudo [--port N]      serve it in a pseudo-language, to see what is not translated
cargo xtask build                          build the release into dist/
cargo xtask dist                           pack the release into an archive
cargo xtask publish REMOTE                 push the release to the branch gh-pages of a remote or an address
cargo xtask pictures                       take the manual's screenshots afresh
cargo xtask lint                           run rustfmt, clippy, ESLint and tsc
cargo xtask test                           run the linters and every test, browser tests included
cargo xtask bench [PART]                   measure algorithms, scaling, command, regexes, cliffs, visit [DIR], page,
                                           public DIR or layout DIR
cargo xtask fuzz [SECONDS [TARGET]]        fuzz the parsers
cargo xtask setup                          only install what building and testing need";

fn main() -> Result<()> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    match arguments[..] {
        ["serve", ref options @ ..] => serve(options),
        ["build"] => page::release::build().map(drop),
        ["dist"] => ship::archive(),
        ["publish", remote] => publish::publish(remote),
        ["pictures"] => pictures(),
        // Trunk.toml calls this one.
        ["words"] => page::words::write(Path::new(&env::var("TRUNK_STAGING_DIR").context("only Trunk runs this")?)),
        ["lint"] => lint(),
        ["test"] => test(),
        ["bench", ref part @ ..] => bench::bench(part),
        ["fuzz", ref options @ ..] => fuzz::fuzz(options),
        ["setup"] => setup::test_programs().and_then(|()| setup::trunk()).map(drop),
        _ => bail!("choose a task:\n{USAGE}"),
    }
}

fn serve(options: &[&str]) -> Result<()> {
    let (kind, others): (Vec<&str>, Vec<&str>) =
        options.iter().partition(|option| ["--release", "--pseudo"].contains(option));
    let port = match (kind.len(), &others[..]) {
        (0 | 1, []) => DEFAULT_PORT,
        (0 | 1, ["--port", port]) => port.parse().context("--port needs a number")?,
        _ => bail!("serve takes --release or --pseudo, and --port N"),
    };
    // A port that is taken should be known before the minutes of building.
    let server = serve::listen(port)?;
    if kind == ["--release"] {
        serve::serve(&server, &page::release::build()?, |_| None);
    } else {
        serve::serve(&server, &page::quick::build()?, |path| page::words::afresh(path, kind == ["--pseudo"]));
    }
    Ok(())
}

fn pictures() -> Result<()> {
    setup::test_programs()?;
    page::quick::build()?;
    run(&mut npm(&["run", "--silent", "pictures"]))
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
    page::release::build()?;
    // The tests of the served page need its files, and not a second compilation.
    page::quick::assemble(&setup::wasm_tools()?, page::release::PROFILE)?;
    run(&mut npm(&["test", "--silent"]))
}
