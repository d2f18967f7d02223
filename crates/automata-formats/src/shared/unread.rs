//! Lines of typed text that say nothing that we can read. Whether that matters depends on what they name.

use automata_notation::text::{leveled, split_at_arrow};
use automata_vocabulary::reading::Role;
use rustc_hash::FxHashSet;

use super::vocabulary::{self, Part};
use crate::context::Context;

/// The states that it names. `states` are [leveled].
fn named<'t>(text: &'t str, states: &FxHashSet<String>) -> Vec<&'t str> {
    let words = text.split(|next: char| !next.is_alphanumeric() && !"_'′".contains(next));
    words.filter(|word| !word.is_empty() && states.contains(&leveled(word))).collect()
}

/// Whether a remark beside some states names one that is not among them, as in `q1 (or q2)`.
pub(crate) fn names_another(remark: &str, beside: &[String], states: &FxHashSet<String>) -> bool {
    let others: FxHashSet<String> = named(remark, states).into_iter().map(leveled).collect();
    !others.is_empty() && !others.is_subset(&beside.iter().map(|name| leveled(name)).collect())
}

/// A first line that says nothing of the automaton's parts. A number or a letter in it is no state's name.
pub(crate) fn is_title(text: &str, states: &FxHashSet<String>) -> bool {
    let has_word = text.split(|next: char| !next.is_alphabetic()).any(|word| word.chars().count() > 2);
    let names_state = named(text, states).iter().any(|name| name.chars().count() > 1 || text.contains(':'));
    has_word && !names_state && !text.contains('=') && vocabulary::parts(text).is_empty()
}

/// Words that name no state and no part of an automaton are passed over. Anything else is left over.
pub(crate) fn tell(line: usize, text: &str, states: &FxHashSet<String>, context: &mut Context) {
    let names = named(text, states);
    let is_about_marks = vocabulary::words(text)
        .iter()
        .any(|word| matches!(vocabulary::part(word), Some(Part::Initial | Part::Accepting)));
    let has_words = text.split(|next: char| !next.is_alphabetic()).any(|word| word.chars().count() > 2);
    if names.is_empty() && has_words && !is_about_marks && split_at_arrow(text).is_none() {
        return context.leave_out(line, text);
    }
    context.leave_over(line, text);
    if !names.is_empty() && names.len() + 3 >= text.split_whitespace().count() {
        let roles = [Role::Start, Role::Accepting].into_iter().filter(|&role| role != Role::Start || names.len() == 1);
        context.account.questions.suggestions.extend(roles.map(|role| (line, role)));
    }
}
