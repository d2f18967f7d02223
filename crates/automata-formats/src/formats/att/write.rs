use automata_core::State;
use automata_document::Machine;
use automata_messages::msg;
use automata_notation::text::is_empty_word;
use automata_vocabulary::export::Output;

use super::read::EMPTY_WORDS;
use crate::WriteError;
use crate::output::{FRESH_START, Style};

const EMPTY_LABEL: &str = "\t@0@\t@0@\n";

/// Four columns, with `@0@` for ε, as foma and HFST write it. States are numbered, and the start is 0.
pub(crate) fn write(machine: &Machine, _: &Style) -> Result<Output, WriteError> {
    let nfa = &machine.nfa;
    if let Some(name) = nfa.alphabet().names().find(|name| !is_writable(name)) {
        return Err(WriteError::AttSymbol(name.into()));
    }
    let labels: Vec<String> = nfa.alphabet().names().map(spelled).map(|name| format!("\t{name}\t{name}\n")).collect();
    let start = match nfa.initial_states() {
        [only] => Some(*only),
        _ => None,
    };
    let number = |state: State| match start {
        Some(start) if state == start => 0,
        Some(start) if state > start => state.index(),
        _ => state.index() + 1,
    };
    let mut text = String::new();
    let mut notices = Vec::new();
    // The first line names the start, and a spelled-out ε keeps 0 from being read as one.
    let start_has_no_move = start.map_or(nfa.initial_states().is_empty(), |start| nfa.moves(start).is_empty());
    if start_has_no_move || nfa.alphabet().symbol("0").is_some() {
        push_move(&mut text, "0", 0, EMPTY_LABEL);
    }
    if start.is_none() {
        notices.push(FRESH_START);
        for &state in nfa.initial_states() {
            push_move(&mut text, "0", number(state), EMPTY_LABEL);
        }
    }
    let mut used = vec![false; labels.len()];
    for from in start.into_iter().chain(nfa.states().filter(|&state| Some(state) != start)) {
        let mut digits = itoa::Buffer::new();
        let source = digits.format(number(from));
        for step in nfa.moves(from) {
            let label = match step.symbol() {
                Some(symbol) => {
                    used[symbol.index()] = true;
                    &labels[symbol.index()]
                }
                None => EMPTY_LABEL,
            };
            push_move(&mut text, source, number(step.target()), label);
        }
    }
    for state in nfa.accepting_states() {
        push_number(&mut text, number(state));
        text.push('\n');
    }
    if nfa.alphabet().names().any(|name| name.contains(char::is_whitespace)) {
        notices.push(msg!("file-writer-att-space"));
    }
    if used.contains(&false) {
        notices.push(msg!("file-writer-att-unused-symbols"));
    }
    Ok(Output { text, notices })
}

fn spelled(name: &str) -> String {
    name.replace(' ', "@_SPACE_@").replace('\t', "@_TAB_@").replace('\n', "@_NEWLINE_@")
}

fn is_writable(name: &str) -> bool {
    let is_reserved = is_empty_word(name) || EMPTY_WORDS.contains(&name) || (name.len() > 2 && name.contains('@'));
    !is_reserved && !spelled(name).contains(char::is_whitespace)
}

fn push_move(text: &mut String, from: &str, to: usize, label: &str) {
    text.push_str(from);
    text.push('\t');
    push_number(text, to);
    text.push_str(label);
}

/// Much faster than `write!`, which matters with millions of lines.
fn push_number(text: &mut String, number: usize) {
    text.push_str(itoa::Buffer::new().format(number));
}
