//! Operations that give a language. The algorithms are `automata-core`'s; these name the states and tell the steps.

pub(crate) mod boolean;
pub(crate) mod determinize;
pub(crate) mod elimination;
pub(crate) mod from_regex;
pub(crate) mod grammar;
pub(crate) mod joining;
pub(crate) mod mapping;
pub(crate) mod minimize;
pub(crate) mod reshape;

use automata_core::{Nfa, State};
use automata_document::Machine;
use automata_document::text::counted;
use automata_report::{FIRST, Light, MOST_STEPS, Moves, Shown, Writer};

/// As in "Complete DFA".
pub(crate) fn kind(nfa: &Nfa) -> &'static str {
    match (nfa.is_deterministic(), nfa.has_epsilon_moves()) {
        (true, _) if nfa.is_complete() => "complete DFA",
        (true, _) => "partial DFA",
        (false, false) => "NFA",
        (false, true) => "ε-NFA",
    }
}

/// As in "an NFA with 3 states".
pub(crate) fn described(nfa: &Nfa) -> String {
    format!(
        "{} {} with {}",
        if nfa.is_deterministic() { "a" } else { "an" },
        kind(nfa),
        counted(nfa.state_count(), "state")
    )
}

/// For an automaton found row by row from its initial states: the row in which each state first turns up, counted
/// from 1, or 0 for an initial state.
pub(crate) fn found_in_row(nfa: &Nfa) -> Vec<usize> {
    let mut found: Vec<usize> =
        nfa.states().map(|state| if nfa.is_initial(state) { 0 } else { state.index() + 1 }).collect();
    nfa.all_moves().for_each(|(from, _, to)| found[to.index()] = found[to.index()].min(from.index() + 1));
    found
}

/// A construction that fills a table row by row: the table, the growing diagram, and a step for each row.
pub(crate) struct RowByRow<'a> {
    pub(crate) title: &'a str,
    pub(crate) result: &'a Machine,
    pub(crate) start: String,
    pub(crate) end: String,
    /// What to light on the inputs for a state of the result, with or without the moves out of it.
    pub(crate) sources: &'a dyn Fn(State, bool) -> Vec<Light>,
}

impl RowByRow<'_> {
    pub(crate) fn write(self, writer: &mut Writer) -> Shown {
        let (result, nfa) = (self.result, &self.result.nfa);
        let figure = |writer: &mut Writer| {
            if nfa.is_deterministic() {
                writer.dfa_figure(self.title, result)
            } else {
                writer.figure(self.title, result)
            }
        };
        if nfa.state_count() > MOST_STEPS {
            writer.say(format!("{} {}", self.start, self.end));
            writer.transition_table(result, &Moves::default());
            return figure(writer);
        }
        let found = found_in_row(nfa);
        let steps = |state: State| (found[state.index()], state.index() + 1);
        writer.stepper();
        writer.transition_table(result, &Moves { steps: Some(&steps), ..Moves::default() });
        let shown = figure(writer);
        writer.grow(&shown, nfa.state_count(), steps);
        let starts = nfa
            .initial_states()
            .iter()
            .flat_map(|&state| [(self.sources)(state, false), shown.states([state], FIRST)].concat());
        writer.step("start", self.start, starts.collect());
        for state in nfa.states() {
            let mut clauses = Vec::new();
            let mut announced = Vec::new();
            for step in nfa.moves(state).iter().take(8) {
                let is_new = found[step.target().index()] == state.index() + 1 && !announced.contains(&step.target());
                announced.push(step.target());
                let (symbol, target) =
                    (writer.symbol(step.symbol(), nfa.alphabet()), writer.state(result, step.target()));
                clauses.push(format!("{symbol} leads to {target}{}", if is_new { ", which is new" } else { "" }));
            }
            clauses.extend((nfa.moves(state).len() > 8).then(|| "and so on".into()));
            let moves = if clauses.is_empty() { "there is no move".into() } else { clauses.join("; ") };
            let lights = [(self.sources)(state, true), shown.leaving(nfa, &[state], FIRST)].concat();
            writer.step(
                format!("row {} of {}", state.index() + 1, nfa.state_count()),
                format!("From {}, {moves}.", writer.state(result, state)),
                lights,
            );
        }
        writer.step("done", self.end, Vec::new());
        shown
    }
}

/// Lights states of an input, and with `moves` also the moves out of them.
pub(crate) fn source_lights(
    shown: &Shown,
    nfa: &Nfa,
    states: &[State],
    moves: bool,
    effect: automata_report::Effect,
) -> Vec<Light> {
    if moves { shown.leaving(nfa, states, effect) } else { shown.states(states.iter().copied(), effect) }
}
