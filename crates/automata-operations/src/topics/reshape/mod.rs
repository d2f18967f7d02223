//! Constructions that keep the language and change the automaton a little.

pub(crate) mod compute;
pub(crate) mod explain;
