//! Decides membership in a pattern exactly, or says that it could not.
//!
//! Each variable has a range of values. A search halves the ranges, and drops a choice as soon as interval arithmetic
//! shows that the length or a condition is wrong for all of it, or the word's start does not fit.

use std::collections::BTreeSet;

use automata_core::Symbol;

use crate::interval::Interval;
use crate::language::Meter;
use crate::outline::{Stretch, has_outline};
use crate::pattern::{Condition, Factor, Pattern, Term};
use crate::{Error, Result};

/// A variable that nothing bounds is followed this far past the word's length.
const HORIZON: i64 = 4096;
/// The same in listing words, which can fall back on trying each word.
const LISTING_HORIZON: i64 = 64;
const LONGEST_COMPARED: usize = 1 << 20;

#[derive(Clone)]
struct Choice<'a> {
    pattern: &'a Pattern,
    ranges: Vec<Interval>,
    /// The word variables whose letters are known.
    words: Vec<Option<Vec<usize>>>,
}

/// How far a word could be matched.
enum Match {
    Fails,
    /// It fits as far as the ranges say what must come.
    Open,
    UpTo(usize),
}

/// Three-valued "and".
fn all(verdicts: impl Iterator<Item = Option<bool>>) -> Option<bool> {
    let mut result = Some(true);
    for verdict in verdicts {
        match verdict {
            Some(false) => return verdict,
            None => result = None,
            Some(true) => {}
        }
    }
    result
}

impl<'a> Choice<'a> {
    fn new(pattern: &'a Pattern) -> Self {
        let ranges =
            pattern.variables.iter().map(|variable| Interval { low: variable.least, ..Interval::NATURAL }).collect();
        let mut choice = Self { pattern, ranges, words: vec![None; pattern.variables.len()] };
        // Lower bounds such as m ≥ 2 come first: without them n·m would never bound n.
        for variable in 0..choice.ranges.len() {
            let mut range = choice.ranges[variable];
            while range.low < 64 && {
                choice.ranges[variable] = Interval::of(range.low);
                choice.holds() == Some(false)
            } {
                range.low += 1;
            }
            choice.ranges[variable] = range;
        }
        choice
    }

    fn term(&self, term: &Term) -> Interval {
        match term {
            Term::Number(number) => Interval::of(*number),
            Term::Variable(variable) => self.ranges[*variable],
            Term::Count { variable, letter } => match &self.words[*variable] {
                Some(word) => Interval::of(word.iter().filter(|&known| known == letter).count() as i64),
                None => Interval { low: 0, ..self.ranges[*variable] },
            },
            Term::Factorial(inner) => self.term(inner).factorial(),
            Term::Binary(sign, left, right) => {
                let operation = match sign {
                    '+' => Interval::plus,
                    '-' => Interval::minus,
                    '*' => Interval::times,
                    '%' => Interval::modulo,
                    _ => Interval::power,
                };
                operation(self.term(left), self.term(right))
            }
        }
    }

    fn length(&self, factors: &[Factor]) -> Interval {
        let one = |factor: &Factor| match factor {
            Factor::Letter(_) => Interval::of(1),
            Factor::Word { variable, .. } => self.ranges[*variable],
            Factor::Repeat(inner, times) => self.length(inner).times(self.term(times).as_count()),
        };
        factors.iter().map(one).fold(Interval::of(0), Interval::plus)
    }

    /// The word that factors spell, if everything in them is known and it has at most `most` letters.
    fn spell(&self, factors: &[Factor], most: usize) -> Option<Vec<usize>> {
        if self.length(factors).exact().filter(|&length| length as u64 <= most as u64)? == 0 {
            return Some(Vec::new());
        }
        let one = |factor: &Factor| match factor {
            Factor::Letter(letter) => Some(vec![*letter]),
            _ if self.length(std::slice::from_ref(factor)).exact() == Some(0) => Some(Vec::new()),
            Factor::Word { variable, reversed: false } => self.words[*variable].clone(),
            Factor::Word { variable, reversed: true } => {
                Some(self.words[*variable].as_ref()?.iter().rev().copied().collect())
            }
            Factor::Repeat(inner, times) => Some(self.spell(inner, most)?.repeat(self.term(times).exact()? as usize)),
        };
        factors.iter().map(one).collect::<Option<Vec<_>>>().map(|parts| parts.concat())
    }

