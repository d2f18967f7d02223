//! A class: what a course system hands over, whose it is, the teacher's rulings, and what goes back. Grades are
//! computed from these, and never stored.

mod archive;
mod feedback;
mod gradebook;
mod graded;
mod intake;
pub mod limits;
mod names;
mod results;
mod rulings;
mod student_key;
mod students;
mod submission;
mod systems;

pub use archive::{ArchiveError, File, pack};
pub use feedback::feedback;
pub use gradebook::{Filled, Gradebook, GradebookError};
pub use graded::graded;
pub use intake::take_in;
pub use results::{Cell, Doubt, Results, Row, Student, Total};
pub use rulings::{RulingKey, Rulings, Subject};
pub use student_key::StudentKey;
pub use submission::{Nature, Submission};
pub use systems::{Sender, System};
