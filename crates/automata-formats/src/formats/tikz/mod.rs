//! Pictures for TikZ's `automata` library. They are written by `picture`.

mod lines;
mod macros;
mod placement;
mod read;
mod source;
mod styles;
mod surroundings;
mod syntax;
mod tips;

pub(crate) use read::{detect, read};
pub(crate) use source::{BEGIN, END, without_switched_off};
pub(crate) use surroundings::Surroundings;
