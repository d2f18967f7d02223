//! Subscripts that make an NFA deterministic, and taking them off again.

pub(crate) mod compute;
pub(crate) mod explain;
