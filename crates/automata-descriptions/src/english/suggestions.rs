//! Says where a sentence could not be followed, and what could stand there.

use automata_core::Alphabet;
use automata_errors::Offer;
use automata_messages::{Text, excerpt, msg};
use automata_notation::TextError;
use automata_notation::english::CARDINALS;

use super::chart::{Failure, Stuck, translate};
use super::grammar::Terminal;
use super::tokens::{Token, tokens};
use super::words::{ORDINALS, is_english, is_wordy};
use crate::characters::{characters, with_subscripted_names};
use crate::error::{Refusal, RefusalKind};

const MOST_OFFERS: usize = 8;

/// What is offered wherever the grammar can go on with it, the most useful first.
#[rustfmt::skip]
const PHRASES: &[&str] = &[
    "that", "contains", "does not contain", "begins with", "ends with", "starts with", "at least", "at most", "exactly",
    "an even number of", "an odd number of", "no two consecutive", "even length", "odd length", "the number of",
    "the length is", "every", "the third symbol from the end is", "the first and last symbols are",
    "binary numbers divisible by", "strings that", "is immediately followed by", "is immediately preceded by", "even",
    "odd", "divisible by", "a multiple of", "more than", "fewer than", "is even", "is odd", "is at least",
    "is divisible by", "of length", "with", "whose length is", "in which", "block of",
    "prefix has", "substring of length", "odd position is", "even position is", "as a substring", "as a subsequence",
    "occurrences of", "symbol is", "from the end is", "the same", "different", "least", "most", "number of",
    "length is", "followed by", "preceded by", "contain", "begin with", "end with", "and", "or", "but", "except",
    "then", "over {0, 1}", "over {a, b}",
];

pub(crate) fn refusal(failure: &Failure, source: &str, tokens: &[Token], declared: &Alphabet) -> Refusal {
    let Failure::Stuck(stuck) = failure else {
        return TextError::new(msg!("description-too-many-readings"), 0..source.len()).into();
    };
    let sentence = Sentence { source, declared, stuck };
    let Some(token) = tokens.get(stuck.at) else {
        let end = tokens.last().map_or(0, |last| last.span.end);
        let mut phrases: Vec<&str> = sentence.phrases(end, "").collect();
        if phrases.is_empty() && sentence.wanted().is_none() {
            phrases.extend(sentence.words());
        }
        let offers = sentence.offers(end..end, phrases);
        let message = sentence.wanted().unwrap_or(msg!("description-unfinished"));
        return Refusal { offers, kind: RefusalKind::Unfinished, ..TextError::new(message, end..end).into() };
    };
    let typed = token.text.to_ascii_lowercase();
    if token.span.end == source.len()
        && !token.has_apostrophe_s
        && !token.is_quoted
        && typed.chars().all(char::is_alphabetic)
    {
        let mut completions: Vec<&str> = sentence.phrases(token.span.start, &typed).collect();
        let is_new = |word: &&str| completions.iter().all(|phrase| phrase.split(' ').next() != Some(word));
        let words: Vec<&str> = sentence.words().filter(|word| word.starts_with(&typed)).filter(is_new).collect();
        completions.extend(words);
        if !completions.is_empty() {
            let error = TextError::new(msg!("description-unfinished"), token.span.clone());
            return Refusal {
                offers: sentence.offers(token.span.clone(), completions),
                kind: RefusalKind::Unfinished,
                ..error.into()
            };
        }
    }
    let word = excerpt(&source[token.span.clone()]);
    let is_unknown = is_wordy(token) && !is_english(token);
    let nearest = if is_english(token) { Vec::new() } else { sentence.nearest(&typed) };
    let message = match (is_unknown, nearest.is_empty()) {
        (true, false) => msg!("description-misspelled-word", word),
        (true, true) => msg!("description-unknown-word", word),
        (false, _) => msg!("description-misplaced-word", word),
    };

    let is_slip = !nearest.is_empty();
    // A word that is known was meant, and another in its place would change the language.
    let phrases = if is_slip || is_english(token) { nearest } else { sentence.phrases(token.span.start, "").collect() };
    let mut offers = sentence.offers(token.span.clone(), phrases);
    // One that only leads to the next error is no help.
    offers.retain(|offer| is_slip || sentence.is_followed(&offer.text));
    Refusal { offers, ..TextError::new(message, token.span.clone()).into() }
}

