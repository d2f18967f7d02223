//! `algorithms NAME SCALE [FOLDER]` prints "milliseconds answer" for a workload, and writes its files for the peers.

use std::path::PathBuf;
use std::time::Instant;

use automata_bench::WORKLOADS;
use automata_document::Machine;
use automata_formats::write::{self, Format, Style};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let name = std::env::args().nth(1).unwrap_or_default();
    let Some(workload) = WORKLOADS.iter().find(|workload| workload.name == name) else {
        return Err(format!("give one of {}", WORKLOADS.map(|workload| workload.name).join(", ")).into());
    };
    let scale = std::env::args().nth(2).ok_or("give a scale, such as 1")?.parse()?;
    let inputs = (workload.inputs)(scale);
    let start = Instant::now();
    let (milliseconds, answer) = workload.time(&inputs, || start.elapsed().as_secs_f64() * 1e3);
    println!("{milliseconds} {answer}");
    if let Some(folder) = std::env::args_os().nth(3).map(PathBuf::from) {
        for (index, nfa) in inputs.into_iter().enumerate() {
            let output = write::machine(&Machine::numbered(nfa), Format::Att, &Style::default())?;
            std::fs::write(folder.join(format!("{name}.{index}.att")), output.text)?;
        }
    }
    Ok(())
}
