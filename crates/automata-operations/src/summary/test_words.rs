//! Checks the words that an item must accept or reject.

use automata_core::{Alphabet, Symbol};
use automata_document::Item;
use automata_messages::{Text, msg};
use automata_notation::word;
use automata_vocabulary::summary::{Outcome, TestWord};

use crate::Result;
use crate::common::words::judge;

/// The words that the item must accept, and those that it must reject.
pub(super) fn check(
    item: &Item,
    alphabet: &Alphabet,
    contains: impl Fn(&[Symbol]) -> Result<bool>,
) -> [Vec<TestWord>; 2] {
    [(&item.accept, true), (&item.reject, false)].map(|(lines, is_wanted)| {
        let words = lines.iter().flat_map(|line| words_of(line, alphabet));
        let outcome = |word| outcome(judge(word, alphabet, &contains), is_wanted);
        words.map(|word| TestWord { word: word.into(), outcome: outcome(word) }).collect()
    })
}

/// A line may be a list, such as `{11, 110}`. A sign that is or may be part of a word separates nothing.
fn words_of<'a>(line: &'a str, alphabet: &Alphabet) -> Vec<&'a str> {
    let is_free = |sign: char| alphabet.names().all(|name| !name.contains(sign));
    let inside = line.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).filter(|_| is_free('{'));
    let splits_at_spaces = word::separator(alphabet).is_empty();
    let is_mark = |sign: char| (",;".contains(sign) || (sign.is_whitespace() && splits_at_spaces)) && is_free(sign);
    let trimmed = |word: &'a str| if is_free(' ') { word.trim() } else { word };
    let words: Vec<&str> = inside.unwrap_or(line).split(is_mark).map(trimmed).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { vec![line] } else { words }
}

fn outcome(judged: Result<(bool, Option<Text>)>, is_wanted: bool) -> Outcome {
    match judged {
        Ok((_, Some(reason))) if is_wanted => Outcome::Failed(reason),
        Ok((_, Some(reason))) => Outcome::Doubtful(reason),
        Ok((is_accepted, None)) if is_accepted == is_wanted => Outcome::Passed,
        Ok((true, None)) => Outcome::Failed(msg!("summary-word-accepted")),
        Ok((false, None)) => Outcome::Failed(msg!("summary-word-rejected")),
        Err(error) => Outcome::Failed(error.message),
    }
}
