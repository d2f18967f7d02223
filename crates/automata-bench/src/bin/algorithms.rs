//! `algorithms SCALE [FOLDER]` prints "name milliseconds answer" for each workload, and writes its files for the peers.

use std::path::PathBuf;
use std::time::Instant;

use automata_bench::{WORKLOADS, inputs, time};
use automata_document::{Machine, write};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let scale = std::env::args().nth(1).ok_or("give a scale, such as 1")?.parse()?;
    let (folder, start) = (std::env::args_os().nth(2).map(PathBuf::from), Instant::now());
    for name in WORKLOADS {
        let inputs = inputs(name, scale);
        let (milliseconds, answer) = time(name, &inputs, || start.elapsed().as_secs_f64() * 1e3);
        println!("{name} {milliseconds} {answer}");
        for (folder, (index, nfa)) in folder.iter().cycle().zip(inputs.into_iter().enumerate()) {
            std::fs::write(folder.join(format!("{name}.{index}.att")), write::att(&Machine::numbered(nfa))?.text)?;
        }
    }
    Ok(())
}
