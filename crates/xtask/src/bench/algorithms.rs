use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};

use super::{program, scratch};
use crate::setup;
use crate::shell::{command, output, run};

const PEERS: [&str; 4] = ["foma", "Mata", "OpenFst", "automata-lib"];
const PATIENCE_SECONDS: &str = "120";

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

pub(super) fn against_peers() -> Result<()> {
    let (python, folder) = (setup::peers()?, scratch()?);
    let page = folder.join("page");
    run(setup::trunk()?
        .args(["build", "--release", "--cargo-profile", "page", "bench/index.html", "--dist"])
        .arg(&page))?;
    let ours = timings(output(command(program("algorithms"), &["1"]).arg(&folder)))?;
    let in_browser = BTreeMap::from_iter(timings(output(command("node", &["bench/worker.js"]).arg(&page)))?);
    let tenfold = BTreeMap::from_iter(timings(output(&mut command(program("algorithms"), &["10"])))?);
    println!(
        "| Workload | Ours | In Chromium | {} | Best peer ÷ ours | foma ÷ Chromium | Ours at 10× |",
        PEERS.join(" | ")
    );
    println!("|---|{}", "---:|".repeat(9));
    for (name, (time, answer)) in ours {
        let files: Vec<_> =
            (0..2).map(|index| folder.join(format!("{name}.{index}.att"))).filter(|file| file.exists()).collect();
        let peers = PEERS.map(|peer| {
            output(
                command("timeout", &[PATIENCE_SECONDS]).arg(&python).args(["bench/peers.py", peer, &name]).args(&files),
            )
            .as_deref()
            .and_then(timing)
        });
        let (browser_time, browser_answer) = in_browser[&name];
        ensure!(
            peers.iter().flatten().all(|(_, theirs)| *theirs == answer) && browser_answer == answer,
            "{name}: we answer {answer}, the worker {browser_answer}, and the peers {peers:?}"
        );
        let best = peers.iter().flatten().map(|(time, _)| *time).fold(f64::NAN, f64::min);
        let foma = peers[0].map_or(f64::NAN, |(time, _)| time);
        let theirs =
            peers.map(|peer| peer.map_or_else(|| "no answer".into(), |(time, _)| format!("{time:.1}"))).join(" | ");
        println!(
            "| {name} | {time:.2} | {browser_time:.1} | {theirs} | {:.1} | {:.1} | {:.1} |",
            best / time,
            foma / browser_time.max(0.1),
            tenfold[&name].0
        );
    }
    println!("Times are in milliseconds. All answers agree.");
    Ok(())
}
