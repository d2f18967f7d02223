//! What a whole process costs.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::Result;
use wait4::Wait4;

use crate::paths::bench_folder;
use crate::shell::{command, output};

const MOST_RUNS: usize = 5;
/// After this many milliseconds in all, no further run is started.
const PATIENCE: f64 = 5000.0;

pub(super) struct Cost {
    /// CPU time, the kernel's included.
    pub(super) milliseconds: f64,
    pub(super) megabytes: f64,
    pub(super) printed: String,
    pub(super) complaint: String,
    pub(super) status: Option<i32>,
}

impl Cost {
    pub(super) fn failure(&self) -> String {
        format!("{:.0}, {}", self.milliseconds, self.complaint.lines().last().unwrap_or("no answer"))
    }
}

/// What a peer's Python script prints, if it ends within two minutes.
pub(super) fn peer_answer(python: &Path, arguments: &[&str], files: &[PathBuf]) -> Option<String> {
    output(command("timeout", &["120"]).arg(python).args(arguments).args(files))
}

/// The quickest of a few runs in the benchmark's folder.
pub(super) fn cost(command: &mut Command) -> Result<Cost> {
    let mut best = run_once(command)?;
    let mut spent = best.milliseconds;
    for _ in 1..MOST_RUNS {
        if spent > PATIENCE {
            break;
        }
        let next = run_once(command)?;
        spent += next.milliseconds;
        if next.milliseconds < best.milliseconds {
            best = next;
        }
    }
    Ok(best)
}

pub(super) fn run_once(command: &mut Command) -> Result<Cost> {
    let folder = bench_folder()?;
    let (printed, complaint) = (folder.join("stdout"), folder.join("stderr"));
    command.current_dir(folder).stdin(Stdio::null()).stdout(File::create(&printed)?).stderr(File::create(&complaint)?);
    let used = command.spawn()?.wait4()?;
    Ok(Cost {
        milliseconds: (used.rusage.utime + used.rusage.stime).as_secs_f64() * 1e3,
        megabytes: used.rusage.maxrss as f64 / f64::from(1 << 20),
        printed: fs::read_to_string(printed)?,
        complaint: fs::read_to_string(complaint)?,
        status: used.status.code(),
    })
}
