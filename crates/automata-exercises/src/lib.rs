//! Practice, exercises, judging and grading. Internal.

mod check;
mod class;
mod judge;
mod panel;
mod practice;
mod sheet;

pub use class::{Grade, Grader, Verdict, csv, group};
pub use panel::explain;
pub use sheet::sheet;
