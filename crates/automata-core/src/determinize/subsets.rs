use super::subset_space::{Sets, SubsetSpace};
use crate::{Budget, Dfa, LimitError, Nfa, State};

/// The subset construction: a complete DFA, and the set of the NFA's states behind each of its states.
///
/// States are numbered as a student filling in the table row by row would find them. State 0 is the ε-closure of
/// the initial states, and ∅ is a state if some word leads to it. There can be 2ⁿ of them.
#[derive(Clone, Debug)]
pub struct Subsets {
    dfa: Dfa,
    sets: Sets,
}

impl Subsets {
    /// Builds the subsets that can be reached from the start.
    pub fn new(nfa: &Nfa, budget: &Budget) -> Result<Self, LimitError> {
        Self::finish(nfa, SubsetSpace::new(nfa, budget)?, budget)
    }

    /// Builds all 2ⁿ subsets, or with ε-moves all the ε-closed ones. The reachable ones come first.
    pub fn all(nfa: &Nfa, budget: &Budget) -> Result<Self, LimitError> {
        let count = u32::try_from(nfa.state_count()).ok().and_then(|states| 1_usize.checked_shl(states));
        let count = count.filter(|&count| count <= budget.states()).ok_or(LimitError::States(budget.states()))?;
        let mut space = SubsetSpace::new(nfa, budget)?;
        space.expand_all(budget)?;
        for bits in 0..count {
            let mut members = nfa.states().filter(|state| (bits >> state.index()) & 1 == 1).collect();
            space.number(&mut members, budget)?;
        }
        Self::finish(nfa, space, budget)
    }

    fn finish(nfa: &Nfa, mut space: SubsetSpace, budget: &Budget) -> Result<Self, LimitError> {
        Ok(Self { dfa: space.take_dfa(nfa.alphabet(), budget)?, sets: space.sets })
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
        self.sets.members(state)
    }
}
