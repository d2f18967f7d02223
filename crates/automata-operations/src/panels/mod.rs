//! Operations that answer a question, with its evidence.

mod classes;
pub(crate) mod compare;
pub(crate) mod diagnose;
mod game;
mod growth;
pub(crate) mod nerode;
mod observations;
pub(crate) mod pumping;
pub(crate) mod questions;
pub(crate) mod run;
pub(crate) mod structure;
