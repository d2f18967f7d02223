//! Words that show what a language is like.

use automata_core::{Alphabet, Budget, Comparison, Nfa, Symbol};
use automata_messages::Text;
use automata_notation::word::{self, WordError};

/// What must be quick looks at no more subsets than this.
pub(crate) const QUICK_STATES: usize = 4000;

pub(crate) type Word = Vec<Symbol>;

/// A word cut into u, v and w, by the lengths of u and uv.
#[derive(Clone, Copy)]
pub(crate) struct Split {
    pub(crate) u: usize,
    pub(crate) uv: usize,
}

impl Split {
    pub(crate) fn parts(self, word: &[Symbol]) -> [&[Symbol]; 3] {
        [&word[..self.u], &word[self.u..self.uv], &word[self.uv..]]
    }

    pub(crate) fn length_of_v(self) -> usize {
        self.uv - self.u
    }

    pub(crate) fn pumped(self, word: &[Symbol], times: usize) -> Word {
        let [u, v, w] = self.parts(word);
        [u, &v.repeat(times), w].concat()
    }
}

/// The same budget with at most this many states, for work that should give up early.
pub(crate) fn capped(budget: &Budget, states: usize) -> Budget {
    budget.clone().with_states(budget.states().min(states))
}

/// The same with at most this many steps.
pub(crate) fn hurried(budget: &Budget, steps: u64) -> Budget {
    budget.clone().with_steps(budget.steps().min(steps))
}

/// The first accepted words, and whether they are all.
pub(crate) fn first_words(nfa: &Nfa, count: usize, budget: &Budget) -> (Vec<Word>, bool) {
    let found: Vec<_> = nfa.words(&budget.clone().with_memory(32 << 20)).take(count + 1).collect();
    let are_all = found.len() <= count && found.iter().all(Result::is_ok);
    (found.into_iter().take(count).map_while(Result::ok).collect(), are_all)
}

/// The first word on which two languages differ: a shortest, and the alphabetically first of those.
pub fn first_difference(comparison: Comparison) -> Option<Word> {
    [comparison.only_in_first, comparison.only_in_second]
        .into_iter()
        .flatten()
        .min_by_key(|word| (word.len(), word.clone()))
}

/// Whether a typed word is in a language, and why not if a symbol is to blame.
pub(crate) fn judge(
    text: &str,
    alphabet: &Alphabet,
    contains: impl Fn(&[Symbol]) -> crate::Result<bool>,
) -> crate::Result<(bool, Option<Text>)> {
    match word::parse(text, alphabet) {
        Ok(word) => Ok((contains(&word)?, None)),
        Err(foreign @ WordError::Foreign { .. }) => Ok((false, Some(foreign.message()))),
        Err(error) => Err(error.into()),
    }
}
