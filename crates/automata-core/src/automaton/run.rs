//! Reading a word, with all the states that the automaton could be in.

use super::Closer;
use crate::{Nfa, State, Symbol};

/// An automaton part of the way through a word, with all the states it could be in.
#[derive(Clone, Debug)]
pub struct Run<'a> {
    nfa: &'a Nfa,
    active: Vec<State>,
    closer: Closer,
}

impl Run<'_> {
    /// The states it could be in, sorted and ε-closed.
    pub fn active(&self) -> &[State] {
        &self.active
    }

    /// Whether what it has read is accepted.
    pub fn is_accepting(&self) -> bool {
        self.active.iter().any(|&state| self.nfa.is_accepting(state))
    }

    /// Reads one symbol.
    pub fn read(&mut self, symbol: Symbol) {
        self.active = self.closer.step(self.nfa, &self.active, symbol);
    }
}

impl Nfa {
    /// A run that has read nothing yet.
    pub fn run(&self) -> Run<'_> {
        self.run_from(self.initial_states())
    }

    /// A run that starts in these states instead of the initial ones.
    pub fn run_from(&self, states: &[State]) -> Run<'_> {
        let mut run = Run { nfa: self, active: states.to_vec(), closer: Closer::new(self) };
        run.closer.close(self, &mut run.active);
        run
    }

    /// Whether the word is in the language.
    pub fn accepts(&self, word: &[Symbol]) -> bool {
        let mut run = self.run();
        for &symbol in word {
            run.read(symbol);
        }
        run.is_accepting()
    }
}
