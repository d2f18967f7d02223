//! Where a problem of the user's own opens. Only the tab is chosen here, so a wrong choice is a click from the right one.

use automata_document::{Answer, Content, Document, Kind, Operation};
use automata_operations::Workspace;

use crate::setting::asked_for;

const MOST_LINES: usize = 4;

/// For a text that no reader takes, if it is meant as a description.
pub fn as_description(text: &str) -> Option<Document> {
    let text = text.trim();
    let is_statement =
        text.lines().nth(MOST_LINES).is_none() && !text.contains('\t') && automata_sets::is_description(text);
    is_statement.then(|| Document::of(Content::written(Kind::Pattern, text)))
}

/// What a statement asks for, or else the next step from the open item towards its minimal DFA.
pub fn operation_for(workspace: &Workspace) -> Operation {
    let item = workspace.document.open_item();
    let Ok(value) = workspace.value(&item.name) else { return Operation::Run };
    match (&item.content, value.machine()) {
        (_, None) => Operation::Nerode,
        (Content::Written(written), _) if written.kind == Kind::Pattern => match asked_for(&written.text) {
            Answer::Regularity | Answer::Classes => Operation::Nerode,
            Answer::Regex => Operation::Regex,
            Answer::Grammar => Operation::Grammar,
            _ => Operation::Run,
        },
        (Content::Written(written), _) if written.kind == Kind::Grammar => Operation::Automaton,
        (Content::Automaton(_), Some(machine)) if machine.nfa.is_deterministic() => Operation::Min,
        _ => Operation::Det,
    }
}
