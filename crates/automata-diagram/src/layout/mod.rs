//! Gives a drawing's states their places: as textbooks draw it if its shape is a known one, and else on a grid.

mod anneal;
mod choice;
mod grid;
mod rating;
mod ring;
mod thompson;

pub use choice::{lay_out, lay_out_to_fit, placed};
pub use grid::Memory;
