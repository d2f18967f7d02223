//! Practice, exercises, judging and grading. Internal.

mod check;
mod demands;
mod grading;
mod judge;
mod panel;
mod practice;
mod reference;
mod sheet;

pub use grading::{Grade, Grader, Verdict, csv, group};
pub use panel::explain;
pub use sheet::sheet;
