//! A module for each format.

pub(crate) mod att;
pub(crate) mod automatarium;
pub(crate) mod delta;
pub(crate) mod dot;
pub(crate) mod flaci;
pub(crate) mod fsm_designer;
pub(crate) mod jflap;
pub(crate) mod table;
