//! The worker that does any job.

use automata_engine::{Engine, budget};
use automata_programs::{report_progress, work};

fn main() {
    let mut engine = Engine::new(budget(report_progress));
    work(move |job| engine.answer(job));
}
