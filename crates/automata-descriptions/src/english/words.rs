//! Tells the words of a sentence from symbols and variables.

use automata_notation::english::CARDINALS;

use super::grammar::GRAMMAR;
use super::tokens::Token;
use crate::characters::USUAL_NUMBER_NAMES;

/// From the first on.
pub(super) const ORDINALS: [&str; 12] = [
    "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth", "eleventh",
    "twelfth",
];

/// Twenty is among the cardinals.
pub(super) const TENS: [&str; 7] = ["thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"];

pub(crate) fn known_words() -> impl Iterator<Item = &'static str> {
    GRAMMAR.vocabulary.iter().chain(&CARDINALS).chain(&TENS).chain(&ORDINALS).copied()
}

pub(crate) fn is_known_word(word: &str) -> bool {
    let word = word.to_ascii_lowercase();
    GRAMMAR.vocabulary.contains(word.as_str())
        || [&CARDINALS[..], &TENS, &ORDINALS].iter().any(|list| list.contains(&word.as_str()))
}

/// Whether the grammar has it. A lone letter does not count.
pub(crate) fn is_english(token: &Token) -> bool {
    is_known_word(&token.text) && token.is_free && !token.is_quoted && !token.has_apostrophe_s
}

/// Whether it looks like a word of some human language, and not like `abba`, `xyz` or `ijk`.
pub(crate) fn is_wordy(token: &Token) -> bool {
    let is_made_of = |letters: &str| token.text.chars().all(|letter| letters.contains(letter));
    token.is_free
        && !token.is_quoted
        && token.text.chars().count() >= 3
        && token.text.chars().all(char::is_alphabetic)
        && !is_made_of("abcdeuvwxyzRU")
        && !is_made_of("stuvwxyzR")
        && !is_made_of(USUAL_NUMBER_NAMES)
}

/// Whether it is the start of a word of the grammar, or a long one with a slip.
pub(crate) fn is_near_english(token: &Token) -> bool {
    let typed = token.text.to_ascii_lowercase();
    GRAMMAR
        .vocabulary
        .iter()
        .any(|word| word.starts_with(&typed) || (word.len() > 6 && strsim::damerau_levenshtein(word, &typed) <= 2))
}

/// Whether signs end here.
pub(crate) fn is_prose(token: &Token) -> bool {
    (is_english(token) || is_wordy(token) || token.has_apostrophe_s) && !token.is("mod") && !token.is("pmod")
}
