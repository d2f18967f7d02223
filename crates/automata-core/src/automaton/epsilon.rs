//! ε-closures.

use crate::{Nfa, State, Symbol};

const STEPS_OF_A_MOVE: usize = 2;
const STEPS_OF_A_SEARCH: usize = 15;

/// Scratch space that turns lists of states into ε-closed sets.
///
/// A closure takes time in proportion to its own states and ε-moves, however large the automaton is: the flags are
/// allocated once, and only those that were set are cleared.
#[derive(Clone, Debug)]
pub(crate) struct Closer {
    /// All false between calls.
    is_member: Vec<bool>,
    steps: usize,
}

impl Closer {
    pub(crate) fn new(nfa: &Nfa) -> Self {
        Self { is_member: vec![false; nfa.state_count()], steps: 0 }
    }

    /// The steps that it has spent on following moves since this was last asked.
    pub(crate) fn take_steps(&mut self) -> usize {
        std::mem::take(&mut self.steps)
    }

    /// Drops repeats, adds what ε-moves lead to, and sorts.
    pub(crate) fn close(&mut self, nfa: &Nfa, states: &mut Vec<State>) {
        self.close_unsorted(nfa, states, |_, _| ());
        states.sort_unstable();
    }

    /// `look` is shown the closed set twice: as a list, and as a flag for each of the automaton's states.
    pub(crate) fn close_unsorted<T>(
        &mut self,
        nfa: &Nfa,
        states: &mut Vec<State>,
        look: impl FnOnce(&[State], &[bool]) -> T,
    ) -> T {
        let is_member = &mut self.is_member[..];
        let mut is_new = |state: State| !std::mem::replace(&mut is_member[state.index()], true);
        states.retain(|&state| is_new(state));
        if nfa.has_epsilon_moves() {
            // The list is its own queue.
            let (mut next, mut followed) = (0, 0);
            while let Some(&from) = states.get(next) {
                // ε-moves are sorted first, so they need no search.
                for step in nfa.moves(from).iter().take_while(|step| step.symbol().is_none()) {
                    followed += 1;
                    if is_new(step.target()) {
                        states.push(step.target());
                    }
                }
                next += 1;
            }
            self.steps = self.steps.saturating_add(STEPS_OF_A_MOVE * (next + followed));
        }
        let result = look(states, is_member);
        for state in states {
            is_member[state.index()] = false;
        }
        result
    }

    /// The sorted, closed set that a symbol leads to.
    pub(crate) fn step(&mut self, nfa: &Nfa, from: &[State], symbol: Symbol) -> Vec<State> {
        let mut states: Vec<State> = from.iter().flat_map(|&state| nfa.targets(state, Some(symbol))).collect();
        self.steps = self.steps.saturating_add(STEPS_OF_A_SEARCH * (1 + from.len()) + STEPS_OF_A_MOVE * states.len());
        self.close(nfa, &mut states);
        states
    }
}
