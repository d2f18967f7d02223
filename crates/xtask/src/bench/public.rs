//! A folder of other people's automata: pairs are compared beside Mata, and all others are minimized beside foma.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::cost::{cost, peer_answer};
use super::foma::minimize_with_both;
use crate::paths::{bench_folder, files_in, release_program};
use crate::setup;
use crate::shell::{command, run};

const MATA_SCRIPT: &str = "crates/automata-bench/peers/inclusion.py";

/// Our milliseconds and the peer's, or what to say instead.
type Row = std::result::Result<(f64, f64), String>;

pub(super) fn measure(folder: &Path) -> Result<()> {
    let python = setup::peers()?;
    let mut names = files_in(folder).with_context(|| format!("cannot read {}", folder.display()))?;
    names.retain(|name| name.ends_with(".mata") || name.ends_with(".mata.xz"));
    ensure!(!names.is_empty(), "{} holds no .mata or .mata.xz file", folder.display());
    let pairs = names.iter().filter(|name| name.contains("lhs.mata"));
    print_table("Mata", pairs, |name| {
        let left = unpacked(&folder.join(name), "lhs.mata")?;
        let right = unpacked(&folder.join(name.replace("lhs.mata", "rhs.mata")), "rhs.mata")?;
        compare(&python, [left, right])
    })?;
    let singles = names.iter().filter(|name| !name.contains("lhs.mata") && !name.contains("rhs.mata"));
    print_table("foma", singles, |name| minimize(&unpacked(&folder.join(name), "single.mata")?))
}

fn print_table<'a>(
    peer: &str,
    names: impl Iterator<Item = &'a String>,
    measure: impl Fn(&str) -> Result<Row>,
) -> Result<()> {
    let print =
        |name: &str, ours: f64, theirs: f64| println!("| {name} | {ours:.1} | {theirs:.1} | {:.1} |", theirs / ours);
    println!("\n| File | Ours, ms | {peer}, ms | {peer} ÷ ours |\n|---|---:|---:|---:|");
    let mut timed = Vec::new();
    for name in names {
        match measure(name).with_context(|| name.clone())? {
            Ok((ours, theirs)) => {
                print(name, ours, theirs);
                timed.push((ours, theirs));
            }
            Err(remark) => println!("| {name} | {remark} | | |"),
        }
    }
    if !timed.is_empty() {
        let (ours, theirs): (Vec<f64>, Vec<f64>) = timed.into_iter().unzip();
        print(&format!("The {} that both finish", ours.len()), ours.iter().sum(), theirs.iter().sum());
    }
    Ok(())
}

/// A plain copy in the benchmark's folder.
fn unpacked(file: &Path, name: &str) -> Result<PathBuf> {
    let copy = bench_folder()?.join(name);
    if file.extension().is_some_and(|extension| extension == "xz") {
        run(command("xz", &["--decompress", "--stdout"]).arg(file).stdout(File::create(&copy)?))?;
    } else {
        fs::copy(file, &copy).with_context(|| format!("cannot read {}", file.display()))?;
    }
    Ok(copy)
}

fn compare(python: &Path, files: [PathBuf; 2]) -> Result<Row> {
    let ours = cost(command(release_program("automata"), &["equiv", "--json"]).args(&files))?;
    if ours.printed.is_empty() {
        return Ok(Err(ours.failure()));
    }
    let Some(mata) = peer_answer(python, &[MATA_SCRIPT], &files) else {
        return Ok(Err(format!("{:.1}, and Mata gave no answer", ours.milliseconds)));
    };
    let (milliseconds, theirs) = mata.split_once(' ').context("Mata's answer cannot be read")?;
    let [first, second] = ["first", "second"].map(|side| ours.printed.contains(&format!("\"only_in_{side}\":null")));
    ensure!(theirs == format!("{first} {second}"), "we answer {first} {second}, and Mata {theirs}");
    Ok(Ok((ours.milliseconds, milliseconds.parse()?)))
}

fn minimize(file: &Path) -> Result<Row> {
    let converted = cost(command(release_program("automata"), &["convert", "-o", "single.att"]).arg(file))?;
    if converted.status != Some(0) {
        return Ok(Err(converted.failure()));
    }
    let (ours, foma) = minimize_with_both("single.att")?;
    Ok(foma.map(|foma| (ours.milliseconds, foma.milliseconds)).ok_or_else(|| ours.failure()))
}
