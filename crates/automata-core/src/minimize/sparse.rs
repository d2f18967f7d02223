//! Hopcroft's algorithm on the moves of a partial DFA, in time that does not depend on the size of the alphabet.
//!
//! Completing such an automaton, a word list's for example, would fill most of its table with moves into a trap.
//! Here the trap is left out. It is equivalent to every dead state, so the dead states form one block from the start,
//! and a move into that block counts as missing. That block never serves as a splitter, and need not: two states
//! that agree on their moves into all other blocks agree on which moves they lack.

use super::blocks::Blocks;
use super::head_start::{Kind, head_start};
use crate::{Budget, Dfa, LimitError, Nfa, Partition, State};

/// With fewer than one move in this many cells of its table, an automaton is minimized without that table.
const CELLS_PER_MOVE: usize = 4;

/// Whether an automaton is deterministic, and lacks enough moves for this to pay.
pub(super) fn suits(nfa: &Nfa) -> bool {
    let cells = nfa.state_count().saturating_mul(nfa.alphabet().len());
    nfa.is_deterministic() && nfa.move_count().saturating_mul(CELLS_PER_MOVE) < cells
}

pub(super) fn minimal_dfa(nfa: &Nfa, budget: &Budget) -> Result<Dfa, LimitError> {
    let live = nfa.live();
    let classes = equivalence_classes(nfa, &live);
    dfa_of_classes(nfa, &classes, &live, budget)
}

fn equivalence_classes(nfa: &Nfa, live: &[bool]) -> Partition {
    let kinds = nfa.states().map(|state| match (live[state.index()], nfa.is_accepting(state)) {
        (false, _) => Kind::Dead,
        (true, false) => Kind::Rejecting,
        (true, true) => Kind::Accepting,
    });
    let (classes, mut waiting) = head_start(kinds, nfa.move_count() / nfa.state_count(), |state| {
        let moves = nfa.moves(state).iter().filter(|step| live[step.target().index()]);
        moves.map(|step| (step.column(), step.target()))
    });
    if waiting.is_empty() {
        return classes;
    }
    let mut blocks = Blocks::new(&classes);
    let backwards = nfa.reversed();
    let mut splitter = Vec::new();
    let mut sources_by_symbol = vec![Vec::new(); nfa.alphabet().len()];
    let mut symbols_met = Vec::new();
    while let Some(number) = waiting.pop() {
        blocks.copy_into(number, &mut splitter);
        // Group the moves into the splitter by symbol, and note which symbols occur, so that the others cost nothing.
        for step in splitter.iter().flat_map(|&state| backwards.moves(state)) {
            let sources = &mut sources_by_symbol[step.column()];
            if sources.is_empty() {
                symbols_met.push(step.column());
            }
            sources.push(step.target());
        }
        for symbol in symbols_met.drain(..) {
            for source in sources_by_symbol[symbol].drain(..) {
                blocks.mark(source);
            }
            blocks.split(&mut waiting);
        }
    }
    blocks.into_partition()
}

/// Numbers the classes in the order they are met. `None` stands for the trap, and so does every dead state.
struct Numbering<'a> {
    classes: &'a Partition,
    live: &'a [bool],
    /// For each class, and last for the trap.
    numbers: Vec<Option<State>>,
    /// One member for each number.
    representatives: Vec<Option<State>>,
}

impl Numbering<'_> {
    #[inline]
    fn number(&mut self, state: Option<State>) -> State {
        let state = state.filter(|state| self.live[state.index()]);
        let class = state.map_or(self.classes.class_count(), |state| self.classes.class_of(state));
        *self.numbers[class].get_or_insert_with(|| {
            self.representatives.push(state);
            State::new(self.representatives.len() - 1)
        })
    }

    /// Fills a table up to this length with moves into the trap, which gets its number only if there are any.
    #[inline]
    fn pad(&mut self, table: &mut Vec<State>, length: usize) {
        if table.len() < length {
            table.resize(length, self.number(None));
        }
    }
}

/// A state for each class that can be reached, in the order of their first words.
fn dfa_of_classes(nfa: &Nfa, classes: &Partition, live: &[bool], budget: &Budget) -> Result<Dfa, LimitError> {
    let width = nfa.alphabet().len();
    let mut numbering =
        Numbering { classes, live, numbers: vec![None; classes.class_count() + 1], representatives: Vec::new() };
    let start = numbering.number(Some(nfa.initial_states()[0]));
    let mut table = Vec::new();
    let mut accepting = Vec::new();
    while let Some(&representative) = numbering.representatives.get(accepting.len()) {
        budget.check_table(accepting.len() + 1, width)?;
        let row = table.len();
        if let Some(state) = representative {
            for step in nfa.moves(state) {
                numbering.pad(&mut table, row + step.column());
                table.push(numbering.number(Some(step.target())));
            }
        }
        numbering.pad(&mut table, row + width);
        accepting.push(representative.is_some_and(|state| nfa.is_accepting(state)));
    }
    Ok(Dfa { alphabet: nfa.alphabet().clone(), table, accepting, start })
}
