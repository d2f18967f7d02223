//! From an automaton to a regex. State elimination and Arden's equations are one computation, told in two ways.

pub(crate) mod compute;
pub(crate) mod equations;
pub(crate) mod explain;
mod graph;