    fn condition(&self, condition: &Condition) -> Option<bool> {
        let not = |verdict: Option<bool>| verdict.map(|verdict| !verdict);
        match condition {
            Condition::Compare(left, sign, right) => {
                let (left, right) = (self.term(left), self.term(right));
                match sign {
                    '=' => left.equals(right),
                    '≠' => not(left.equals(right)),
                    '<' => left.is_below(right),
                    '>' => right.is_below(left),
                    '≥' => not(left.is_below(right)),
                    _ => not(right.is_below(left)),
                }
            }
            Condition::SameWord(left, right) if self.length(left).equals(self.length(right)) == Some(false) => {
                Some(false)
            }
            Condition::SameWord(left, right) => {
                Some(self.spell(left, LONGEST_COMPARED)? == self.spell(right, LONGEST_COMPARED)?)
            }
            Condition::Prime(term) => self.term(term).is_prime(),
            Condition::Not(inner) => not(self.condition(inner)),
            Condition::All(parts) => all(parts.iter().map(|part| self.condition(part))),
            Condition::Any(parts) => not(all(parts.iter().map(|part| not(self.condition(part))))),
        }
    }

    fn holds(&self) -> Option<bool> {
        all(self.pattern.conditions.iter().map(|condition| self.condition(condition)))
    }

    /// Matches factors from a position, and learns the word variables on the way.
    fn fit(&mut self, factors: &[Factor], word: &[usize], mut at: usize) -> Match {
        for factor in factors {
            match factor {
                Factor::Letter(letter) if word.get(at) == Some(letter) => at += 1,
                Factor::Letter(_) => return Match::Fails,
                Factor::Word { variable, reversed } => {
                    let Some(length) = self.ranges[*variable].exact() else { return Match::Open };
                    let Some(part) = word.get(at..at.saturating_add(usize::try_from(length).unwrap_or(usize::MAX)))
                    else {
                        return Match::Fails;
                    };
                    let part: Vec<usize> = if *reversed { part.iter().rev().copied().collect() } else { part.to_vec() };
                    let allowed = self.pattern.variables[*variable].letters.as_deref().unwrap_or_default();
                    at += part.len();
                    if !part.iter().all(|letter| allowed.contains(letter))
                        || *self.words[*variable].get_or_insert_with(|| part.clone()) != part
                    {
                        return Match::Fails;
                    }
                }
                Factor::Repeat(inner, times) => {
                    let times = self.term(times).as_count();
                    for _ in 0..times.low {
                        match self.fit(inner, word, at) {
                            Match::UpTo(end) if end == at => break,
                            Match::UpTo(end) => at = end,
                            other => return other,
                        }
                    }
                    if times.exact().is_none() && self.length(inner).exact() != Some(0) {
                        return Match::Open;
                    }
                }
            }
        }
        Match::UpTo(at)
    }

    /// False only if no values in the ranges spell the word.
    fn may_spell(&self, word: &[usize], meter: &Meter) -> Result<bool> {
        // One open variable is soon settled by the length alone.
        if self.ranges.iter().filter(|range| range.exact().is_none()).count() < 2 {
            return Ok(true);
        }
        meter.spend(self.pattern.body.len() * word.len() / 32)?;
        let stretch = |factor: &Factor| {
            let whole = std::slice::from_ref(factor);
            let (unit, times) = match factor {
                Factor::Repeat(inner, times) => (&inner[..], self.term(times).as_count()),
                _ => (whole, Interval::of(1)),
            };
            match self.spell(unit, word.len()).filter(|unit| !unit.is_empty()) {
                None => Stretch { unit: None, times: self.length(whole) },
                unit => Stretch { unit, times },
            }
        };
        Ok(has_outline(word, self.pattern.body.iter().map(stretch)))
    }

