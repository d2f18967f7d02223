//! Gives a drawing's states their places.

mod anneal;
mod grid;

pub use grid::{Memory, lay_out, placed};
