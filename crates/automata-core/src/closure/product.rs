//! Automata whose states are pairs.

use crate::automaton::{Successors, explore};
use crate::{Budget, LimitError, Nfa, State};

/// An automaton whose states are the reachable pairs of two others' states.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Product {
    /// The automaton.
    pub nfa: Nfa,
    /// The pair that each of its states stands for.
    pub pairs: Vec<(State, State)>,
}

impl Nfa {
    /// The words of both languages: the two automata read each symbol together. Neither is determinized.
    pub fn intersection(&self, other: &Self, budget: &Budget) -> Result<Product, LimitError> {
        self.paired_with(other, budget, |first, second, (p, q), next| {
            next.extend(first.targets(p, None).map(|to| (None, (to, q))));
            next.extend(second.targets(q, None).map(|to| (None, (p, to))));
            for step in first.moves(p).iter().filter(|step| step.symbol().is_some()) {
                next.extend(second.targets(q, step.symbol()).map(|to| (step.symbol(), (step.target(), to))));
            }
        })
    }

    /// All interleavings of a word of each language: either automaton may read the next symbol.
    pub fn shuffle(&self, other: &Self, budget: &Budget) -> Result<Product, LimitError> {
        self.paired_with(other, budget, |first, second, (p, q), next| {
            next.extend(first.moves(p).iter().map(|step| (step.symbol(), (step.target(), q))));
            next.extend(second.moves(q).iter().map(|step| (step.symbol(), (p, step.target()))));
        })
    }

    fn paired_with(
        &self,
        other: &Self,
        budget: &Budget,
        moves: impl Fn(&Self, &Self, (State, State), &mut Successors<(State, State)>),
    ) -> Result<Product, LimitError> {
        let (first, second) = self.over_joined_alphabet(other);
        let initial = first.initial_states().iter().flat_map(|&p| second.initial_states().iter().map(move |&q| (p, q)));
        let (nfa, pairs) = explore(first.alphabet(), initial, budget, |&(p, q), next| {
            moves(&first, &second, (p, q), next);
            Ok(first.is_accepting(p) && second.is_accepting(q))
        })?;
        Ok(Product { nfa, pairs })
    }
}
