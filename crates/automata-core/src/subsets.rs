use crate::subset_space::{SetTable, SubsetSpace};
use crate::{Budget, Dfa, LimitError, Nfa, State};

/// The subset construction: a complete DFA, and the set of the NFA's states behind each of its states.
///
/// States are numbered as a student filling in the table row by row would find them. State 0 is the ε-closure of
/// the initial states, and ∅ is a state if some word leads to it. There can be 2ⁿ of them.
#[derive(Clone, Debug)]
pub struct Subsets {
    dfa: Dfa,
    sets: SetTable,
}

impl Subsets {
    /// Builds the subsets that can be reached from the start.
    pub fn new(nfa: &Nfa, budget: &Budget) -> Result<Self, LimitError> {
        Self::finish(nfa, SubsetSpace::new(nfa, budget)?, budget)
    }

    fn finish(nfa: &Nfa, mut space: SubsetSpace, budget: &Budget) -> Result<Self, LimitError> {
        let mut next = 0;
        while next < space.len() {
            space.row(nfa, State::new(next), budget)?;
            next += 1;
        }
        let SubsetSpace { sets, accepting, table, .. } = space;
        Ok(Self { dfa: Dfa { alphabet: nfa.alphabet().clone(), table, accepting, start: State(0) }, sets })
    }

    /// The resulting DFA.
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    /// The resulting DFA, without the subsets.
    pub fn into_dfa(self) -> Dfa {
        self.dfa
    }

    /// The NFA's states that one of the DFA's states stands for, in order.
    pub fn subset(&self, state: State) -> Vec<State> {
        self.sets.get(state).to_vec()
    }
}
