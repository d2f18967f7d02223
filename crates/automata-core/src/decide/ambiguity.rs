//! Ambiguity, as emptiness of an automaton that follows two runs on the same word and accepts if they differ.
//!
//! Without ε-moves, two runs differ once they are in different states. With them, one and the same run could look like
//! two, if one copy takes an ε-move a moment before the other. So while the runs are [`Runs::Together`] they take
//! ε-moves in step, and part by taking different ones, or by the second staying behind until the next symbol.

use super::first_word::first_word;
use crate::{Budget, LimitError, Nfa, State, Symbol};

/// How two runs on the same word stand to each other.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Runs {
    /// The same moves so far.
    Together,
    /// They parted when the first took an ε-move, so the second may take none before the next symbol.
    SecondWaits,
    Apart,
}

impl Nfa {
    /// The first word with two different accepting runs, or `None` if the automaton is unambiguous.
    ///
    /// Runs that differ only in their ε-moves count as different. It visits up to 2n² + n pairs of states.
    pub fn ambiguous_word(&self, budget: &Budget) -> Result<Option<Vec<Symbol>>, LimitError> {
        if self.is_deterministic() {
            return Ok(None);
        }
        let nfa = self.trimmed();
        let pair = |p: State, q: State, runs| (p, q, if runs == Runs::Together && p == q { runs } else { Runs::Apart });
        let starts = nfa.initial_states();
        budget.check_table(starts.len().saturating_mul(starts.len()), 3)?;
        let initial = starts.iter().flat_map(|&p| starts.iter().map(move |&q| pair(p, q, Runs::Together)));
        first_word(initial, budget, |&(p, q, runs), next| {
            for step in nfa.moves(p) {
                let (symbol, to) = (step.symbol(), step.target());
                // Both move.
                if symbol.is_some() || runs == Runs::Together {
                    next.extend(nfa.targets(q, symbol).map(|other| (symbol, pair(to, other, runs))));
                }
                // The first takes an ε-move alone.
                if symbol.is_none() {
                    next.push((None, (to, q, if runs == Runs::Apart { runs } else { Runs::SecondWaits })));
                }
            }
            // The second takes an ε-move alone.
            if runs == Runs::Apart {
                next.extend(nfa.targets(q, None).map(|other| (None, (p, other, runs))));
            }
            Ok(runs != Runs::Together && nfa.is_accepting(p) && nfa.is_accepting(q))
        })
    }
}
