//! The minimal DFA, told as rounds of partition refinement.

pub(crate) mod compute;
pub(crate) mod explain;
