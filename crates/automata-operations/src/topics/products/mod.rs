//! Constructions that run two automata at once, and complement.

pub(crate) mod compute;
pub(crate) mod explain;
