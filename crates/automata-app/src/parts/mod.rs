//! The parts of the state besides the editor. Each keeps its own fields consistent, and knows no other part.

mod backup;
mod class;
mod grading;
mod hints;
mod imports;
mod library;
mod notices;
mod records;
mod remarks;
mod results;
mod screen;
mod stage;

pub(crate) use backup::{Backup, FROM_BACKUP, Restored};
pub use grading::{GradeOrder, GradeRow, Grading, Tally};
pub use hints::Hints;
pub use imports::Imports;
pub use library::{Library, SavedDocument, Saving, Standing};
pub(crate) use library::{SaveOutcome, Slot, chapter_source};
pub use notices::{Notices, Offer, Toast, Tone};
pub use remarks::{Arrival, Remarks};
pub(crate) use results::Changes;
pub use results::{ReportState, Results};
pub(crate) use screen::Replacement;
pub use screen::{Focus, FocusRequest, Screen};
pub use stage::Stage;
