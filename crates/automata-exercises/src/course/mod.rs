//! Practice: problems in rising order, a sheet for each chapter. It is a course for a student who has no teacher.

mod automata;
mod chapters;
mod classes;
mod expressions;
mod model;
mod problem;
#[cfg(test)]
mod tests;

pub use chapters::{CHAPTERS, Chapter};
pub use problem::Problem;
