//! Between automata and regular grammars.

pub(crate) mod compute;
pub(crate) mod explain;
pub(crate) mod type3;
