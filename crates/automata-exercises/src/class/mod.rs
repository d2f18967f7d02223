//! What a course system hands over, and the archive and the gradebook that go back to it.

mod archive;
mod gradebook;
mod graded;
mod intake;
pub mod limits;
mod systems;

pub use archive::{ArchiveError, pack};
pub use gradebook::{Gradebook, GradebookError};
pub use graded::graded;
pub use intake::take_in;
