//! Gives all of a drawing's states new names.

use automata_document::{Drawing, limits};

/// A longer name is worth keeping in a note.
const LONGEST_FORGOTTEN: usize = 4;

/// The states are numbered as a search from the start finds them, following the symbols in order.
pub(crate) fn rename_all(drawing: &mut Drawing, name: fn(usize) -> String) {
    let mut legend = Vec::new();
    let is_worth_a_note = drawing.states.len() <= limits::NOTED_NAMES
        && drawing.states.iter().any(|state| state.name.chars().count() > LONGEST_FORGOTTEN);
    for (number, state) in search_order(drawing).into_iter().enumerate() {
        let old = std::mem::replace(&mut drawing.states[state].name, name(number));
        if is_worth_a_note && !old.is_empty() {
            legend.push(format!("{} = {old}", name(number)));
        }
    }
    drawing.add_note_below(legend.join("\n"));
}

fn search_order(drawing: &Drawing) -> Vec<usize> {
    let count = drawing.states.len();
    let mut edges: Vec<_> = drawing.edges.iter().collect();
    edges.sort_by_key(|edge| edge.words.iter().min());
    let mut targets = vec![Vec::new(); count];
    for edge in edges {
        targets[edge.from].push(edge.to);
    }
    let mut is_found: Vec<bool> = drawing.states.iter().map(|state| state.initial).collect();
    let mut order: Vec<usize> = (0..count).filter(|&state| is_found[state]).collect();
    let mut next = 0;
    while let Some(&state) = order.get(next) {
        order.extend(targets[state].iter().filter(|&&to| !std::mem::replace(&mut is_found[to], true)));
        next += 1;
    }
    order.extend((0..count).filter(|&state| !is_found[state]));
    order
}
