use crate::{Move, Nfa, Partition, State};

impl Nfa {
    /// Ever finer partitions, of which the last is the coarsest bisimulation. The first parts accepting states from
    /// the others, and each next one parts states whose moves lead to different classes. ε counts as a symbol.
    ///
    /// Each takes time about linear in the moves, and there are at most as many as states.
    pub fn bisimulations(&self) -> impl Iterator<Item = Partition> {
        self.refinements_of(Partition::by_key(self.states().map(|state| self.is_accepting(state))))
    }

    pub(crate) fn refinements_of(&self, first: Partition) -> impl Iterator<Item = Partition> {
        std::iter::successors(Some(first), |last| {
            let signature = |state| {
                let mut moves: Vec<_> = self
                    .moves(state)
                    .iter()
                    .map(|step| Move::new(step.symbol(), State::new(last.class_of(step.target()))))
                    .collect();
                moves.sort_unstable();
                moves.dedup();
                (last.class_of(state), moves)
            };
            Some(Partition::by_key(self.states().map(signature))).filter(|next| next.class_count() > last.class_count())
        })
    }
}
