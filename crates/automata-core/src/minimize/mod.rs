//! Which states are equivalent, and the minimal DFA.
//!
//! Two states are equivalent if the same words are accepted from both. Three algorithms find that out:
//!
//! - `hopcroft` is the fast one, in O(k·n·log n) for n states and k symbols. `head_start` does most of its work
//!   beforehand, `blocks` is its data structure, and `sparse` is its form for automata that lack most moves.
//! - `rounds` has Moore's, which goes by the length of words, as a course does by hand, and the same for NFAs.
//!   `bisimulation` gives an NFA's last round alone, and fast.
//! - `pair_table` fills the Myhill–Nerode table, which also gives a word for each pair that is not equivalent.
//!
//! `minimal` then makes one state of each class.

mod bisimulation;
mod blocks;
mod head_start;
mod hopcroft;
mod minimal;
mod pair_table;
mod partition;
mod rounds;
mod sparse;

pub use pair_table::PairTable;
pub use partition::Partition;
