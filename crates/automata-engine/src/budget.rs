//! How far a job may go in the page.

use automata_app::protocol::MOST_STATES;
use automata_core::Budget;

const MOST_MEMORY: usize = 400 << 20;

/// `progress` is told the states built so far.
pub fn budget(progress: fn(usize)) -> Budget {
    Budget::default().with_states(MOST_STATES).with_memory(MOST_MEMORY).with_progress(progress)
}
