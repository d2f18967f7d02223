//! Sets exercises: from the teacher's document to the one that students get.

use std::rc::Rc;

use automata_core::Alphabet;
use automata_document::{Answer, Content, Document, Drawing, Exercise, Item, Kind, Panel, Reference, View, Written};
use automata_operations::{Error, Result, Workspace};

const MOST_REFERENCE_STATES: usize = 5000;

/// The exercise with its reference, which is worked out from the item unless it carries one.
pub(crate) fn with_reference(workspace: &Workspace, item: &Item, exercise: &Exercise) -> Result<Exercise> {
    if exercise.reference.is_some() {
        return Ok(exercise.clone());
    }
    let nfa = workspace.referred(&item.name)?.regular(&item.name)?.nfa.widened(&Alphabet::new(&exercise.alphabet));
    let minimal = nfa.minimal_dfa(workspace.budget)?;
    Ok(Exercise {
        reference: Some(Reference::new(&minimal)),
        alphabet: Vec::new(),
        start_from: None,
        ..exercise.clone()
    })
}

/// The document that students get: an item for each exercise, and nothing of the solutions but their references.
pub fn sheet(workspace: &Workspace) -> Result<Document> {
    let document = workspace.document;
    let mut items = Vec::new();
    for (item, exercise) in document.items.iter().filter_map(|item| Some((item, item.exercise.as_deref()?))) {
        let set = with_reference(workspace, item, exercise)?;
        let reference = set.reference.iter().next().ok_or_else(|| Error::new("the exercise has no reference"))?;
        let states = reference.next.len();
        if states > MOST_REFERENCE_STATES {
            return Err(Error::new(format!(
                "{}: the reference is past an exercise's limit of {MOST_REFERENCE_STATES} states",
                item.name
            )));
        }
        let needed = states - usize::from(!set.complete && states > 1 && reference.to_nfa().live().contains(&false));
        if set.answer == Answer::Dfa && set.max_states.is_some_and(|most| most < needed) {
            return Err(Error::new(format!(
                "{}: no student could meet the limit on states, because such a DFA needs {needed}",
                item.name
            )));
        }
        let alphabet = reference.alphabet.clone();
        let written =
            |kind| Content::Written(Written { kind, text: String::new(), alphabet: alphabet.clone(), plus: None });
        let content = match set.answer {
            Answer::Regex => written(Kind::Regex),
            Answer::Grammar => written(Kind::Grammar),
            Answer::Dfa | Answer::Nfa => {
                Drawing { alphabet: alphabet.clone(), ..starting_drawing(document, item, exercise)? }.into()
            }
        };
        items.push(Item { exercise: Some(Rc::new(set)), ..Item::new(format!("E{}", items.len() + 1), content) });
    }
    if items.is_empty() {
        return Err(Error::new("no item is an exercise yet"));
    }
    Ok(Document {
        title: document.title.clone(),
        items,
        view: View { panel: Some(Panel::Exercise), ..View::default() },
    })
}

fn starting_drawing(document: &Document, item: &Item, exercise: &Exercise) -> Result<Drawing> {
    let Some(name) = &exercise.start_from else { return Ok(Drawing::default()) };
    let drawing = document.find(name).and_then(|index| document.items[index].content.drawing());
    drawing
        .map(|drawing| Drawing::clone(drawing))
        .ok_or_else(|| Error::new(format!("{}: its starting drawing {name} is gone; choose another", item.name)))
}
