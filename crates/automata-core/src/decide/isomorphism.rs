//! Isomorphism of automata, by refining and guessing.
//!
//! Both automata are put side by side, and their states are parted by whatever a renaming must keep: being initial or
//! accepting, and the classes that moves lead to and come from. A class with more states of one automaton than of the
//! other rules a renaming out. If each class has one state of each, they are the renaming. Otherwise we guess one
//! state's image, give the two a class of their own, refine again, and go back if that fails.

use std::rc::Rc;

use crate::budget::Steps;
use crate::{Budget, LimitError, Nfa, Partition, State};

impl Nfa {
    /// A renaming of states that turns this automaton into the other, as the image of each state, if there is one.
    /// Symbols that no move reads do not matter.
    ///
    /// It refines both automata together by their moves, and guesses only where that leaves a choice.
    pub fn isomorphism(&self, other: &Self, budget: &Budget) -> Result<Option<Vec<State>>, LimitError> {
        let count = self.state_count();
        if count != other.state_count() || self.move_count() != other.move_count() {
            return Ok(None);
        }
        let both = self.union(other);
        let backwards = both.reversed();
        let by_role = Partition::by_key(both.states().map(|state| (both.is_initial(state), both.is_accepting(state))));
        let (mut cases, mut steps) = (0, Steps::default());
        // Each entry is a partition of both automata's states, and a pair that is guessed to correspond.
        let mut untried = vec![(Rc::new(by_role), None)];
        while let Some((coarse, guess)) = untried.pop() {
            let is_guessed = |state| guess.is_some_and(|pair: [State; 2]| pair.contains(&state));
            let mut classes = Partition::by_key(both.states().map(|state| (coarse.class_of(state), is_guessed(state))));
            // Refine by the moves in and the moves out in turn, until neither adds a class.
            let mut class_count = usize::MAX;
            while classes.class_count() != class_count {
                class_count = classes.class_count();
                cases += count;
                budget.check_cases(cases)?;
                classes = backwards.refined(&both, &classes, &mut steps, budget)?;
                classes = both.refined(&backwards, &classes, &mut steps, budget)?;
            }
            let members = classes.classes();
            // A class's states are in order, so this automaton's come first.
            let is_balanced =
                |class: &Vec<State>| 2 * class.partition_point(|state| state.index() < count) == class.len();
            if !members.iter().all(is_balanced) {
                continue;
            }
            let Some(open) = members.iter().find(|class| class.len() > 2) else {
                let image = |state| State::new(members[classes.class_of(state)][1].index() - count);
                return Ok(Some(self.states().map(image).collect()));
            };
            let classes = Rc::new(classes);
            for &image in open[open.len() / 2..].iter().rev() {
                untried.push((classes.clone(), Some([open[0], image])));
            }
        }
        Ok(None)
    }
}
