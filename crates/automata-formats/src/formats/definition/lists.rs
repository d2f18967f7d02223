//! The rows around the transitions that may list the states, the alphabet, the start and the accepting states.

use std::ops::Range;

use automata_notation::text::{characters, is_one_character};
use rustc_hash::FxHashSet;

use super::census::{Census, name};
use super::row::{Row, tokens};
use crate::shared::names::is_nothing;
use crate::shared::vocabulary::Part;

/// Names that stand together: on a line or on one each, perhaps after their count.
#[derive(Clone)]
pub(super) struct List<'a> {
    /// Among the rows that are no transitions.
    pub(super) rows: Range<usize>,
    pub(super) names: Vec<&'a str>,
    /// Whether its first row is only the count.
    pub(super) has_count_row: bool,
    /// Whether a word that we do not know says what it is, which may be anything.
    pub(super) has_key: bool,
}

fn number(token: &str) -> Option<usize> {
    token.parse().ok()
}

fn is_known(token: &str, census: &Census) -> bool {
    census.states.contains(name(token)) || census.symbols.contains(name(token))
}

/// How many words stand before its names.
fn key_length(row: &Row, census: &Census) -> usize {
    let before_colon = row.text.split_once([':', '=']).map_or(0, |(key, _)| tokens(key).len());
    let is_word =
        |token: &&&str| token.chars().count() > 3 && token.chars().all(char::is_alphabetic) && !is_known(token, census);
    let length = row.tokens.iter().take_while(is_word).count().max(before_colon);
    let is_key = length < row.tokens.len() && !row.tokens[..length].iter().any(|token| is_known(token, census));
    if is_key { length } else { 0 }
}

pub(super) fn has_key(row: &Row, census: &Census) -> bool {
    key_length(row, census) > 0
}

/// Every way to take the rows from this one on for a list. The one that explains most comes first.
pub(super) fn starting_at<'a>(rows: &[&Row<'a>], first: usize, census: &Census) -> Vec<List<'a>> {
    let row = rows[first];
    let key = key_length(row, census);
    let list = |length: usize, names: &[&'a str], has_count_row| List {
        rows: first..first + length,
        names: names.iter().copied().filter(|token| !is_nothing(token) || is_known(token, census)).collect(),
        has_count_row,
        has_key: key > 0,
    };
    let is_alike = |other: &&&Row| other.part == row.part;
    let singles = |from: usize| {
        let mut seen = FxHashSet::default();
        let names =
            rows[from..].iter().take_while(is_alike).map_while(|row| <[&str; 1]>::try_from(&row.tokens[..]).ok());
        names.map(|[only]| only).take_while(|only| seen.insert(*only)).collect::<Vec<&str>>()
    };
    let mut lists = Vec::new();
    match row.tokens[key..] {
        _ if census.states.contains(row.text) && row.tokens.len() > 1 => lists.push(list(1, &[row.text], false)),
        [count] if number(count).is_some_and(|count| count > 0) => {
            let count = number(count).unwrap_or_default();
            let next = rows.get(first + 1).filter(is_alike).filter(|next| next.tokens.len() == count && count > 1);
            lists.extend(next.map(|next| list(2, &next.tokens, true)));
            lists.extend(singles(first + 1).get(..count).map(|names| list(count + 1, names, true)));
        }
        [count, ref names @ ..] if number(count) == Some(names.len()) && !names.is_empty() => {
            lists.push(list(1, names, false))
        }
        _ => {}
    }
    lists.push(list(1, &row.tokens[key..], false));
    let run = singles(first);
    let is_like_first = |token: &&&str| census.states.contains(name(token)) == census.states.contains(name(run[0]));
    let length = run.iter().take_while(is_like_first).count();
    lists.extend((length > 1).then(|| list(length, &run[..length], false)));
    lists
}

impl List<'_> {
    /// Whether it agrees with the transitions as this part. `is_state` also knows the states that have no transition.
    pub(super) fn fits(&self, part: Part, census: &Census, is_state: &impl Fn(&str, &Self) -> bool) -> bool {
        let listed: FxHashSet<&str> = self.names.iter().map(|token| name(token)).collect();
        let are_states = listed.iter().all(|name| is_state(name, self));
        listed.len() == self.names.len()
            && match part {
                Part::States => {
                    let has_symbol =
                        listed.iter().any(|name| census.symbols.contains(name) && !census.states.contains(name));
                    listed.len() > 1 && census.states.is_subset(&listed) && !has_symbol
                }
                Part::Alphabet => self.lists_symbols(census),
                Part::Initial => !listed.is_empty() && are_states,
                Part::Accepting => are_states,
                Part::Moves => false,
            }
    }

    /// Whether it is one state with numbers after it that are no states, as `q0 1 0` is.
    pub(super) fn has_flags(&self, census: &Census) -> bool {
        let is_flag = |token: &&str| number(token).is_some() && !census.states.contains(token);
        matches!(&self.names[..], [state, flags @ ..] if number(state).is_none() && !flags.is_empty() && flags.iter().all(is_flag))
    }

    /// One symbol may be missing, since it may stand for the empty word.
    fn lists_symbols(&self, census: &Census) -> bool {
        let listed: FxHashSet<String> = self.symbols(census).into_iter().collect();
        let missing: Vec<&str> = census.symbols.iter().copied().filter(|&used| !listed.contains(used)).collect();
        let is_other_state =
            |own: &String| census.states.contains(own.as_str()) && !census.symbols.contains(own.as_str());
        missing.len() < census.symbols.len()
            && missing.len() <= usize::from(listed.len() > 1)
            && missing.iter().all(|symbol| !census.states.contains(symbol))
            && !listed.iter().any(is_other_state)
    }

    /// Its names as symbols, which may be written together, as in `ab`.
    pub(super) fn symbols(&self, census: &Census) -> Vec<String> {
        match self.names[..] {
            [only] if !census.symbols.contains(name(only)) && !is_one_character(only) => characters(name(only)),
            _ => self.names.iter().map(|token| name(token).into()).collect(),
        }
    }
}
