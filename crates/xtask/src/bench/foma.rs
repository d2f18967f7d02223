//! From an AT&T file to the file of its minimal DFA, by us and by foma.

use std::fs;

use anyhow::{Result, ensure};

use super::cost::{Cost, cost};
use crate::paths::{bench_folder, release_program};
use crate::shell::{command, output};

/// Our cost, and foma's unless we stopped with an error. The file lies in the benchmark's folder.
pub(super) fn minimize_with_both(file: &str) -> Result<(Cost, Option<Cost>)> {
    let automata = release_program("automata");
    let ours = cost(&mut command(&automata, &["eval", "min(A)", &format!("A={file}"), "-o", "ours.att"]))?;
    if ours.status != Some(0) {
        return Ok((ours, None));
    }
    let read = format!("read att {file}");
    let foma = cost(&mut command("foma", &["-e", &read, "-e", "minimize net", "-e", "write att foma.att", "-s"]))?;
    let folder = bench_folder()?;
    let results = ["ours.att", "foma.att"].map(|name| folder.join(name));
    // foma writes ε as @0@, so in its file a 0 is a symbol.
    let mut compare = command(&automata, &["equiv", "--read-as", "zero-symbol"]);
    ensure!(output(compare.args(&results)).is_some(), "{file}: the results differ");
    results.into_iter().try_for_each(fs::remove_file)?;
    Ok((ours, Some(foma)))
}
