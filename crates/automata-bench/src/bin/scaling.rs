//! `scaling NAME SCALE` minimizes a workload once, for a profiler to count. Without arguments it prints how long a
//! read from memory takes, by the size of the table that it is read from.

use std::hint::black_box;
use std::time::Instant;

use automata_bench::WORKLOADS;
use automata_core::{Budget, Nfa};

const READS: u32 = 3_000_000;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [name, scale] = &arguments[..] else {
        for megabytes in [1, 2, 4, 8, 16, 64] {
            println!("A read at a random place in {megabytes} MB: {:.0} ns", nanoseconds_per_read(megabytes));
        }
        return Ok(());
    };
    let workload = WORKLOADS.iter().find(|workload| workload.name == name).ok_or("there is no such workload")?;
    counted(&(workload.inputs)(scale.parse()?)[0]);
    Ok(())
}

/// The profiler counts only within this function.
#[inline(never)]
fn counted(nfa: &Nfa) {
    black_box(nfa.minimal_dfa(&Budget::default().with_memory(usize::MAX)).is_ok());
}

/// Each read gives the place of the next, so that they cannot overlap.
fn nanoseconds_per_read(megabytes: usize) -> f64 {
    let mut next: Vec<u32> = (0..(megabytes << 18) as u32).collect();
    let mut random = fastrand::Rng::with_seed(1);
    // Sattolo's shuffle, which makes one cycle through all places.
    for place in (1..next.len()).rev() {
        next.swap(place, random.usize(..place));
    }
    let start = Instant::now();
    black_box((0..READS).fold(0, |place, _| next[place as usize]));
    start.elapsed().as_secs_f64() * 1e9 / f64::from(READS)
}
