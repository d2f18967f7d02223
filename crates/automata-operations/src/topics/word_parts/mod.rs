//! Prefixes, suffixes, factors and the right quotient: the same automaton, with other initial or accepting states.

pub(crate) mod compute;
pub(crate) mod explain;
