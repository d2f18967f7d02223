//! What several formats have in common.

pub(crate) mod declarations;
pub(crate) mod import;
pub(crate) mod listing;
