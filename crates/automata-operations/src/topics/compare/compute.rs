use automata_core::{Budget, Comparison, Dfa, PairWalk};
use automata_document::Machine;
use automata_report::MOST_STEPS;

use crate::Result;
use crate::common::naming::Naming;
use crate::common::words::{Word, capped};
use crate::topics::minimize::compute::minimal;

const MOST_LISTED_PAIRS: usize = 200_000;

pub(super) struct Compared {
    /// Over their joined alphabet.
    pub(super) machines: [Machine; 2],
    pub(super) comparison: Comparison,
    /// The pairs of states, if they are few enough to be steps.
    pub(super) short_walk: Option<PairWalk>,
}

/// Two minimal DFAs of one language. They are numbered by their first words, so states with equal numbers correspond.
pub(super) struct Correspondence {
    pub(super) minimal: [Machine; 2],
    pub(super) first_words: Vec<Option<Word>>,
}

impl Compared {
    pub(super) fn new([first, second]: [&Machine; 2], budget: &Budget) -> Result<Self> {
        let short_walk = PairWalk::until_decided(&first.nfa, &second.nfa, &capped(budget, MOST_STEPS)).ok();
        let comparison = match &short_walk {
            Some(walk) => walk.comparison(),
            None => first.nfa.compare(&second.nfa, budget)?,
        };
        let machines = [first.widened(second.alphabet()), second.widened(first.alphabet())];
        Ok(Self { machines, comparison, short_walk })
    }

    /// For each side, a word that it alone accepts.
    pub(super) fn witnesses(&self) -> [Option<&Word>; 2] {
        [self.comparison.only_in_first.as_ref(), self.comparison.only_in_second.as_ref()]
    }

    /// The pairs of states, if they can be listed at all.
    pub(super) fn long_walk(&self, budget: &Budget) -> Option<PairWalk> {
        let [first, second] = &self.machines;
        PairWalk::until_decided(&first.nfa, &second.nfa, &budget.clone().with_states(MOST_LISTED_PAIRS)).ok()
    }

    /// The two must be equivalent.
    pub(super) fn correspondence(&self, naming: Naming, budget: &Budget) -> Result<Correspondence> {
        let minimal = [minimal(&self.machines[0], naming, budget)?, minimal(&self.machines[1], naming, budget)?];
        let first_words = Dfa::from_nfa(&minimal[0].nfa, budget)?.access_words(budget)?;
        Ok(Correspondence { minimal, first_words })
    }
}
