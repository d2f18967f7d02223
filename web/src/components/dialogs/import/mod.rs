//! The preview of a text whose reading is not sure.

mod lines;
mod questions;
mod view;

pub(super) use view::ImportDialog;
