//! Parts of reports that several topics write.

pub(crate) mod bisimulation;
pub(crate) mod controls;
pub(crate) mod description;
pub(crate) mod phrases;
pub(crate) mod reachability;
pub(crate) mod regex_text;
pub(crate) mod replay;
pub(crate) mod rows;
pub(crate) mod sets;
