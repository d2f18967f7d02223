//! A teacher's document, its sheet, and grades against it.

use std::rc::Rc;

use automata_classroom::grading::{Grade, lone_exercise};
use automata_core::Budget;
use automata_document::{Document, Exercise, Ids};
use automata_exercises::{Grader, sheet};
use automata_messages::Text;
use automata_operations::{Result, Workspace};

use crate::support::open;

/// The exercises are those of the first items.
pub(crate) fn with_exercises(mut document: Document, exercises: impl IntoIterator<Item = Exercise>) -> Document {
    for (item, exercise) in document.items.iter_mut().zip(exercises) {
        item.exercise = Some(Rc::new(exercise));
    }
    document.settle_sheet(&mut Ids::with_seed(1));
    document
}

pub(crate) fn handed_out(teacher: &Document) -> Result<Document> {
    sheet(&Workspace::new(teacher, &Budget::default()), 1)
}

pub(crate) fn grader(reference: &Document) -> Grader {
    Grader::new(&Workspace::new(reference, &Budget::default())).unwrap()
}

pub(crate) fn grades(reference: &Document, file: &str, text: &str) -> Vec<Grade> {
    grader(reference).grade(file, open(text), lone_exercise(reference).as_ref()).grades
}

pub(crate) fn plain(texts: &[Text]) -> Vec<String> {
    texts.iter().map(Text::plain).collect()
}
