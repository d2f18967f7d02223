use std::cell::Cell;
use std::rc::Rc;

use automata_core::{Alphabet, Budget, LimitError, Nfa, Symbol};

use crate::{Pattern, Result};

const LONGEST_LISTED: usize = 300;

/// Whether a word is in a combination of two languages, given whether it is in each.
pub type Rule = fn(bool, bool) -> bool;

/// Counts the cases of a search, and stops it at a limit.
pub struct Meter {
    limit: usize,
    spent: Cell<usize>,
}

impl Meter {
    pub fn new(limit: usize) -> Self {
        Self { limit, spent: Cell::new(0) }
    }

    pub fn for_budget(budget: &Budget) -> Self {
        Self::new(budget.states().saturating_mul(4))
    }

    pub(crate) fn spend(&self, cases: usize) -> Result<()> {
        self.spent.set(self.spent.get().saturating_add(cases));
        if self.spent.get() > self.limit { Err(LimitError::Cases(self.limit).into()) } else { Ok(()) }
    }
}

/// A language that is known only by which words are in it.
pub struct Language {
    pub alphabet: Alphabet,
    shape: Shape,
}

enum Shape {
    Pattern(Pattern),
    Regular(Rc<Nfa>),
    Complement(Rc<Language>),
    /// Both are over this language's alphabet.
    Combined(Rc<Language>, Rc<Language>, Rule),
    /// For each symbol its image, or none if that has a symbol which the inner language lacks.
    Preimage(Rc<Language>, Vec<Option<Vec<Symbol>>>),
    /// The same words over more symbols.
    Widened(Rc<Language>),
}

/// The first words of a language.
pub struct Listing {
    pub words: Vec<Vec<Symbol>>,
    /// If the search ended before it had enough: the number of lengths, from 0, that it had been through.
    pub searched: Option<usize>,
}

/// Every word, in order.
pub fn all_words(alphabet: &Alphabet) -> impl Iterator<Item = Vec<Symbol>> + use<> {
    words_from(alphabet.len(), 0)
}

fn words_from(symbols: usize, length: usize) -> impl Iterator<Item = Vec<Symbol>> {
    let first = (symbols > 0 || length == 0).then(|| vec![Symbol::new(0); length]);
    std::iter::successors(first, move |word| {
        let mut next = word.clone();
        match word.iter().rposition(|symbol| symbol.index() + 1 < symbols) {
            Some(place) => {
                next[place] = Symbol::new(word[place].index() + 1);
                next[place + 1..].fill(Symbol::new(0));
            }
            None => next = vec![Symbol::new(0); word.len() + 1],
        }
        (symbols > 0).then_some(next)
    })
}

fn translated(word: &[Symbol], from: &Alphabet, to: &Alphabet) -> Option<Vec<Symbol>> {
    word.iter().map(|&symbol| to.symbol(from.name(symbol))).collect()
}

impl Language {
    pub fn of_pattern(pattern: Pattern) -> Self {
        Self { alphabet: pattern.alphabet.clone(), shape: Shape::Pattern(pattern) }
    }

    pub fn of_nfa(nfa: Rc<Nfa>) -> Self {
        Self { alphabet: nfa.alphabet().clone(), shape: Shape::Regular(nfa) }
    }

    pub fn complement(inner: Rc<Self>) -> Self {
        Self { alphabet: inner.alphabet.clone(), shape: Shape::Complement(inner) }
    }

    pub fn widened(self: Rc<Self>, alphabet: &Alphabet) -> Rc<Self> {
        if self.alphabet == *alphabet {
            self
        } else {
            Rc::new(Self { alphabet: alphabet.clone(), shape: Shape::Widened(self) })
        }
    }

    pub fn combined(first: Rc<Self>, second: Rc<Self>, rule: Rule) -> Self {
        let alphabet = first.alphabet.join(&second.alphabet);
        Self { shape: Shape::Combined(first.widened(&alphabet), second.widened(&alphabet), rule), alphabet }
    }

    pub fn preimage(inner: Rc<Self>, alphabet: Alphabet, images: &[Vec<String>]) -> Self {
        let images =
            images.iter().map(|image| image.iter().map(|name| inner.alphabet.symbol(name)).collect()).collect();
        Self { alphabet, shape: Shape::Preimage(inner, images) }
    }

