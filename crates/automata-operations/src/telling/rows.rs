//! A construction that fills a table row by row: the table, the growing diagram, and a step for each row.

use automata_core::{Nfa, State};
use automata_document::Machine;
use automata_report::prose::name;
use automata_report::{Effect, FIRST, Light, MOST_STEPS, Moves, Shown, Writer};

use crate::common::states::found_in_row;

const MOST_TOLD_MOVES: usize = 8;

pub(crate) struct RowByRow<'a> {
    pub(crate) title: &'a str,
    pub(crate) result: &'a Machine,
    /// The first step's text.
    pub(crate) start: String,
    /// The summary.
    pub(crate) end: String,
    pub(crate) sources: &'a [Source<'a>],
}

/// An input, on which the states behind each row are lit.
pub(crate) struct Source<'a> {
    pub(crate) nfa: &'a Nfa,
    pub(crate) shown: Shown,
    pub(crate) effect: Effect,
    /// The input's states that a state of the result stands for.
    pub(crate) states: &'a dyn Fn(State) -> Vec<State>,
}

impl RowByRow<'_> {
    pub(crate) fn write(&self, writer: &mut Writer) {
        let (nfa, count) = (&self.result.nfa, self.result.nfa.state_count());
        if count > MOST_STEPS {
            writer.say(format!("{} {}", self.start, self.end));
            writer.result_table(self.result, &Moves::default());
            self.figure(writer);
            return;
        }
        let found = found_in_row(nfa);
        let steps = |state: State| (found[state.index()], state.index() + 1);
        writer.stepper();
        writer.result_table(self.result, &Moves { steps: Some(&steps), ..Moves::default() });
        let shown = self.figure(writer);
        writer.grow(&shown, count, steps);
        writer.step("start", &self.start, self.start_lights(&shown));
        for state in nfa.states() {
            let label = format!("row {row} of {count}", row = state.index() + 1);
            writer.step(label, self.row_text(writer, state, &found), self.row_lights(&shown, state));
        }
        writer.summary(&self.end, Vec::new());
    }

    fn figure(&self, writer: &mut Writer) -> Shown {
        if self.result.nfa.is_deterministic() {
            writer.dfa_figure(self.title, self.result)
        } else {
            writer.figure(self.title, self.result)
        }
    }

    fn start_lights(&self, shown: &Shown) -> Vec<Light> {
        let mut lights = Vec::new();
        for &state in self.result.nfa.initial_states() {
            for source in self.sources {
                lights.extend(source.shown.states((source.states)(state), source.effect));
            }
            lights.extend(shown.states([state], FIRST));
        }
        lights
    }

    fn row_lights(&self, shown: &Shown, state: State) -> Vec<Light> {
        let mut lights = Vec::new();
        for source in self.sources {
            lights.extend(source.shown.leaving(source.nfa, &(source.states)(state), source.effect));
        }
        lights.extend(shown.leaving(&self.result.nfa, &[state], FIRST));
        lights
    }

    fn row_text(&self, writer: &Writer, state: State, found: &[usize]) -> String {
        let (from, moves) = (writer.state(self.result, state), self.result.nfa.moves(state));
        let most = writer.most(MOST_TOLD_MOVES);
        let mut clauses = String::new();
        for (index, step) in moves.iter().enumerate().take(most) {
            let symbol = writer.symbol(step.symbol(), self.result.alphabet());
            let is_same_symbol = index > 0 && step.symbol().is_some() && moves[index - 1].symbol() == step.symbol();
            let target = writer.state(self.result, step.target());
            let leads = match (step.symbol(), self.sources) {
                (None, [first, _]) if (first.states)(state) != (first.states)(step.target()) => {
                    "moves the first side alone,"
                }
                (None, [_, second]) if (second.states)(state) != (second.states)(step.target()) => {
                    "moves the second side alone,"
                }
                _ => "leads",
            };
            let is_new = found[step.target().index()] == state.index() + 1
                && moves[..index].iter().all(|earlier| earlier.target() != step.target());
            let meaning = self.result.legend.as_ref().map(|legend| name(&legend.full_name(step.target())));
            let opening = match index {
                0 => format!("{symbol} {leads}"),
                _ if is_same_symbol => ", and also".into(),
                _ => format!("; {symbol} {leads}"),
            };
            clauses.push_str(&match meaning.filter(|meaning| *meaning != target) {
                _ if !is_new => format!("{opening} to {target}"),
                Some(meaning) => format!("{opening} to {meaning}, which is new: call it {target}"),
                None => format!("{opening} to {target}, which is new"),
            });
        }

        match moves.len() {
            0 => format!("From {from}, there is no transition."),
            count if count <= most => format!("From {from}, {clauses}."),
            _ => format!("From {from}, {clauses}; and so on."),
        }
    }
}
