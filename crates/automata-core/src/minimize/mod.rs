//! Which states are equivalent, and the minimal DFA.

mod bisimulation;
mod blocks;
mod head_start;
mod hopcroft;
mod pair_table;
mod partition;

pub use pair_table::PairTable;
pub use partition::Partition;
