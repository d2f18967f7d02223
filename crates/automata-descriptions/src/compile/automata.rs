//! Builds a formula's two automata: of the words that surely meet it, and of those that possibly do.

use automata_core::{Alphabet, Budget, Dfa, LimitError, NfaBuilder, Symbol};

use super::counters::Counters;
use super::formula::Formula;
use crate::error::Inexact;
use crate::product::product;
use crate::tree::Tree;
use crate::truth::Truth;

/// Once something is "maybe", a DFA is unlikely, and not worth a wait.
const MOST_HOPEFUL_STATES: usize = 30_000;

type Result<T> = std::result::Result<T, LimitError>;

pub(super) struct Compiler<'a> {
    tree: &'a Tree,
    /// The letters, and then the markers.
    marked: Alphabet,
    reach: i64,
    budget: Budget,
    /// Whether the budget has been lowered.
    is_hopeful: bool,
}

/// Both are minimal.
#[derive(Clone)]
struct Bounds {
    sure: Dfa,
    /// None if it is the same.
    possible: Option<Dfa>,
}

impl Bounds {
    fn new(sure: Dfa, possible: Dfa) -> Self {
        Self { possible: (possible != sure).then_some(possible), sure }
    }

    fn exact(dfa: &Dfa) -> Self {
        Self { sure: dfa.minimize(), possible: None }
    }

    fn possible(&self) -> &Dfa {
        self.possible.as_ref().unwrap_or(&self.sure)
    }

    fn negated(&self) -> Self {
        Self::new(self.possible().complement(), self.sure.complement())
    }
}

impl<'a> Compiler<'a> {
    pub(super) fn new(tree: &'a Tree, markers: usize, reach: i64, budget: &Budget) -> Self {
        let marked = Alphabet::new((0..tree.alphabet.len() + markers).map(|symbol| format!("{symbol:09}")));
        let mut compiler = Self {
            tree,
            marked,
            reach: reach.min(MOST_HOPEFUL_STATES as i64),
            budget: budget.clone(),
            is_hopeful: false,
        };
        if reach > 0 {
            compiler.lower_budget();
        }
        compiler
    }

    /// The minimal DFA, if every word either surely meets the formula or surely does not.
    pub(super) fn exact_dfa(mut self, formula: &Formula) -> Result<std::result::Result<Dfa, Inexact>> {
        let bounds = match self.bounds(formula) {
            Err(LimitError::States(most)) if self.is_hopeful => return Ok(Err(Inexact::Unpromising(most))),
            bounds => bounds?,
        };
        // No marker is left, and the letters have the same numbers in both alphabets.
        let unmarked = |dfa: &Dfa| {
            let next = |&state: &_, symbol| dfa.next(state, symbol);
            Dfa::from_fn(&self.tree.alphabet, dfa.start(), next, |&state| dfa.is_accepting(state), &self.budget)
                .map(|dfa| dfa.minimize())
        };
        let sure = unmarked(&bounds.sure)?;
        let is_exact = bounds.possible.as_ref().map(unmarked).transpose()?.is_none_or(|possible| possible == sure);
        Ok(is_exact.then_some(sure).ok_or(Inexact::NotFound))
    }

    fn lower_budget(&mut self) {
        if self.budget.states() > MOST_HOPEFUL_STATES {
            self.budget = self.budget.clone().with_steps(self.budget.steps()).with_states(MOST_HOPEFUL_STATES);
            self.is_hopeful = true;
        }
    }

    fn counters(&self) -> Counters<'_> {
        Counters { tree: self.tree, marked: &self.marked, reach: self.reach, budget: &self.budget }
    }

    fn constant(&self, truth: Truth) -> Result<Bounds> {
        let everything = |accepts: bool| Dfa::from_fn(&self.marked, (), |(), _| (), |()| accepts, &self.budget);
        Ok(Bounds::new(everything(truth == Truth::Yes)?, everything(truth != Truth::No)?))
    }

    fn bounds(&mut self, formula: &Formula) -> Result<Bounds> {
        let bounds = match formula {
            Formula::Constant(truth) => self.constant(*truth)?,
            Formula::Test(test) => {
                let mut has_doubt = false;
                let is_sure = |truth| {
                    has_doubt |= truth == Truth::Maybe;
                    truth == Truth::Yes
                };
                let sure = Bounds::exact(&self.counters().test(test, is_sure)?);
                if has_doubt {
                    Bounds::new(sure.sure, self.counters().test(test, |truth| truth != Truth::No)?.minimize())
                } else {
                    sure
                }
            }
            Formula::Within(segment, nfa) => Bounds::exact(&self.counters().within(*segment, nfa)?),
            Formula::Not(inner) => self.bounds(inner)?.negated(),
            Formula::All(parts) => self.joined(self.constant(Truth::Yes)?, parts, |left, right| left && right)?,
            Formula::Any(parts) => self.joined(self.constant(Truth::No)?, parts, |left, right| left || right)?,
            Formula::Iff(left, right) => {
                let (left, right) = (self.bounds(left)?, self.bounds(right)?);
                let both = self.product(&left, &right, |left, right| left && right)?;
                let neither = self.product(&left.negated(), &right.negated(), |left, right| left && right)?;
                self.product(&both, &neither, |left, right| left || right)?
            }
            Formula::Exists(markers, inner) => {
                // With the markers' order first, the products need not provide for any other.
                let in_order = Bounds::exact(&self.counters().in_order(markers)?);
                let parts =
                    if let Formula::All(parts) = &**inner { &parts[..] } else { std::slice::from_ref(&**inner) };
                let Bounds { sure, possible } = self.joined(in_order, parts, |left, right| left && right)?;
                let sure = self.erased(&sure, markers)?;
                let possible = possible.map_or(Ok(sure.clone()), |possible| self.erased(&possible, markers))?;
                Bounds::new(sure, possible)
            }
        };
        if bounds.possible.is_some() {
            self.lower_budget();
        }
        Ok(bounds)
    }

    fn joined(&mut self, mut so_far: Bounds, parts: &[Formula], rule: fn(bool, bool) -> bool) -> Result<Bounds> {
        for part in parts {
            let part = self.bounds(part)?;
            so_far = self.product(&so_far, &part, rule)?;
        }
        Ok(so_far)
    }

    /// The rule must be monotone, as "and" and "or" are.
    fn product(&self, left: &Bounds, right: &Bounds, rule: fn(bool, bool) -> bool) -> Result<Bounds> {
        let sure = product(&left.sure, &right.sure, rule, &self.budget)?;
        if left.possible.is_none() && right.possible.is_none() {
            return Ok(Bounds { sure, possible: None });
        }
        Ok(Bounds::new(sure, product(left.possible(), right.possible(), rule, &self.budget)?))
    }

    /// The words that are accepted with these markers put in somewhere. The result passes over them.
    fn erased(&self, dfa: &Dfa, markers: &[usize]) -> Result<Dfa> {
        let is_erased = |symbol: Symbol| {
            symbol.index().checked_sub(self.tree.alphabet.len()).is_some_and(|marker| markers.contains(&marker))
        };
        let mut builder = NfaBuilder::new(self.marked.clone());
        for from in dfa.states() {
            builder.add_state(dfa.is_accepting(from));
            for (symbol, to) in dfa.moves(from) {
                if is_erased(symbol) {
                    builder.add_move(from, None, to);
                }
                builder.add_move(from, Some(symbol), if is_erased(symbol) { from } else { to });
            }
        }
        builder.mark_initial(dfa.start());
        builder.build().trimmed().minimal_dfa(&self.budget)
    }
}