    /// Puts both halves of a variable's range on the stack, the lower on top. False if it was too far out to follow.
    fn halve(&self, variable: usize, horizon: i64, stack: &mut Vec<Self>) -> bool {
        let range = self.ranges[variable];
        if !range.is_bounded() && range.low > horizon {
            return false;
        }
        let middle = if range.is_bounded() { range.low.midpoint(range.high) } else { 2 * range.low + 3 };
        for half in [Interval { low: middle + 1, ..range }, Interval { high: middle, ..range }] {
            let mut next =
                Self { pattern: self.pattern, ranges: self.ranges.clone(), words: vec![None; self.words.len()] };
            next.ranges[variable] = half;
            stack.push(next);
        }
        true
    }

    fn open_variable(&self) -> Option<usize> {
        let open = || (0..self.ranges.len()).filter(|&variable| self.ranges[variable].exact().is_none());
        open().find(|&variable| self.pattern.variables[variable].in_body).or_else(|| open().next())
    }

    fn may_have_length(&self, length: usize) -> bool {
        self.length(&self.pattern.body).equals(Interval::of(length as i64)) != Some(false)
            && self.holds() != Some(false)
    }
}

impl Pattern {
    fn symbols(&self, letters: &[usize]) -> Vec<Symbol> {
        letters.iter().filter_map(|&letter| self.alphabet.symbol(&self.letters[letter])).collect()
    }

    /// Values of the variables that give this word, as in "n = 2", or none if it is not in the language.
    pub fn solve(&self, word: &[Symbol], meter: &Meter) -> Result<Option<Vec<String>>> {
        let letter_of: Vec<Option<usize>> =
            self.alphabet.names().map(|name| self.letters.iter().position(|letter| letter == name)).collect();
        let Some(word) = word.iter().map(|symbol| letter_of[symbol.index()]).collect::<Option<Vec<usize>>>() else {
            return Ok(None);
        };
        let (mut stack, mut is_exhaustive) = (vec![Choice::new(self)], true);
        while let Some(mut choice) = stack.pop() {
            meter.spend(1)?;
            if !choice.may_have_length(word.len()) {
                continue;
            }
            meter.spend(word.len() / 64)?;
            let is_whole = match choice.fit(&self.body, &word, 0) {
                Match::Open if choice.may_spell(&word, meter)? => false,
                Match::UpTo(end) if end == word.len() => true,
                _ => continue,
            };
            match choice.holds() {
                Some(false) => {}
                Some(true) if is_whole => return Ok(Some(self.values(&choice))),
                _ => {
                    is_exhaustive &= choice
                        .open_variable()
                        .is_some_and(|variable| choice.halve(variable, HORIZON + 4 * word.len() as i64, &mut stack))
                }
            }
        }
        if is_exhaustive { Ok(None) } else { Err(Error::Undecided) }
    }

    fn values(&self, choice: &Choice) -> Vec<String> {
        let named = self.variables.iter().enumerate().filter(|(_, variable)| variable.name.is_alphabetic());
        let value = |(index, variable): (usize, &crate::pattern::Variable)| match &choice.words[index] {
            Some(word) => Some(format!(
                "{} = {}",
                variable.name,
                automata_document::word::show(&self.symbols(word), &self.alphabet, 'ε')
            )),
            None => variable.letters.is_none().then(|| format!("{} = {}", variable.name, choice.ranges[index].low)),
        };
        named.filter_map(value).collect()
    }

