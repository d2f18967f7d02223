//! Graphviz's DOT.

mod label;
mod read;
mod syntax;
mod write;

pub(crate) use read::{IN_LATEX, detect, read};
pub(crate) use write::write;
