//! What keeps an automaton from being a complete DFA whose states all have a use.

mod compute;
pub(crate) mod explain;
