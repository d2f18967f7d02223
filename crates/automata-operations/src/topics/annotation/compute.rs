use automata_core::{Alphabet, Nfa, NfaBuilder, State};
use automata_document::Machine;
use automata_document::text::{excerpt, is_empty_word, lowered};
use rustc_hash::FxHashSet;

use crate::call::Call;
use crate::common::naming::extended;
use crate::common::states::moves_by_symbol;
use crate::value::Built;
use crate::{Error, Result};

/// A move with its symbol's name, or none for ε.
type NamedMove = (State, Option<String>, State);

/// The moves that got a subscript.
pub(crate) type Annotated = Vec<(State, State)>;

pub(super) fn is_subscript(character: char) -> bool {
    ('₀'..='₉').contains(&character)
}

pub(crate) fn annotate(call: &Call) -> Result<Built<Annotated>> {
    let input = call.machine(0)?;
    let (nfa, alphabet) = (&input.nfa, input.alphabet());
    if let Some(name) = alphabet.names().find(|name| name.ends_with(is_subscript) || is_empty_word(name)) {
        let symbol = excerpt(name);
        return Err(Error::new(format!(
            "the symbol {symbol} already looks annotated, so deannotate could not undo this"
        )));
    }
    let mut moves = Vec::new();
    let mut annotated = Vec::new();
    for from in nfa.states() {
        for group in moves_by_symbol(nfa, from) {
            let symbol = group[0].symbol();
            let name = symbol.map_or("ε", |symbol| alphabet.name(symbol));
            if let ([only], Some(_)) = (group, symbol) {
                moves.push((from, Some(name.into()), only.target()));
                continue;
            }
            for (number, step) in (1..).zip(group) {
                moves.push((from, Some(format!("{name}{}", lowered(number))), step.target()));
                annotated.push((from, step.target()));
            }
        }
    }
    let mut accepting: Vec<bool> = nfa.states().map(|state| nfa.is_accepting(state)).collect();
    let start = if let [only] = nfa.initial_states() {
        *only
    } else {
        let fresh = State::new(accepting.len());
        accepting.push(false);
        for (number, &to) in (1..).zip(nfa.initial_states()) {
            moves.push((fresh, Some(format!("ε{}", lowered(number))), to));
            annotated.push((fresh, to));
        }
        fresh
    };
    let used: FxHashSet<_> = nfa.all_moves().filter_map(|(_, symbol, _)| symbol).collect();
    let unused = alphabet.symbols().filter(|symbol| !used.contains(symbol)).map(|symbol| alphabet.name(symbol).into());
    Ok(Built { result: extended(input, build(&accepting, &[start], &moves, unused), "s"), evidence: annotated })
}

pub(crate) fn deannotate(call: &Call) -> Result<Machine> {
    let input = call.machine(0)?;
    let (nfa, alphabet) = (&input.nfa, input.alphabet());
    let moves: Vec<NamedMove> = nfa
        .all_moves()
        .map(|(from, symbol, to)| (from, symbol.and_then(|symbol| stripped(alphabet.name(symbol))), to))
        .collect();
    let accepting: Vec<bool> = nfa.states().map(|state| nfa.is_accepting(state)).collect();
    Ok(input.with_nfa(build(&accepting, nfa.initial_states(), &moves, alphabet.names().filter_map(stripped))))
}

/// A symbol without its subscript, or none if that leaves ε.
fn stripped(name: &str) -> Option<String> {
    match name.trim_end_matches(is_subscript) {
        "" => Some(name.into()),
        base if base != name && is_empty_word(base) => None,
        base => Some(base.into()),
    }
}

/// Its alphabet has the symbols of the moves, and `further` ones.
fn build(accepting: &[bool], initial: &[State], moves: &[NamedMove], further: impl Iterator<Item = String>) -> Nfa {
    let alphabet = Alphabet::new(moves.iter().filter_map(|(_, name, _)| name.clone()).chain(further));
    let mut builder = NfaBuilder::new(alphabet.clone());
    for &accepts in accepting {
        builder.add_state(accepts);
    }
    for &state in initial {
        builder.mark_initial(state);
    }
    for (from, name, to) in moves {
        builder.add_move(*from, name.as_ref().and_then(|name| alphabet.symbol(name)), *to);
    }
    builder.build()
}
