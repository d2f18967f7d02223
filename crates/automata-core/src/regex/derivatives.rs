//! Derivatives. The derivative of r by a matches the words w for which r matches aw.
//!
//! Brzozowski and Antimirov use the same rules, which give a derivative as a list of summands. Brzozowski's state is
//! their union, and Antimirov has a state for each. Terms are stored once, so a state is known again by its id.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Regex;
use super::terms::{Built, EMPTY, EPSILON, Id, Term, Terms};
use crate::automaton::explore;
use crate::budget::Steps;
use crate::{Budget, LimitError, Nfa, Symbol};

const STEPS_OF_A_LOOK_UP: usize = 20;

/// An automaton whose states are regexes: each matches the words that are accepted from it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Derivatives {
    /// The automaton. State 0 is the regex itself.
    pub nfa: Nfa,
    /// The regex of each state.
    pub states: Vec<Regex>,
}

impl Regex {
    /// Antimirov's NFA of partial derivatives. It has at most one state more than the regex has letters.
    pub fn antimirov(&self, budget: &Budget) -> Result<Derivatives, LimitError> {
        self.derive(true, budget)
    }

    /// Brzozowski's complete DFA of derivatives, taken up to associativity, commutativity and idempotence of union
    /// and the laws of ∅ and ε. It is finite, but not always minimal.
    pub fn derivatives(&self, budget: &Budget) -> Result<Derivatives, LimitError> {
        self.derive(false, budget)
    }

    fn derive(&self, partial: bool, budget: &Budget) -> Result<Derivatives, LimitError> {
        let mut deriver = Deriver {
            terms: Terms::clone(&self.terms),
            known: FxHashMap::default(),
            partial,
            budget,
            steps: Steps::default(),
        };
        let root = deriver.normalized(self.root)?;
        let (nfa, ids) = explore(&self.alphabet, [root], budget, |&id, next| {
            for symbol in self.alphabet.symbols() {
                next.extend(deriver.derivatives(id, symbol)?.into_iter().map(|derived| (Some(symbol), derived)));
            }
            Ok(deriver.terms.is_nullable(id))
        })?;
        let grown = Self { terms: Arc::new(deriver.terms), ..self.clone() };
        Ok(Derivatives { nfa, states: ids.into_iter().map(|id| grown.part(id)).collect() })
    }
}

struct Deriver<'a> {
    terms: Terms,
    known: FxHashMap<(Id, Symbol), Vec<Id>>,
    /// Whether the summands of a derivative stay apart. If not, there is always exactly one, which may be ∅.
    partial: bool,
    budget: &'a Budget,
    steps: Steps,
}

impl Deriver<'_> {
    /// In the form that derivatives have, so that a derivative equal to the regex is seen to be.
    fn normalized(&mut self, id: Id) -> Built {
        let term = self.terms.get(id).clone();
        let parts = term.parts().iter().map(|&part| self.normalized(part)).collect::<Result<Vec<_>, _>>()?;
        match term {
            Term::Concatenation(_) => self.terms.product(&parts),
            Term::Union(_) => self.terms.set(&parts),
            _ => self.terms.with_parts(&term, &parts),
        }
    }

    fn derivatives(&mut self, id: Id, symbol: Symbol) -> Result<Vec<Id>, LimitError> {
        self.steps.take(STEPS_OF_A_LOOK_UP + self.terms.take_steps(), self.budget)?;
        if let Some(known) = self.known.get(&(id, symbol)) {
            return Ok(known.clone());
        }
        let mut summands = Vec::new();
        match self.terms.get(id).clone() {
            Term::Symbol(own) if own == symbol => summands.push(EPSILON),
            Term::Empty | Term::Epsilon | Term::Symbol(_) => {}
            Term::Optional(part) => self.add_summands(part, symbol, &[], &mut summands)?,
            Term::Union(parts) => {
                for part in parts {
                    self.add_summands(part, symbol, &[], &mut summands)?;
                }
            }
            Term::Star(part) | Term::OneOrMore(part) => {
                let again = self.terms.add(Term::Star(part))?;
                self.add_summands(part, symbol, &[again], &mut summands)?;
            }
            Term::Concatenation(parts) => {
                for (at, &part) in parts.iter().enumerate() {
                    self.add_summands(part, symbol, &parts[at + 1..], &mut summands)?;
                    if !self.terms.is_nullable(part) {
                        break;
                    }
                }
            }
        }
        if self.partial {
            summands.sort_unstable();
            summands.dedup();
        } else {
            summands = vec![self.terms.set(&summands)?];
        }
        self.known.insert((id, symbol), summands.clone());
        Ok(summands)
    }

    /// Adds the derivatives of `part`, each followed by `rest`.
    fn add_summands(
        &mut self,
        part: Id,
        symbol: Symbol,
        rest: &[Id],
        summands: &mut Vec<Id>,
    ) -> Result<(), LimitError> {
        for derived in self.derivatives(part, symbol)?.into_iter().filter(|&derived| derived != EMPTY) {
            summands.push(self.terms.product(&[&[derived], rest].concat())?);
            self.budget.check_memory(self.terms.bytes() + 64 * self.known.len())?;
            self.steps.take(self.terms.take_steps(), self.budget)?;
        }
        Ok(())
    }
}
