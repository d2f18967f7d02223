//! The subset construction.

mod bit_sets;
mod set_table;
mod subset_space;
mod subsets;

pub(crate) use set_table::SetTable;
pub(crate) use subset_space::SubsetSpace;
pub use subsets::Subsets;
