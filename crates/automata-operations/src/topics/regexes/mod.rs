//! From a regex to an automaton, in five ways.

pub(crate) mod compute;
pub(crate) mod explain;
