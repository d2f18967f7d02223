//! Equivalence without a product and without determinizing.

use std::borrow::Cow;

use super::hopcroft_karp::are_equal;
use super::inclusion::first_differences;
use crate::{Budget, Comparison, LimitError, Nfa};

impl Nfa {
    /// Decides whether two automata accept the same words, with a witness for each direction in which they do not.
    ///
    /// Equal DFAs take nearly linear time, by Hopcroft and Karp's union-find. Otherwise each inclusion is searched
    /// with antichains, from both ends of the word. That often needs only a few of an NFA's subsets. Minimizing both
    /// automata runs beside that search, so it never takes more than a few times as long as that would.
    ///
    /// ```
    /// use automata_core::{Budget, Regex};
    ///
    /// let [some, any] = ["aa*", "a*"].map(|text| text.parse::<Regex>().unwrap().thompson().nfa);
    /// let comparison = some.compare(&any, &Budget::default())?;
    /// assert_eq!((comparison.only_in_first, comparison.only_in_second), (None, Some(vec![])));
    /// # Ok::<(), automata_core::LimitError>(())
    /// ```
    pub fn compare(&self, other: &Self, budget: &Budget) -> Result<Comparison, LimitError> {
        let alphabet = self.alphabet().join(other.alphabet());
        let [first, second] = [self, other].map(|nfa| {
            if *nfa.alphabet() == alphabet { Cow::Borrowed(nfa) } else { Cow::Owned(nfa.widened(&alphabet)) }
        });
        if first.is_deterministic() && second.is_deterministic() && are_equal(&first, &second) {
            return Ok(Comparison { alphabet, only_in_first: None, only_in_second: None });
        }
        let [only_in_first, only_in_second] = first_differences(&first, &second, budget)?;
        Ok(Comparison { alphabet, only_in_first, only_in_second })
    }
}
