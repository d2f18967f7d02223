//! Constructions that change an automaton's shape and keep its language.

use super::run::Closer;
use crate::{Budget, LimitError, Nfa, NfaBuilder, Partition, State};

impl Nfa {
    /// The same states without ε-moves: each takes over the letter moves and the acceptance of its ε-closure.
    pub fn without_epsilon_moves(&self, budget: &Budget) -> Result<Self, LimitError> {
        let mut builder = NfaBuilder::with_states_of(self, self.alphabet());
        let mut closer = Closer::new(self);
        let mut move_count = 0;
        for from in self.states() {
            let mut closure = vec![from];
            closer.close(self, &mut closure);
            for &inner in &closure {
                if self.is_accepting(inner) {
                    builder.mark_accepting(from);
                }
                move_count += self.moves(inner).len();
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
        self.all_moves().for_each(|(from, symbol, to)| builder.add_move(from, symbol, to));
        let trap = builder.add_state(false);
        for symbol in self.alphabet().symbols().map(Some) {
            let lacking = self.states().filter(|&state| self.targets(state, symbol).next().is_none());
            lacking.chain([trap]).for_each(|state| builder.add_move(state, symbol, trap));
        }
        Ok(builder.build())
    }

    /// One state for each class, with the moves of all its members. It keeps the language if the classes are a
    /// bisimulation's or a DFA's equivalence classes.
    pub fn quotient(&self, classes: &Partition) -> Self {
        let class = |state| State::new(classes.class_of(state));
        let mut builder = NfaBuilder::new(self.alphabet().clone());
        for members in classes.classes() {
            builder.add_state(members.iter().any(|&state| self.is_accepting(state)));
        }
        self.initial_states().iter().for_each(|&state| builder.mark_initial(class(state)));
        self.all_moves().for_each(|(from, symbol, to)| builder.add_move(class(from), symbol, class(to)));
        builder.build()
    }
}
