//! Whole processes: from file to file against foma, and grading a class.

use std::fs;

use anyhow::{Context, Result, ensure};
use fastrand::Rng;

use super::cost::{Cost, cost};
use super::foma::minimize_with_both;
use crate::paths::{bench_folder, project_root, release_program};
use crate::setup;
use crate::shell::{command, output};

pub(super) fn measure() -> Result<()> {
    setup::foma()?;
    against_foma()?;
    grading()?;
    partial_credit()
}

fn against_foma() -> Result<()> {
    let folder = bench_folder()?;
    println!("| File | Ours, ms | foma, ms | foma ÷ ours | Ours, MB | foma, MB |\n|---|---:|---:|---:|---:|---:|");
    for name in ["det-nth18", "min-random", "min-fibonacci"] {
        output(command(release_program("algorithms"), &[name, "1"]).arg(&folder))
            .context("a workload could not be written")?;
        let (ours, foma) = minimize_with_both(&format!("{name}.0.att"))?;
        let foma = foma.with_context(|| ours.failure())?;
        println!(
            "| {name} | {:.0} | {:.0} | {:.1} | {:.0} | {:.0} |",
            ours.milliseconds,
            foma.milliseconds,
            foma.milliseconds / ours.milliseconds,
            ours.megabytes,
            foma.megabytes
        );
    }
    Ok(())
}

fn grading() -> Result<()> {
    let automata = release_program("automata");
    let class = bench_folder()?.join("class");
    fs::create_dir_all(&class)?;
    for variant in 0..20 {
        let regex = format!("A=re:(a|b)*{}(a|b)*", format!("{:b}", variant + 8).replace('0', "a").replace('1', "b"));
        let file = output(&mut command(&automata, &["eval", "min(A)", &regex, "--to", "jff"]))
            .context("a hand-in could not be written")?;
        for copy in 0..50 {
            fs::write(class.join(format!("{variant}-{copy}.jff")), &file)?;
        }
    }
    let Cost { milliseconds, printed: csv, .. } =
        cost(&mut command(&automata, &["grade", "re:(a|b)*baaa(a|b)*", "class"]))?;
    ensure!((csv.matches(",correct,").count(), csv.matches(",wrong,").count()) == (50, 950), "the grades are wrong");
    println!("Grading 1,000 JFLAP files: {milliseconds:.0} ms");
    Ok(())
}

/// Classes in which nearly every answer is wrong in a way of its own, so that each needs a search for its edits.
fn partial_credit() -> Result<()> {
    let sheet = project_root().join("tests/fixtures/version-2/sheet.json");
    let hand_in = fs::read_to_string(sheet.with_file_name("hand-in.json"))?;
    let random = &mut Rng::with_seed(1);
    time_class("DFAs of 8 states with 1 to 6 slips", "re:(a|b)*a(a|b)(a|b)", |_| dfa_with_slips(random))?;
    time_class("regexes of 20 characters with 1 to 3 slips", &format!("re:{REGEX}"), |_| regex_with_slips(random))?;
    time_class("sheets of 15 exercises", &sheet.to_string_lossy(), |number| hand_in.replace("007", &number.to_string()))
}

fn time_class(what: &str, reference: &str, mut hand_in: impl FnMut(usize) -> String) -> Result<()> {
    let class = bench_folder()?.join("slips");
    fs::create_dir_all(&class)?;
    for number in 0..1000 {
        fs::write(class.join(number.to_string()), hand_in(number))?;
    }
    let Cost { milliseconds, printed: csv, .. } =
        cost(&mut command(release_program("automata"), &["grade", reference, "slips"]))?;
    ensure!(csv.matches(",wrong,").count() > 800 && !csv.contains(",unreadable,"), "{what}: the grades are wrong");
    println!("Grading 1,000 {what}: {milliseconds:.0} ms");
    Ok(())
}

/// For the words whose third symbol from the end is a. A state's bits are the last three symbols.
fn dfa_with_slips(random: &mut Rng) -> String {
    let mut targets: Vec<usize> = (0..16).map(|cell| (cell ^ 1) % 8).collect();
    for _ in 0..random.usize(1..=6) {
        targets[random.usize(..16)] = random.usize(..8);
    }
    let row = |(state, row): (usize, &[usize])| {
        let mark = match state {
            0 => "→",
            4.. => "*",
            _ => "",
        };
        format!("{mark}q{state}\tq{}\tq{}\n", row[0], row[1])
    };
    "\ta\tb\n".to_owned() + &targets.chunks(2).enumerate().map(row).collect::<String>()
}

const REGEX: &str = "(ab|ba)*(aa|bb)*abab";

fn regex_with_slips(random: &mut Rng) -> String {
    let mut regex = REGEX.to_owned();
    for _ in 0..random.usize(1..=3) {
        let letters: Vec<_> = regex.match_indices(['a', 'b']).map(|(at, _)| at).collect();
        let at = letters[random.usize(..letters.len())];
        regex.replace_range(at..=at, ["a", "b", "ab", "ba"][random.usize(..4)]);
    }
    regex
}
