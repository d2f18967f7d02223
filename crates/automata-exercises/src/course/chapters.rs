use std::rc::Rc;

use automata_core::Budget;
use automata_document::{Document, Ids, Item, Panel, Sheet};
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

impl Chapter {
    /// As a student gets it, with the model answers. Its drawings have no places yet.
    pub fn sheet(&self, budget: &Budget) -> Result<Document> {
        let mut whole = Document { title: format!("Practice: {}", self.title), ..Document::default() };
        let ids = &mut Ids::with_seed(0);
        for (index, problem) in self.problems.iter().enumerate() {
            // Each goes out by itself, so that what it gives is called A and B, as its statement says.
            let mut alone = Document { items: problem.items_for(&Document::default()), ..Document::default() };
            alone.settle_sheet(ids);
            let mut item =
                Item { name: name_on_sheet(index), ..sheet(&Workspace::new(&alone, budget), 0)?.items.remove(0) };
            if let Some(exercise) = item.exercise.as_mut().map(Rc::make_mut) {
                (exercise.id, exercise.model_answer) = (problem.id.into(), problem.model.markdown());
            }
            whole.items.push(item);
        }
        whole.sheet = Some(Sheet { id: Sheet::id_of_chapter(self.id), ..Sheet::default() });
        whole.settle_sheet(ids);
        whole.view.panel = Some(Panel::Exercise);
        Ok(whole)
    }
}
