//! The subset construction.
//!
//! [`SubsetSpace`] is the algorithm, run only as far as its caller asks. [`Subsets`] runs it to the end. Nearly all
//! of its time goes into one question, "has this set been seen, and under which number?", so there are two stores
//! that answer it: `bit_sets` for automata of up to 64 states, and `set_table` for all others.

mod bit_sets;
mod from_nfa;
mod set_table;
mod subset_space;
mod subsets;

pub(crate) use set_table::SetTable;
pub(crate) use subset_space::SubsetSpace;
pub use subsets::Subsets;
