//! Typst's package `finite`: a call of `automaton`, or a canvas with `state` and `transition`.

mod read;
mod syntax;
mod write;

pub(crate) use read::{detect, read};
pub(crate) use write::write;
