//! Thompson's automaton as textbooks draw it: parts in a row, alternatives one above another, and arcs round a star.
//!
//! The regex is read back from the drawing, so an edited copy is tidied in the same way.

mod block;
mod pieces;
mod rows;

pub(super) use rows::layouts;