struct Sentence<'a> {
    source: &'a str,
    declared: &'a Alphabet,
    stuck: &'a Stuck,
}

impl Sentence<'_> {
    /// Says what is missing, where that is no word of the grammar.
    fn wanted(&self) -> Option<Text> {
        let has = |terminal| self.stuck.terminals.contains(&terminal);
        // Where a condition may start, nearly anything fits.
        match (has(Terminal::Formula), has(Terminal::Word), has(Terminal::PluralWord), has(Terminal::Numeral)) {
            (true, ..) => None,
            (_, true, true, false) => Some(msg!("description-missing-plural")),
            (_, true, ..) => Some(msg!("description-missing-word")),
            (.., true) => Some(msg!("description-missing-number")),
            (_, _, true, _) => Some(msg!("description-missing-plural")),
            _ => None,
        }
    }

    /// The words that could stand where it is stuck.
    fn words(&self) -> impl Iterator<Item = &'static str> {
        let if_wanted =
            |terminal, words: &'static [&str]| if self.stuck.terminals.contains(&terminal) { words } else { &[] };
        let words =
            [&self.stuck.words[..], if_wanted(Terminal::Numeral, &CARDINALS), if_wanted(Terminal::Ordinal, &ORDINALS)];
        words.concat().into_iter().filter(|word| word.len() > 1 && word.is_ascii())
    }

    fn nearest(&self, typed: &str) -> Vec<&'static str> {
        let most = if typed.len() > 6 { 2 } else { usize::from(typed.len() > 2) };
        // A slip is seldom in the first letter, and without this "rejects" would be near "detects".
        let alike = self.words().filter(|word| typed.len() < 5 || word.chars().next() == typed.chars().next());
        let distances = alike.map(|word| (strsim::damerau_levenshtein(typed, word), word));
        let mut near: Vec<(usize, &str)> = distances.filter(|&(distance, _)| distance <= most).collect();
        near.sort_unstable();
        near.dedup();
        near.into_iter().map(|(_, word)| word).take(3).collect()
    }

    /// Those that start with some letters, and that the grammar follows to their end if they stand at a place.
    fn phrases(&self, place: usize, begun: &str) -> impl Iterator<Item = &'static str> {
        let could_start = move |phrase: &&str| {
            phrase.starts_with(begun) && self.stuck.words.iter().any(|word| phrase.split(' ').next() == Some(word))
        };
        let is_followed = move |phrase: &&str| self.is_followed(&format!("{} {phrase}", &self.source[..place]));
        PHRASES.iter().copied().filter(could_start).filter(is_followed).take(MOST_OFFERS)
    }

    /// Whether the grammar follows a text to its end.
    fn is_followed(&self, text: &str) -> bool {
        let tokens = tokens(&with_subscripted_names(characters(text)));
        match translate(&tokens, self.declared) {
            Ok(_) => true,
            Err(Failure::Stuck(stuck)) => stuck.at == tokens.len(),
            Err(Failure::TooIntricate) => false,
        }
    }

    /// The text with each phrase in a place.
    fn offers(&self, place: std::ops::Range<usize>, phrases: Vec<&str>) -> Vec<Offer> {
        let (before, after) = (&self.source[..place.start], &self.source[place.end..]);
        let space = if place.is_empty() && !before.ends_with(' ') { " " } else { "" };
        let after = if after.trim().is_empty() { " " } else { after };
        let offer = |phrase: &str| Offer { label: phrase.into(), text: format!("{before}{space}{phrase}{after}") };
        phrases.into_iter().take(MOST_OFFERS).map(offer).collect()
    }
}
