//! The small worker, which does the jobs of a first visit.

use automata_engine::{DrawingJob, budget};
use automata_programs::{reporting, work};

fn main() {
    let budget = reporting(budget());
    work(move |job: DrawingJob| Ok(job.answer(&budget)));
}
