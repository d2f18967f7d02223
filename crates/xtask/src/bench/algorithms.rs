use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::cost::peer_answer;
use crate::paths::{bench_folder, release_program};
use crate::setup;
use crate::shell::{command, output, run};

const WORKER_PAGE: &str = "crates/automata-bench/browser/index.html";
const WORKER_SCRIPT: &str = "crates/automata-bench/browser/worker.mjs";
const PEERS_SCRIPT: &str = "crates/automata-bench/peers/peers.py";
const PEERS: [&str; 4] = ["foma", "Mata", "OpenFst", "automata-lib"];

/// Milliseconds, and the answer.
type Timing = (f64, u64);

fn timing(line: &str) -> Option<Timing> {
    let (milliseconds, answer) = line.split_once(' ')?;
    Some((milliseconds.parse().ok()?, answer.parse().ok()?))
}

fn timings(lines: Option<String>) -> Result<Vec<(String, Timing)>> {
    let named = |line: &str| line.split_once(' ').and_then(|(name, rest)| Some((name.to_owned(), timing(rest)?)));
    lines
        .context("a benchmark failed")?
        .lines()
        .map(named)
        .collect::<Option<_>>()
        .context("a benchmark's output cannot be read")
}

fn ours(program: &mut Command) -> Result<Timing> {
    output(program).as_deref().and_then(timing).context("a benchmark failed")
}

pub(super) fn against_peers() -> Result<()> {
    let python = setup::peers()?;
    let folder = bench_folder()?;
    let page = folder.join("page");
    run(setup::trunk()?.args(["build", "--release", "--cargo-profile", "page", WORKER_PAGE, "--dist"]).arg(&page))?;
    let in_browser = timings(output(command("node", &[WORKER_SCRIPT]).arg(&page)))?;
    println!(
        "| Workload | Ours | In Chromium | {} | Best peer ÷ ours | foma ÷ Chromium | Ours at 10× |",
        PEERS.join(" | ")
    );
    println!("|---|{}", "---:|".repeat(9));
    for (name, (browser_time, browser_answer)) in in_browser {
        // A machine's speed drifts, so ours is timed right before the peers.
        let (tenfold, _) = ours(&mut command(release_program("algorithms"), &[&name, "10"]))?;
        let (time, answer) = ours(command(release_program("algorithms"), &[&name, "1"]).arg(&folder))?;
        let files: Vec<_> =
            (0..2).map(|index| folder.join(format!("{name}.{index}.att"))).filter(|file| file.exists()).collect();
        let peers =
            PEERS.map(|peer| peer_answer(&python, &[PEERS_SCRIPT, peer, &name], &files).as_deref().and_then(timing));
        ensure!(peers.iter().any(Option::is_some), "{name}: no peer answered");
        ensure!(
            peers.iter().flatten().all(|(_, theirs)| *theirs == answer) && browser_answer == answer,
            "{name}: we answer {answer}, the worker {browser_answer}, and the peers {peers:?}"
        );
        let best = peers.iter().flatten().map(|(time, _)| *time).fold(f64::NAN, f64::min);
        let foma = peers[0].map_or(f64::NAN, |(time, _)| time);
        let theirs =
            peers.map(|peer| peer.map_or_else(|| "no answer".into(), |(time, _)| format!("{time:.1}"))).join(" | ");
        println!(
            "| {name} | {time:.2} | {browser_time:.1} | {theirs} | {:.1} | {:.1} | {tenfold:.1} |",
            best / time,
            foma / browser_time.max(0.1),
        );
    }
    println!("Times are in milliseconds. All answers agree.");
    Ok(())
}
