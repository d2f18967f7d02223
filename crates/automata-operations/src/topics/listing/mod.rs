//! An item's words, and its transition table.

pub(crate) mod explain;
