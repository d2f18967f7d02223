//! Parts of words. Each of these is the same automaton with other initial or accepting states.

use crate::{Budget, LimitError, Nfa, State, Symbol};

impl Nfa {
    /// The words that complete this one to an accepted word: the same automaton, started where the word leads.
    pub fn residual(&self, word: &[Symbol]) -> Self {
        let mut run = self.run();
        for &symbol in word {
            run.read(symbol);
        }
        self.starting_at(run.active())
    }

    /// The words that begin an accepted word: every state accepts from which some word is accepted.
    pub fn prefixes(&self) -> Self {
        let live = self.live();
        self.accepting_at(|state| live[state.index()])
    }

    /// The words that end an accepted word: every state is initial that lies on an accepting run.
    pub fn suffixes(&self) -> Self {
        let useful = self.useful();
        self.starting_at(&self.states().filter(|state| useful[state.index()]).collect::<Vec<_>>())
    }

    /// The words that occur within an accepted word: every state that lies on an accepting run is initial and accepts.
    pub fn factors(&self) -> Self {
        let suffixes = self.suffixes();
        suffixes.accepting_at(|state| suffixes.is_initial(state))
    }

    /// The words u for which uv is accepted for some word v of `endings`: a state accepts if such a v is accepted from it.
    pub fn right_quotient(&self, endings: &Self, budget: &Budget) -> Result<Self, LimitError> {
        let all: Vec<State> = self.states().collect();
        let product = self.starting_at(&all).intersection(endings, budget)?;
        let live = product.nfa.live();
        let mut accepts = vec![false; self.state_count()];
        for pair in product.nfa.initial_states().iter().filter(|pair| live[pair.index()]) {
            accepts[product.pairs[pair.index()].0.index()] = true;
        }
        Ok(self.accepting_at(|state| accepts[state.index()]))
    }
}
