//! Refinement round by round. A state's *signature* is its class with the classes that its moves lead to, and the
//! next round's classes are the states with equal signatures. A round that adds no class is the end.

use crate::{Dfa, Nfa, Partition};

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
        self.refinements_of(Partition::by_key(self.states().map(|state| self.is_accepting(state))))
    }

    /// The same rounds, from any first partition.
    pub(crate) fn refinements_of(&self, first: Partition) -> impl Iterator<Item = Partition> {
        std::iter::successors(Some(first), |last| {
            let signature = |state| {
                let mut moves: Vec<_> =
                    self.moves(state).iter().map(|step| (step.symbol(), last.class_of(step.target()))).collect();
                moves.sort_unstable();
                moves.dedup();
                (last.class_of(state), moves)
            };
            Some(Partition::by_key(self.states().map(signature))).filter(|next| next.class_count() > last.class_count())
        })
    }
}
