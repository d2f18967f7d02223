//! Questions about an item's language.

mod compute;
pub(crate) mod explain;
