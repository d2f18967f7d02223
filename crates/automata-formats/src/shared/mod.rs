//! What several formats have in common.

mod arrows;
pub(crate) mod declared;
pub(crate) mod import;
pub(crate) mod listing;
pub(crate) mod literal;
pub(crate) mod marks;
pub(crate) mod names;
pub(crate) mod outline;
pub(crate) mod several;
pub(crate) mod sketch;
pub(crate) mod statements;
pub(crate) mod symbols;
pub(crate) mod unread;
pub(crate) mod vocabulary;
