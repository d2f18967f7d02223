//! Transition tables, as they are typed, pasted from a spreadsheet or saved as CSV.
//!
//! `grid` finds the cells and the header, whatever parts them, and `read` gives them their meaning.

mod cells;
mod grid;
mod marks;
mod read;
mod write;

pub(crate) use read::{detect, read};
pub use write::csv_text;
pub(crate) use write::{write_csv, write_tabs};
