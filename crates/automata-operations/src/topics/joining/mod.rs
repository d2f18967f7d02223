//! Constructions that keep their inputs' states and add or turn a few moves.

pub(crate) mod compute;
pub(crate) mod explain;
