//! Reads a word: its runs, their tree, and a grammar's derivation.

mod compute;
pub(crate) mod explain;
