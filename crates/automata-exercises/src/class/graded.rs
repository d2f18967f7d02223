use automata_classroom::class::{Nature, Submission};
use automata_classroom::grading::Marked;
use automata_formats::ReadError;
use automata_formats::read::Opened;
use automata_messages::msg;

use crate::grading::Grader;

/// `open` reads it, unless it is known to be no answer.
pub fn graded(submission: &Submission, grader: &Grader, open: impl FnOnce() -> Result<Opened, ReadError>) -> Marked {
    let opened = match submission.nature {
        Nature::Answer => open(),
        Nature::Attachment => Err(ReadError::new(msg!("marking-attachment"))),
        Nature::Text => Err(ReadError::new(msg!("marking-no-link"))),
        Nature::Note => return Marked::default(),
    };
    grader.grade(&submission.name, opened, submission.exercise.as_ref())
}
