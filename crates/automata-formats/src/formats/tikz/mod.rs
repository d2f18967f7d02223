//! Pictures for TikZ's `automata` library. They are written by `picture`.

mod macros;
mod placement;
mod read;
mod source;
mod styles;
mod surroundings;
mod syntax;

pub(crate) use read::{detect, read};
pub(crate) use source::{BEGIN, END};
pub(crate) use surroundings::Surroundings;
