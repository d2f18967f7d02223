//! "Try it yourself": the student fills in a construction's table, and each cell is checked.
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

pub(crate) use equivalence::equivalence;
pub(crate) use pair_table::pair_table;
pub(crate) use partitions::partitions;
pub(crate) use subsets::subsets;
