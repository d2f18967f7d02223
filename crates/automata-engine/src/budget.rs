//! How far a job may go in the page.

use automata_app::protocol::MOST_STATES;
use automata_core::Budget;

const MOST_MEMORY: usize = 400 << 20;

pub fn budget() -> Budget {
    Budget::default().with_states(MOST_STATES).with_memory(MOST_MEMORY)
}
