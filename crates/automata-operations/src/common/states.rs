//! Picks states out of an automaton, or keeps them all under other moves.

use automata_core::{Alphabet, Move, Nfa, NfaBuilder, State, Symbol};

/// Of a flag for each state, the states whose flag is set.
pub(crate) fn states_with(flags: &[bool]) -> Vec<State> {
    (0..flags.len()).filter(|&index| flags[index]).map(State::new).collect()
}

pub(crate) fn states_without(flags: &[bool]) -> Vec<State> {
    (0..flags.len()).filter(|&index| !flags[index]).map(State::new).collect()
}

/// A state's moves, in a group for ε and for each symbol that has any.
pub(crate) fn moves_by_symbol(nfa: &Nfa, state: State) -> impl Iterator<Item = &[Move]> {
    nfa.moves(state).chunk_by(|a, b| a.symbol() == b.symbol())
}

/// The moves that a run can take next: on ε, and then on the next symbol of its word if there is one.
pub(crate) fn next_moves(nfa: &Nfa, state: State, next: Option<Symbol>) -> Vec<(Option<Symbol>, State)> {
    let mut moves: Vec<_> = nfa.targets(state, None).map(|to| (None, to)).collect();
    if next.is_some() {
        moves.extend(nfa.targets(state, next).map(|to| (next, to)));
    }
    moves
}

/// The states that lack a move on some symbol.
pub(crate) fn incomplete(nfa: &Nfa) -> Vec<State> {
    let symbols = |state| moves_by_symbol(nfa, state).filter(|moves| moves[0].symbol().is_some()).count();
    nfa.states().filter(|&state| symbols(state) < nfa.alphabet().len()).collect()
}

/// The members of each class, given the class of each state that has one.
pub(crate) fn members(class_of: &[Option<State>], class_count: usize) -> Vec<Vec<State>> {
    let mut members = vec![Vec::new(); class_count];
    for (index, class) in class_of.iter().enumerate() {
        if let Some(class) = class {
            members[class.index()].push(State::new(index));
        }
    }
    members
}

/// For an automaton found row by row from its initial states: the row in which each state first turns up, counted
/// from 1, or 0 for an initial state.
pub(crate) fn found_in_row(nfa: &Nfa) -> Vec<usize> {
    let mut found: Vec<usize> =
        nfa.states().map(|state| if nfa.is_initial(state) { 0 } else { state.index() + 1 }).collect();
    for (from, _, to) in nfa.all_moves() {
        found[to.index()] = found[to.index()].min(from.index() + 1);
    }
    found
}

/// The same states, initial and accepting as they were, with other moves.
pub(crate) fn with_moves(
    nfa: &Nfa,
    alphabet: &Alphabet,
    moves: impl Iterator<Item = (State, Option<Symbol>, State)>,
) -> Nfa {
    let mut builder = NfaBuilder::new(alphabet.clone());
    for state in nfa.states() {
        builder.add_state(nfa.is_accepting(state));
    }
    for &state in nfa.initial_states() {
        builder.mark_initial(state);
    }
    for (from, symbol, to) in moves {
        builder.add_move(from, symbol, to);
    }
    builder.build()
}
