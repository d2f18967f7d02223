//! Pumping lengths, a word's loop, and the pumping game in either role.

mod compute;
pub(crate) mod explain;
