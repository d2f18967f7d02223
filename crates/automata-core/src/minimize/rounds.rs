//! Refinement round by round. A state's *signature* is its class with the classes that its moves lead to, and the
//! next round's classes are the states with equal signatures. A round that adds no class is the end.

use crate::{Dfa, Nfa, Partition, State, Symbol};

impl Dfa {
    /// Moore's partitions ~₀, ~₁, …, up to the last that is new. In ~ᵢ, two states share a class if no word of at
    /// most i symbols tells them apart. Each takes time linear in the table.
    pub fn refinements(&self) -> impl Iterator<Item = Partition> {
        std::iter::successors(Some(Partition::by_key(self.accepting.iter())), |last| {
            let signature = |state| -> Vec<usize> {
                std::iter::once(&state).chain(self.row(state)).map(|&state| last.class_of(state)).collect()
            };
            Some(Partition::by_key(self.states().map(signature))).filter(|next| next.class_count() > last.class_count())
        })
    }
}

impl Nfa {
    /// Ever finer partitions, of which the last is the coarsest bisimulation. The first parts accepting states from
    /// the others, and each next one parts states whose moves lead to different classes. ε counts as a symbol.
    ///
    /// Each takes time about linear in the moves, and there are at most as many as states.
    pub fn bisimulations(&self) -> impl Iterator<Item = Partition> {
        let first = Partition::by_key(self.states().map(|state| self.is_accepting(state)));
        std::iter::successors(Some(first), |last| {
            let signatures = self.states().map(|state| self.signature(state, |state| last.class_of(state)));
            Some(Partition::by_key(signatures)).filter(|next| next.class_count() > last.class_count())
        })
    }

    pub(super) fn signature(
        &self,
        state: State,
        class_of: impl Fn(State) -> usize,
    ) -> (usize, Vec<(Option<Symbol>, usize)>) {
        let mut moves: Vec<_> = self.moves(state).iter().map(|step| (step.symbol(), class_of(step.target()))).collect();
        moves.sort_unstable();
        moves.dedup();
        (class_of(state), moves)
    }
}
