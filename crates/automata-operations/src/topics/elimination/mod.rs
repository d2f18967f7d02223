//! From an automaton to a regex, by state elimination.

pub(crate) mod compute;
pub(crate) mod explain;
mod graph;
