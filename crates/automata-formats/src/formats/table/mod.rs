//! Transition tables, as they are typed, pasted from a spreadsheet or saved as CSV.
//!
//! `lines` tells the rows from what stands around them, and `grid` finds the header. `shape` and `columns` find where
//! the states and the moves are, and `read` gives them their meaning.

mod cells;
mod columns;
mod grid;
mod header;
mod headings;
mod lines;
mod read;
mod row;
mod shape;
mod write;

pub(crate) use read::{detect, is_ours, read};
pub(crate) use write::{write_csv, write_tabs};
