//! Whole processes: from file to file against foma, and grading a class.

use std::ffi::OsStr;
use std::fs;
use std::time::Instant;

use anyhow::{Context, Result, ensure};

use super::{program, scratch};
use crate::setup;
use crate::shell::{command, output};

/// The least milliseconds and megabytes of five runs, and what the last printed.
fn cost(program: impl AsRef<OsStr>, arguments: &[&str]) -> Result<(f64, f64, String)> {
    let mut least = (f64::INFINITY, f64::INFINITY, String::new());
    for _ in 0..5 {
        let start = Instant::now();
        let done = command("time", &["--format=%M"]).arg(&program).args(arguments).current_dir(scratch()?).output()?;
        let kilobytes: f64 = String::from_utf8(done.stderr)?.lines().last().context("time printed nothing")?.parse()?;
        least = (
            least.0.min(start.elapsed().as_secs_f64() * 1e3),
            least.1.min(kilobytes / 1024.0),
            String::from_utf8(done.stdout)?,
        );
    }
    Ok(least)
}

pub(super) fn measure() -> Result<()> {
    setup::foma()?;
    let (folder, automata) = (scratch()?, program("automata"));
    println!("| File | Ours, ms | foma, ms | foma ÷ ours | Ours, MB | foma, MB |\n|---|---:|---:|---:|---:|---:|");
    for name in ["det-nth18", "min-random", "min-fibonacci"] {
        output(command(program("algorithms"), &[name, "1"]).arg(&folder)).context("a workload could not be written")?;
        let ours = cost(&automata, &["eval", "min(A)", &format!("A={name}.0.att"), "-o", "ours.att"])?;
        let foma = cost(
            "foma",
            &["-e", &format!("read att {name}.0.att"), "-e", "minimize net", "-e", "write att foma.att", "-s"],
        )?;
        let files = ["ours.att", "foma.att"].map(|file| folder.join(file));
        ensure!(output(command(&automata, &["equiv"]).args(&files)).is_some(), "{name}: the results differ");
        files.iter().try_for_each(fs::remove_file)?;
        println!("| {name} | {:.0} | {:.0} | {:.1} | {:.0} | {:.0} |", ours.0, foma.0, foma.0 / ours.0, ours.1, foma.1);
    }
    let class = folder.join("class");
    fs::create_dir_all(&class)?;
    for variant in 0..20 {
        let regex = format!("A=re:(a|b)*{}(a|b)*", format!("{:b}", variant + 8).replace('0', "a").replace('1', "b"));
        let file = output(&mut command(&automata, &["eval", "min(A)", &regex, "--to", "jff"]))
            .context("a hand-in could not be written")?;
        (0..50).try_for_each(|copy| fs::write(class.join(format!("{variant}-{copy}.jff")), &file))?;
    }
    let (milliseconds, _, csv) = cost(&automata, &["grade", "re:(a|b)*baaa(a|b)*", "class"])?;
    ensure!((csv.matches(",correct,").count(), csv.matches(",wrong,").count()) == (50, 950), "the grades are wrong");
    println!("Grading 1,000 JFLAP files: {milliseconds:.0} ms");
    Ok(())
}
