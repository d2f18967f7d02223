//! The subset construction, and the two constructions that are made of it.

pub(crate) mod compute;
pub(crate) mod explain;
