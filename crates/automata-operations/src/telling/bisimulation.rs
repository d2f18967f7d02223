//! The rounds of a bisimulation, in one automaton or in two.

use automata_core::Nfa;
use automata_report::Writer;

use super::phrases::relation;

pub(crate) fn epsilon_as_letter(writer: &mut Writer, nfa: &Nfa) {
    if nfa.has_epsilon_moves() {
        let epsilon = writer.epsilon();
        writer.say(format!(
            "Here {epsilon} counts as a letter: an {epsilon}-transition can be matched only by an {epsilon}-transition."
        ));
    }
}

/// `classes` lists the round's classes, as prose.
pub(crate) fn round_text(round: usize, classes: &str, is_last: bool) -> String {
    let name = relation(round);
    let text = if round == 0 {
        format!("{name} separates the accepting states from the others: {classes}.")
    } else {
        format!("{name} keeps states together only if, on each letter, they can move into the same classes: {classes}.")
    };
    if is_last { format!("{text} A further round would split no class.") } else { text }
}
