//! The coarsest bisimulation, without the rounds on the way.
//!
//! A round of `rounds` looks at all states, and a chain needs as many rounds as it has states. But a state's signature
//! changes only if one of its targets has moved to a new block, so only those states are looked at here. As in
//! Hopcroft's algorithm it is the smaller part that moves, and so no state moves more than log₂ n times.

use super::blocks::Blocks;
use crate::budget::Steps;
use crate::{Budget, LimitError, Nfa, Partition, State};

const STEPS_OF_A_STATE: usize = 60;
const STEPS_OF_A_MOVE: usize = 10;

impl Nfa {
    /// The last of [`Nfa::bisimulations`], in about O(m·log n) time for n states with m moves, if none has very many.
    pub fn coarsest_bisimulation(&self, budget: &Budget) -> Result<Partition, LimitError> {
        let first = Partition::by_key(self.states().map(|state| self.is_accepting(state)));
        self.refined(&self.reversed(), &first, &mut Steps::default(), budget)
    }

    /// The same within any first partition. `backwards` is this automaton, turned round.
    pub(crate) fn refined(
        &self,
        backwards: &Self,
        first: &Partition,
        steps: &mut Steps,
        budget: &Budget,
    ) -> Result<Partition, LimitError> {
        let mut blocks = Blocks::new(first);
        let mut unsettled: Vec<State> = self.states().collect();
        let (mut new_blocks, mut moved) = (Vec::new(), Vec::new());
        while !unsettled.is_empty() {
            let mut signed = Vec::new();
            for state in unsettled.drain(..) {
                steps.take(STEPS_OF_A_STATE + STEPS_OF_A_MOVE * self.moves(state).len(), budget)?;
                signed.push((self.signature(state, |state| blocks.block_of(state)), state));
            }
            signed.sort_unstable();
            // Each signature names a new block, so no state that was not looked at has it.
            for alike in signed.chunk_by(|a, b| a.0 == b.0) {
                for &(_, state) in alike {
                    blocks.mark(state);
                }
                blocks.split(&mut new_blocks);
            }
            for block in new_blocks.drain(..) {
                blocks.copy_into(block, &mut moved);
                unsettled.extend(moved.iter().flat_map(|&state| backwards.moves(state)).map(|step| step.target()));
            }
            unsettled.sort_unstable();
            unsettled.dedup();
        }
        Ok(blocks.into_partition())
    }
}
