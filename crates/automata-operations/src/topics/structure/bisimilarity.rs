//! Decides whether two automata are bisimilar, by refining the states of both together.

use automata_core::{Budget, LimitError, Move, Nfa, Partition, State};

pub(super) struct Bisimilarity {
    /// The first's states followed by the second's. A state of it is called joint.
    pub(super) both: Nfa,
    pub(super) classes: Partition,
    first_count: usize,
}

/// Why two initial states are in different classes.
pub(super) enum Difference {
    OnlyOneAccepts,
    /// `other` has no move on that symbol into that class.
    Unanswered {
        mover: State,
        step: Move,
        other: State,
    },
}

impl Bisimilarity {
    pub(super) fn new(first: &Nfa, second: &Nfa, budget: &Budget) -> Result<Self, LimitError> {
        let both = first.union(second);
        let classes = both.coarsest_bisimulation(budget)?;
        Ok(Self { both, classes, first_count: first.state_count() })
    }

    pub(super) fn joint(&self, side: usize, state: State) -> State {
        State::new(state.index() + side * self.first_count)
    }

    /// A joint state's side, and its number there.
    pub(super) fn own(&self, joint: State) -> (usize, State) {
        match joint.index().checked_sub(self.first_count) {
            None => (0, joint),
            Some(index) => (1, State::new(index)),
        }
    }

    /// The other side's initial states.
    pub(super) fn rivals(&self, joint: State) -> impl Iterator<Item = State> {
        self.both.initial_states().iter().copied().filter(move |&other| self.own(other).0 != self.own(joint).0)
    }

    /// An initial state that shares its class with no rival. The two are bisimilar if there is none.
    pub(super) fn unmatched_start(&self) -> Option<State> {
        let is_matched = |state| self.rivals(state).any(|rival| self.are_alike(state, rival));
        self.both.initial_states().iter().copied().find(|&state| !is_matched(state))
    }

    fn are_alike(&self, p: State, q: State) -> bool {
        self.classes.class_of(p) == self.classes.class_of(q)
    }

    pub(super) fn difference(&self, p: State, q: State) -> Difference {
        if self.both.is_accepting(p) != self.both.is_accepting(q) {
            return Difference::OnlyOneAccepts;
        }
        for (mover, other) in [(p, q), (q, p)] {
            for &step in self.both.moves(mover) {
                if !self.both.targets(other, step.symbol()).any(|to| self.are_alike(to, step.target())) {
                    return Difference::Unanswered { mover, step, other };
                }
            }
        }
        unreachable!("states that agree on accepting and answer each other's transitions are in one class")
    }
}
