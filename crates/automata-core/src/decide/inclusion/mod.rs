//! The first word that one automaton accepts and another does not, found with antichains.
//!
//! After a word, a `search` looks at pairs (q, S). q is one state that `nfa` could be in, and S, its *cover*, is the
//! set of all states that `other` could be in. The word is a witness if q accepts and no state of S does. Following
//! every pair would be the subset construction on `other`. `covers` holds the sets, `antichains` says which pairs need
//! not be followed, and `race` runs a search from each end of the word, since one way is often far cheaper.
//! `plain` determinizes beside them, for the automata on which antichains do not pay.

mod antichains;
mod covers;
mod plain;
mod race;
mod search;

pub(super) use race::first_differences;
