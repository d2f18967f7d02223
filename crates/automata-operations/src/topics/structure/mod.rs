//! Questions about automata themselves, not only their languages.

mod bisimilarity;
pub(crate) mod explain;
pub(crate) mod waste;
