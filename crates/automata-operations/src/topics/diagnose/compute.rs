use automata_core::{State, Symbol};
use automata_document::Machine;

use crate::common::states::{incomplete, moves_by_symbol, states_without};

pub(super) enum Finding {
    NoStart,
    SeveralStarts(Vec<State>),
    /// The states and symbols that have several moves.
    Competing(Vec<(State, Symbol)>),
    /// The states that have one.
    EpsilonMoves(Vec<State>),
    /// The states that lack one.
    MissingMoves(Vec<State>),
    Unreachable(Vec<State>),
    Dead(Vec<State>),
}

pub(super) fn findings(machine: &Machine) -> Vec<Finding> {
    let nfa = &machine.nfa;
    let mut findings = Vec::new();
    match nfa.initial_states() {
        [] => findings.push(Finding::NoStart),
        [_] => {}
        several => findings.push(Finding::SeveralStarts(several.to_vec())),
    }
    let mut competing = Vec::new();
    let mut spontaneous = Vec::new();
    for state in nfa.states() {
        for moves in moves_by_symbol(nfa, state) {
            match moves[0].symbol() {
                None => spontaneous.push(state),
                Some(symbol) if moves.len() > 1 => competing.push((state, symbol)),
                Some(_) => {}
            }
        }
    }
    if !competing.is_empty() {
        findings.push(Finding::Competing(competing));
    }
    let mut add = |finding: fn(Vec<State>) -> Finding, states: Vec<State>| {
        if !states.is_empty() {
            findings.push(finding(states));
        }
    };
    add(Finding::EpsilonMoves, spontaneous);
    add(Finding::MissingMoves, incomplete(nfa));
    // The states inside longer labels are not the user's to remove.
    let drawn = machine.shown_states();
    add(Finding::Unreachable, states_without(&nfa.reachable()[..drawn]));
    add(Finding::Dead, states_without(&nfa.live()[..drawn]));
    findings
}
