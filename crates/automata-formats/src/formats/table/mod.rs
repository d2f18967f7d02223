//! Transition tables.

pub(crate) mod grid;
pub(crate) mod read;
pub(crate) mod write;
