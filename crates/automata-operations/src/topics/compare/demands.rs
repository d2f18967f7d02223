//! What a problem asks for beyond the language, and the student's automaton does not have.

use automata_document::Machine;
use automata_messages::{Text, msg};
use automata_notation::english::Demands;
use automata_report::Writer;

use crate::call::Call;

pub(super) fn asks_for_nfa(call: &Call) -> bool {
    call.value(1).description().is_some_and(|description| Demands::of(&description.source).names_nfa)
}

/// A sentence for each demand that is not met. `own` is over the symbols of both sides.
pub(super) fn unmet(call: &Call, own: &Machine, writer: &Writer) -> Vec<Text> {
    let Some(description) = call.value(1).description().filter(|_| own.drawn.is_some()) else { return Vec::new() };
    let (demands, a, nfa) = (Demands::of(&description.source), &call.name(0), &own.nfa);
    // Nothing tells which of the two the drawing is, nor which demand goes with which.
    if demands.names_dfa && demands.names_nfa {
        return Vec::new();
    }
    let mut sentences = Vec::new();
    let mut pairs = nfa.states().flat_map(|state| nfa.alphabet().symbols().map(move |symbol| (state, symbol)));
    if demands.names_dfa && !nfa.is_deterministic() {
        sentences.push(msg!("compare-demands-dfa", a));
    } else if demands.is_complete
        && let Some((state, symbol)) = pairs.find(|&(state, symbol)| nfa.targets(state, Some(symbol)).next().is_none())
    {
        let (state, symbol) = (writer.state(own, state), writer.word(&[symbol], nfa.alphabet()));
        sentences.push(msg!("compare-demands-complete", state, symbol));
    }
    let drawn = own.shown_states();
    if let Some(most) = demands.most_states.filter(|&most| drawn > most) {
        sentences.push(msg!("compare-demands-fewer", a, states = most, drawn));
    }
    if let Some(minimal) = call.value(1).machine().filter(|_| demands.is_minimal && nfa.is_deterministic()) {
        // A partial DFA does without the dead state.
        let fewest =
            if nfa.is_complete() { minimal.nfa.state_count() } else { minimal.nfa.trimmed().state_count().max(1) };
        if drawn > fewest && minimal.alphabet() == nfa.alphabet() {
            sentences.push(msg!("compare-demands-minimal", states = fewest, drawn));
        }
    }
    sentences
}
