//! The least pumping length.
//!
//! Whether a word can be pumped within its first p symbols depends on that prefix and on which ending follows. Pumping
//! a split of the prefix leads the DFA through finitely many states, and the split fails if the ending is rejected
//! from one of them. So for each prefix the bad endings form a regular language, whose first word can be searched for.
//! p grows until no prefix of p symbols has a bad ending.

use rustc_hash::FxHashSet;

use super::first_word::first_word;
use crate::budget::Steps;
use crate::{Budget, Dfa, LimitError, State, Symbol};

/// The least p ≥ 1 such that every accepted word of at least p symbols is some uvw, with |uv| ≤ p and v ≠ ε, for
/// which every uvⁱw is accepted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PumpingLength {
    /// That p.
    pub length: usize,
    /// An accepted word that shows that p − 1 is too small, unless p is 1.
    pub witness: Option<Vec<Symbol>>,
}

const STEPS_OF_A_CASE: usize = 40;
const STEPS_OF_A_MEMBER: usize = 5;

/// What the whole search has spent.
#[derive(Default)]
struct Effort {
    cases: usize,
    steps: Steps,
}

impl Effort {
    fn add(&mut self, cases: usize, further_steps: usize, budget: &Budget) -> Result<(), LimitError> {
        self.cases += cases;
        budget.check_cases(self.cases)?;
        self.steps.take(STEPS_OF_A_CASE * cases + further_steps, budget)
    }
}

impl Dfa {
    /// Finds the least pumping length exactly. The problem is hard: it may try every path without a repeated state.
    pub fn least_pumping_length(&self, budget: &Budget) -> Result<PumpingLength, LimitError> {
        let dfa = self.minimize();
        let live = dfa.to_nfa().live();
        let mut effort = Effort::default();
        let mut least = PumpingLength { length: 1, witness: None };
        // A word that cannot be pumped within p + 1 symbols cannot be within p either, so these only need extending.
        let mut prefixes = vec![Vec::new()];
        loop {
            let mut longer = Vec::new();
            let mut witness: Option<Vec<Symbol>> = None;
            for prefix in &prefixes {
                for symbol in dfa.alphabet().symbols() {
                    let prefix = [prefix.as_slice(), &[symbol]].concat();
                    if !live[dfa.read(dfa.start(), &prefix).index()] {
                        continue;
                    }
                    if let Some(rest) = dfa.unpumpable_ending(&prefix, &mut effort, budget)? {
                        if witness.as_ref().is_none_or(|known| prefix.len() + rest.len() < known.len()) {
                            witness = Some([prefix.as_slice(), &rest].concat());
                        }
                        longer.push(prefix);
                    }
                }
            }
            if witness.is_none() {
                return Ok(least);
            }
            least = PumpingLength { length: least.length + 1, witness };
            prefixes = longer;
        }
    }

    /// The first ending that makes an accepted word in which no part of this prefix can be pumped.
    fn unpumpable_ending(
        &self,
        prefix: &[Symbol],
        effort: &mut Effort,
        budget: &Budget,
    ) -> Result<Option<Vec<Symbol>>, LimitError> {
        // For each split, the states that the pumped prefixes lead to. An ending must be rejected from one of each.
        let mut splits: Vec<Vec<State>> = Vec::new();
        for end in 1..=prefix.len() {
            for start in 0..end {
                let mut orbit = FxHashSet::default();
                let mut state = self.read(self.start(), &prefix[..start]);
                while orbit.insert(state) {
                    state = self.read(state, &prefix[start..end]);
                }
                effort.add(
                    1 + orbit.len() * prefix.len() / 16,
                    orbit.len() * (STEPS_OF_A_MEMBER + prefix.len()),
                    budget,
                )?;
                // The pumped part is a loop, so this split works whatever follows.
                if orbit.len() == 1 {
                    return Ok(None);
                }
                splits.push(orbit.into_iter().map(|state| self.read(state, &prefix[end..])).collect());
            }
        }
        // Read endings from the word's own state and from all those states at once.
        let start = (self.read(self.start(), prefix), as_sets(splits));
        let mut held = 0;
        first_word([start], budget, |(own, splits), next| {
            let (width, members) = (self.alphabet().len(), splits.iter().map(Vec::len).sum::<usize>());
            effort.add(width * splits.len(), width * members * STEPS_OF_A_MEMBER, budget)?;
            held += members;
            budget.check_table(held, 1)?;
            // Once a split's states have all merged, they share the word's own verdict for good.
            if splits.iter().all(|states| states.len() > 1) {
                for (symbol, to) in self.moves(*own) {
                    let moved =
                        splits.iter().map(|states| states.iter().map(|&state| self.next(state, symbol)).collect());
                    next.push((Some(symbol), (to, as_sets(moved.collect()))));
                }
            }
            Ok(self.is_accepting(*own)
                && splits.iter().all(|states| states.iter().any(|&state| !self.is_accepting(state))))
        })
    }
}

/// In one canonical order, so that equal sets of sets are one state of the search.
fn as_sets(mut lists: Vec<Vec<State>>) -> Vec<Vec<State>> {
    for list in &mut lists {
        list.sort_unstable();
        list.dedup();
    }
    lists.sort_unstable();
    lists.dedup();
    lists
}
