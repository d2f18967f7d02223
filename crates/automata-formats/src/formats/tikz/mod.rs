//! Pictures for TikZ's `automata` library. They are written by `picture`.

mod definitions;
mod placement;
mod read;
mod source;
mod syntax;

pub(crate) use definitions::{Defined, defined_by};
pub(crate) use read::{detect, read};
pub(crate) use source::BEGIN;
