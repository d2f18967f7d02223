//! What can be told of an exercise from the words of its statement.

mod cues;
mod pasting;

pub use pasting::{asked_for, from_statement, language_in, points_at_automaton};
