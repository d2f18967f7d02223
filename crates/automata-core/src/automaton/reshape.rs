//! Automata with another one's states, or some of them: turned round, trimmed, completed, or without ε-moves.

use super::Closer;
use crate::budget::Steps;
use crate::{Budget, LimitError, Nfa, NfaBuilder, State};

const STEPS_OF_A_MOVE: usize = 5;

impl Nfa {
    /// The automaton of the mirrored words: every move turned round, initial and accepting states exchanged.
    pub fn reversed(&self) -> Self {
        let mut builder = NfaBuilder::new(self.alphabet().clone());
        for state in self.states() {
            builder.add_state(self.is_initial(state));
            if self.is_accepting(state) {
                builder.mark_initial(state);
            }
            for step in self.moves(state) {
                builder.add_move(step.target(), step.symbol(), state);
            }
        }
        builder.build()
    }

    /// The same states without ε-moves: each takes over the letter moves and the acceptance of its ε-closure.
    pub fn without_epsilon_moves(&self, budget: &Budget) -> Result<Self, LimitError> {
        let mut builder = NfaBuilder::with_states_of(self, self.alphabet());
        let mut closer = Closer::new(self);
        let (mut move_count, mut steps) = (0, Steps::default());
        for from in self.states() {
            let mut closure = vec![from];
            closer.close(self, &mut closure);
            for &inner in &closure {
                if self.is_accepting(inner) {
                    builder.mark_accepting(from);
                }
                move_count += self.moves(inner).len();
                steps.take(STEPS_OF_A_MOVE * (1 + self.moves(inner).len()), budget)?;
                for step in self.moves(inner).iter().filter(|step| step.symbol().is_some()) {
                    builder.add_move(from, step.symbol(), step.target());
                }
            }
            budget.check_moves(move_count)?;
        }
        Ok(builder.build())
    }

    /// The same automaton, with a last state as a trap if some move is missing.
    pub fn completed(&self, budget: &Budget) -> Result<Self, LimitError> {
        if self.is_complete() {
            return Ok(self.clone());
        }
        budget.check_moves((self.state_count() + 1).saturating_mul(self.alphabet().len()))?;
        let mut builder = NfaBuilder::with_states_of(self, self.alphabet());
        for (from, symbol, to) in self.all_moves() {
            builder.add_move(from, symbol, to);
        }
        let trap = builder.add_state(false);
        for symbol in self.alphabet().symbols().map(Some) {
            let lacking = self.states().filter(|&state| self.targets(state, symbol).next().is_none());
            for state in lacking.chain([trap]) {
                builder.add_move(state, symbol, trap);
            }
        }
        Ok(builder.build())
    }

    /// The automaton of the chosen states alone, which keep their order.
    pub fn restricted(&self, keep: impl Fn(State) -> bool) -> Self {
        let mut builder = NfaBuilder::new(self.alphabet().clone());
        let renamed: Vec<Option<State>> =
            self.states().map(|state| keep(state).then(|| builder.add_state(self.is_accepting(state)))).collect();
        for state in self.initial_states().iter().filter_map(|state| renamed[state.index()]) {
            builder.mark_initial(state);
        }
        for (from, symbol, to) in self.all_moves() {
            if let (Some(from), Some(to)) = (renamed[from.index()], renamed[to.index()]) {
                builder.add_move(from, symbol, to);
            }
        }
        builder.build()
    }

    /// The automaton of the useful states alone.
    pub fn trimmed(&self) -> Self {
        let useful = self.useful();
        self.restricted(|state| useful[state.index()])
    }
}
