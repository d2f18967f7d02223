//! Languages that are written out inside a formula.

pub(crate) mod compute;
pub(crate) mod explain;