    pub fn pattern(&self) -> Option<&Pattern> {
        if let Shape::Pattern(pattern) = &self.shape { Some(pattern) } else { None }
    }

    pub fn contains(&self, word: &[Symbol], meter: &Meter) -> Result<bool> {
        meter.spend(1 + word.len() / 64)?;
        match &self.shape {
            Shape::Pattern(pattern) => Ok(pattern.solve(word, meter)?.is_some()),
            Shape::Regular(nfa) => Ok(nfa.accepts(word)),
            Shape::Complement(inner) => Ok(!inner.contains(word, meter)?),
            Shape::Combined(first, second, rule) => {
                Ok(rule(first.contains(word, meter)?, second.contains(word, meter)?))
            }
            Shape::Widened(inner) => {
                translated(word, &self.alphabet, &inner.alphabet).map_or(Ok(false), |word| inner.contains(&word, meter))
            }
            Shape::Preimage(inner, images) => {
                let Some(parts) =
                    word.iter().map(|symbol| images[symbol.index()].as_deref()).collect::<Option<Vec<_>>>()
                else {
                    return Ok(false);
                };
                meter.spend(parts.iter().map(|part| part.len()).sum::<usize>() / 16)?;
                inner.contains(&parts.concat(), meter)
            }
        }
    }

    /// Whether its words can be found without trying every word.
    fn is_generated(&self) -> bool {
        match &self.shape {
            Shape::Pattern(_) | Shape::Regular(_) => true,
            Shape::Widened(inner) => inner.is_generated(),
            _ => false,
        }
    }

    /// The first words of one length.
    pub fn words_of_length(&self, length: usize, most: usize, meter: &Meter) -> Result<Vec<Vec<Symbol>>> {
        let members = |candidates: &mut dyn Iterator<Item = Vec<Symbol>>| {
            candidates
                .filter_map(|word| self.contains(&word, meter).map(|is_member| is_member.then_some(word)).transpose())
                .take(most)
                .collect()
        };
        let by_trying_all =
            || members(&mut words_from(self.alphabet.len(), length).take_while(|word| word.len() == length));
        match &self.shape {
            Shape::Pattern(pattern) => pattern.words_of_length(length, most, meter)?.map_or_else(by_trying_all, Ok),
            Shape::Regular(nfa) => {
                meter.spend(length * (1 + nfa.state_count() / 4))?;
                let budget = Budget::default();
                let mut ruler = automata_core::NfaBuilder::new(self.alphabet.clone());
                for read in 0..=length {
                    let state = ruler.add_state(read == length);
                    self.alphabet
                        .symbols()
                        .filter(|_| read < length)
                        .for_each(|symbol| ruler.add_move(state, Some(symbol), automata_core::State::new(read + 1)));
                }
                ruler.mark_initial(automata_core::State::new(0));
                nfa.intersection(&ruler.build(), &budget)?
                    .nfa
                    .words(&budget)
                    .take(most)
                    .map(|word| meter.spend(1 + length / 4).and(word.map_err(Into::into)))
                    .collect()
            }
            Shape::Widened(inner) => Ok(inner
                .words_of_length(length, most, meter)?
                .iter()
                .filter_map(|word| translated(word, &inner.alphabet, &self.alphabet))
                .collect()),
            // If every member is in one side, that side's words are the only candidates. A pattern tends to have fewer.
            Shape::Combined(first, second, rule) if !rule(false, false) => {
                let sides = [(first, !rule(false, true)), (second, !rule(true, false))]
                    .into_iter()
                    .filter(|(side, covers)| *covers && side.is_generated());
                let side = sides.map(|(side, _)| side).min_by_key(|side| side.pattern().is_none());
                match side {
                    Some(side) => members(&mut side.words_of_length(length, usize::MAX, meter)?.into_iter()),
                    None => by_trying_all(),
                }
            }
            _ => by_trying_all(),
        }
    }

    pub fn first_words(&self, count: usize, meter: &Meter) -> Listing {
        let mut words = Vec::new();
        for length in 0..=LONGEST_LISTED {
            match self.words_of_length(length, count - words.len(), meter) {
                Ok(more) => words.extend(more),
                Err(_) => return Listing { words, searched: Some(length) },
            }
            if words.len() == count {
                return Listing { words, searched: None };
            }
        }
        Listing { words, searched: Some(LONGEST_LISTED + 1) }
    }
}
