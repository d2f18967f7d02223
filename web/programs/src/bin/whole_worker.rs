//! The worker that does any job.

use automata_engine::{Engine, budget};
use automata_programs::{reporting, work};

fn main() {
    let mut engine = Engine::new(reporting(budget()));
    work(move |job| engine.answer(job));
}