    /// The first words of one length, or none if there are too many values of the variables to go through.
    pub(crate) fn words_of_length(
        &self,
        length: usize,
        most: usize,
        meter: &Meter,
    ) -> Result<Option<Vec<Vec<Symbol>>>> {
        let mut found = BTreeSet::new();
        let mut stack = vec![Choice::new(self)];
        while let Some(mut choice) = stack.pop() {
            meter.spend(1)?;
            if !choice.may_have_length(length) {
                continue;
            }
            if let Some(variable) = choice.open_variable().filter(|&variable| self.variables[variable].in_body) {
                if !choice.halve(variable, LISTING_HORIZON + 4 * length as i64, &mut stack) {
                    return Ok(None);
                }
                continue;
            }
            let slots: Vec<(usize, &[usize])> = (0..self.variables.len())
                .filter_map(|index| Some((index, self.variables[index].letters.as_deref()?)))
                .collect();
            let size = |index: usize| choice.ranges[index].low.min(length as i64) as usize;
            // A variable that is repeated no times may be longer than the word. Cut short, it cannot judge the conditions.
            let is_cut = slots.iter().any(|&(index, _)| choice.ranges[index].low > length as i64);
            let places: Vec<(usize, &[usize])> =
                slots.iter().flat_map(|&(index, letters)| std::iter::repeat_n((index, letters), size(index))).collect();
            let (mut digits, mut members) = (vec![0; places.len()], 0);
            loop {
                meter.spend(1 + length / 16)?;
                slots.iter().for_each(|&(index, _)| choice.words[index] = Some(Vec::new()));
                places.iter().zip(&digits).for_each(|(&(index, letters), &digit)| {
                    choice.words[index].iter_mut().for_each(|word| word.push(letters[digit]))
                });
                let word = choice
                    .spell(&self.body, length)
                    .filter(|word| word.len() == length && (is_cut || choice.holds() != Some(false)))
                    .map(|word| self.symbols(&word));
                if let Some(word) = word
                    && (found.contains(&word) || self.solve(&word, meter)?.is_some())
                {
                    members += 1;
                    found.insert(word);
                }
                // With one word variable the count runs through the words in order, so the first members are enough.
                let Some(place) = (0..places.len())
                    .rfind(|&place| digits[place] + 1 < places[place].1.len())
                    .filter(|_| members < most || !self.counts_in_order())
                else {
                    break;
                };
                digits[place] += 1;
                digits[place + 1..].fill(0);
            }
        }
        Ok(Some(found.into_iter().take(most).collect()))
    }

    /// Whether there is one word variable, and its first occurrence is not reversed.
    fn counts_in_order(&self) -> bool {
        fn first_is_reversed(factors: &[Factor]) -> Option<bool> {
            factors.iter().find_map(|factor| match factor {
                Factor::Letter(_) => None,
                Factor::Word { reversed, .. } => Some(*reversed),
                Factor::Repeat(inner, _) => first_is_reversed(inner).map(|_| true),
            })
        }
        self.variables.iter().filter(|variable| variable.letters.is_some()).count() == 1
            && first_is_reversed(&self.body) == Some(false)
    }

    /// The one word that the pattern is when a variable has a value.
    pub fn spell_with(&self, name: char, value: usize, most: usize) -> Result<Vec<Symbol>> {
        if self.variables.iter().any(|variable| variable.name != name || variable.letters.is_some()) {
            return Err(Error::OtherVariable { name });
        }
        let choice = Choice {
            pattern: self,
            ranges: vec![Interval::of(value as i64); self.variables.len()],
            words: vec![None; self.variables.len()],
        };
        let word = choice.spell(&self.body, most).filter(|_| choice.holds() == Some(true));
        word.map(|word| self.symbols(&word)).ok_or_else(|| {
            let is_too_long = choice.length(&self.body).low as u64 > most as u64;
            if is_too_long { Error::TooLong { name, value, most } } else { Error::NoWord { name, value } }
        })
    }
}
