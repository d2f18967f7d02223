//! What is allowed, but may not be what its author meant.

use automata_document::text::leveled;
use automata_document::{Drawing, Written, label};
use automata_report::prose::name;
use rustc_hash::FxHashSet;

use crate::value::parse_regex;

/// As prose.
pub(super) fn drawing_warnings(drawing: &Drawing) -> Vec<String> {
    let mut warnings = Vec::new();
    if drawing.states.is_empty() {
        return warnings;
    }
    if !drawing.states.iter().any(|state| state.initial) {
        warnings.push("No initial state".into());
    }
    if !drawing.states.iter().any(|state| state.accepting) {
        warnings.push("No accepting state".into());
    }
    let mut names = FxHashSet::default();
    if let Some(twin) =
        drawing.states.iter().find(|state| !state.name.is_empty() && !names.insert(leveled(&state.name)))
    {
        warnings.push(format!("Two states are called {name}", name = name(&twin.name)));
    }
    warnings
}

/// What may surprise the author of a regex.
pub fn regex_notices(written: &Written) -> Vec<String> {
    let mut notices = Vec::new();
    let Ok(parsed) = parse_regex(written) else { return notices };
    let alphabet = parsed.regex.alphabet();
    let is_read_as_letters = |word: &&str| written.text.contains(word) && alphabet.symbol(&word[1..2]).is_some();
    if let Some(word) = ["eps", "lambda"].into_iter().find(is_read_as_letters) {
        notices.push(format!("“{word}” is read letter by letter; write () or ε for the empty word"));
    }
    if parsed.uses_alphabet {
        let symbols = label::print_alphabet(alphabet.names());
        notices.push(format!("Σ and [^…] range over {{{symbols}}}: the symbols used and declared"));
    }
    if alphabet.symbol(".").is_some() && !written.text.contains("\\.") {
        notices
            .push("the dot is an ordinary symbol; write Σ for any symbol, and · or nothing for concatenation".into());
    }
    if alphabet.symbol(",").is_some() && !written.text.contains("\\,") {
        notices.push("the comma is an ordinary symbol; write | for a choice".into());
    }
    notices
}
