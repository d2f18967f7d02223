//! Compares languages word by word, as far as a budget goes.

use automata_core::{Budget, Symbol};

use crate::{Language, Meter, Result, all_words};

const MOST_WORDS: usize = 20_000;
pub const LONGEST_COMPARED: usize = 120;

pub struct Differences {
    /// A word that only the first has, and one that only the second has.
    pub words: [Option<Vec<Symbol>>; 2],
    /// Every word up to this length was tried.
    pub exact_to: Option<usize>,
}

/// Both must be over one alphabet. After the short words it tries a few long ones of each language.
pub fn differences(first: &Language, second: &Language, longest: Option<usize>, budget: &Budget) -> Differences {
    let meter = Meter::for_budget(budget);
    let mut found = Differences { words: [None, None], exact_to: None };
    let test = |word: Vec<Symbol>, found: &mut Differences| -> Result<()> {
        let verdicts = (first.contains(&word, &meter)?, second.contains(&word, &meter)?);
        if verdicts.0 != verdicts.1 {
            found.words[usize::from(verdicts.1)].get_or_insert(word);
        }
        Ok(())
    };
    found.exact_to = Some(longest.unwrap_or(LONGEST_COMPARED));
    for (tried, word) in all_words(&first.alphabet).enumerate() {
        let length = word.len();
        let is_done = length > longest.unwrap_or(LONGEST_COMPARED)
            || (longest.is_none() && (tried > MOST_WORDS || found.words.iter().any(Option::is_some)));
        if is_done || found.words.iter().all(Option::is_some) || test(word, &mut found).is_err() {
            found.exact_to = length.checked_sub(1);
            break;
        }
    }
    if longest.is_none() && found.words == [None, None] {
        let probes = Meter::new(400_000);
        let lengths = found.exact_to.unwrap_or(0) + 1..=LONGEST_COMPARED;
        let samples =
            lengths.flat_map(|length| [first, second].map(|language| language.words_of_length(length, 3, &probes)));
        for word in samples.map_while(Result::ok).flatten() {
            if test(word, &mut found).is_err() || found.words != [None, None] {
                break;
            }
        }
    }
    found
}
