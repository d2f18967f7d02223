use std::rc::Rc;
use std::sync::LazyLock;

use automata_document::{Document, Sheet};
use automata_messages::{Text, data, msg, passage};
use serde::Deserialize;

use super::problem::Problem;

pub static CHAPTERS: LazyLock<Vec<Chapter>> = LazyLock::new(|| data::<Course>("practice").chapter);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Course {
    chapter: Vec<Chapter>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Chapter {
    /// Saved work is found by it, so it never changes.
    pub id: String,
    #[serde(rename = "problem")]
    pub problems: Vec<Problem>,
}

impl Chapter {
    pub fn title(&self) -> Text {
        passage(&format!("practice.chapters.{}", self.id)).unwrap_or_default().into()
    }

    pub fn sheet_title(&self) -> String {
        msg!("course-sheet-title", chapter = self.title()).plain()
    }
}

/// Saved work on a chapter, with its problems put in the spoken language. Any other document stays as it is.
///
/// A work holds the words of its questions, and other words make another question. So work that was begun in another
/// language must pass through here before it is joined with anything, or its solved problems would count as changed.
pub fn reworded(mut work: Document) -> Document {
    let sheet = work.sheet.as_ref().map(|sheet| &sheet.id);
    let Some(chapter) = CHAPTERS.iter().find(|own| sheet == Some(&Sheet::id_of_chapter(&own.id))) else { return work };
    work.title = chapter.sheet_title();
    for task in work.items.iter_mut().filter_map(|item| item.exercise.as_mut()).filter(|task| !task.aside) {
        if let Some(problem) = chapter.problems.iter().find(|problem| problem.id == task.id.as_str()) {
            problem.reword(Rc::make_mut(task));
        }
    }
    work
}
