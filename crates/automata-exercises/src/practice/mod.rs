//! The student fills in a construction's table, and each cell is checked: in "Try it yourself", and in exercises.
//!
//! Released documents hold the keys of the questions, so those never change.

mod discovery;
mod equivalence;
mod mistake;
mod pair_table;
mod partitions;
mod problems;
mod quiz;
mod renewal;
mod subsets;
mod unmarked;

pub(crate) use equivalence::{equivalence, unmarked_equivalence};
pub(crate) use pair_table::pair_table;
pub(crate) use partitions::{partitions, unmarked_partitions};
pub(crate) use problems::Kind;
pub(crate) use quiz::Filled;
pub(crate) use renewal::conclude;
pub(crate) use subsets::{subsets, unmarked_subsets};
