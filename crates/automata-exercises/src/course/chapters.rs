use std::rc::Rc;

use automata_core::Budget;
use automata_document::{Document, Item, Panel, Setting};
use automata_operations::{Result, Workspace};

use super::problem::Problem;
use super::{automata, classes, expressions};
use crate::setting::{name_on_sheet, sheet};

pub struct Chapter {
    /// Saved work is found by it, so it never changes.
    pub id: &'static str,
    pub title: &'static str,
    pub problems: &'static [Problem],
}

pub static CHAPTERS: [Chapter; 8] = [
    Chapter { id: "first", title: "First DFAs", problems: automata::FIRST },
    Chapter { id: "memory", title: "What a state remembers", problems: automata::MEMORY },
    Chapter { id: "nfas", title: "Nondeterminism", problems: automata::NONDETERMINISM },
    Chapter { id: "regexes", title: "Regular expressions", problems: expressions::REGEXES },
    Chapter { id: "closure", title: "Grammars and closure", problems: expressions::CLOSURE },
    Chapter { id: "minimal", title: "Equivalence and minimization", problems: classes::MINIMIZATION },
    Chapter { id: "nerode", title: "Myhill–Nerode", problems: classes::NERODE },
    Chapter { id: "regular", title: "Regular or not", problems: classes::REGULARITY },
];

/// Saved work is found by its problem's title, so a title that a release has had stays here, with the present one.
const FORMER_TITLES: [(&str, &str); 2] =
    [("Remove the ε-moves", "Remove the ε-transitions"), ("Subsets with ε-moves", "Subsets with ε-transitions")];

/// Gives the problems in saved work their present titles.
pub fn update_titles(work: &mut Document) {
    for exercise in work.items.iter_mut().filter_map(|item| item.exercise.as_mut()) {
        if let Some((_, title)) = FORMER_TITLES.iter().find(|(former, _)| exercise.title == *former) {
            Rc::make_mut(exercise).title = (*title).into();
        }
    }
}

impl Chapter {
    /// As a student gets it, with the model answers. Its drawings have no places yet.
    pub fn sheet(&self, budget: &Budget) -> Result<Document> {
        let mut whole = Document { title: format!("Practice: {}", self.title), ..Document::default() };
        for (index, problem) in self.problems.iter().enumerate() {
            // Each goes out by itself, so that what it gives is called A and B, as its statement says.
            let alone = Document { items: problem.items_for(&Document::default()), ..Document::default() };
            let mut item =
                Item { name: name_on_sheet(index), ..sheet(&Workspace::new(&alone, budget))?.items.remove(0) };
            if let Some(exercise) = &mut item.exercise {
                Rc::make_mut(exercise).model_answer = problem.model.markdown();
            }
            whole.items.push(item);
        }
        whole.view.panel = Some(Panel::Exercise);
        whole.view.settings.set(Setting::Chapter, self.id);
        Ok(whole)
    }
}
