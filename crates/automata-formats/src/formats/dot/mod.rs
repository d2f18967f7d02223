//! Graphviz's DOT.

pub(crate) mod read;
pub(crate) mod syntax;
pub(crate) mod write;
