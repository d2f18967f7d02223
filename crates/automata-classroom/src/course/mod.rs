//! Practice: problems in rising order, a sheet for each chapter. It is a course for a student who has no teacher.
//!
//! The problems are in `data/practice.toml` of `automata-messages`, and their words in each language's `practice.toml`.

mod chapters;
mod model;
mod problem;
#[cfg(test)]
mod tests;

pub use chapters::{CHAPTERS, Chapter, reworded};
pub use model::Model;
pub use problem::Problem;
