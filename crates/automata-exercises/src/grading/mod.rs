//! Grades one hand-in against the teacher's references, never against any that it carries.

mod csv;
mod grade;
mod grader;
mod gradescope;
mod task;

pub use csv::csv;
pub use grade::{Basis, Grade, Heading, Marked, Ruling, Verdict, group};
pub use grader::{Grader, lone_exercise};
pub use gradescope::gradescope;
pub use task::SOLUTION;
