//! Constructions that read a word or replace symbols by words.

pub(crate) mod compute;
pub(crate) mod explain;
