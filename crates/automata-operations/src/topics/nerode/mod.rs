//! The Myhill–Nerode panel: the pair table, the classes, prefixes against suffixes, and how a set's classes grow.

mod compute;
pub(crate) mod explain;
