//! Why minimization slows down at ten times the size: Valgrind's counts of instructions and of cache misses.

use anyhow::{Context, Result};

use super::cost::run_once;
use crate::paths::release_program;
use crate::setup;
use crate::shell::{command, run};

const CALLGRIND: [&str; 5] = [
    "--tool=callgrind",
    "--callgrind-out-file=callgrind.out",
    "--toggle-collect=*::counted",
    "--cache-sim=yes",
    // A last cache of 4 MB. Past about that size, the reads that are timed below become slow.
    "--LL=4194304,16,64",
];

pub(super) fn measure() -> Result<()> {
    setup::valgrind()?;
    println!("| Workload | Instructions, millions | At 10× | Ratio | Misses, thousands | At 10× | Ratio |");
    println!("|---|{}", "---:|".repeat(6));
    for name in ["min-random", "min-fibonacci", "min-bytes", "min-words"] {
        let (small, large) = (counts(name, "1")?, counts(name, "10")?);
        let cells = |small: f64, large: f64| format!("{small:.0} | {large:.0} | {:.0}", large / small);
        println!("| {name} | {} | {} |", cells(small.0 / 1e6, large.0 / 1e6), cells(small.1 / 1e3, large.1 / 1e3));
    }
    run(&mut command(release_program("scaling"), &[]))
}

/// Instructions, and reads and writes that miss the last cache.
fn counts(name: &str, scale: &str) -> Result<(f64, f64)> {
    let summary =
        run_once(command("valgrind", &CALLGRIND).arg(release_program("scaling")).args([name, scale]))?.complaint;
    let count = |label: &str| {
        let figure = summary.split_once(label).and_then(|(_, rest)| rest.split_whitespace().next());
        figure.and_then(|figure| figure.replace(',', "").parse().ok()).context("Valgrind's summary cannot be read")
    };
    Ok((count("I   refs:")?, count("LLd misses:")?))
}
