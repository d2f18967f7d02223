//! The small worker, which does the jobs of a first visit.

use automata_engine::{DrawingJob, budget};
use automata_programs::{report_progress, work};

fn main() {
    let budget = budget(report_progress);
    work(move |job: DrawingJob| Ok(job.answer(&budget)));
}
