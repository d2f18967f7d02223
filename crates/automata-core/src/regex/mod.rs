//! Regular expressions, and the ways between them and automata.
//!
//! ```
//! use automata_core::{Budget, Dfa, Regex};
//!
//! let budget = Budget::default();
//! let regex: Regex = "(a+b)*abb".parse()?;
//! let minimal = Dfa::from_nfa(&regex.glushkov(&budget)?.nfa, &budget)?.minimize();
//! assert_eq!(minimal.state_count(), 4);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod derivatives;
mod eliminate;
mod parse;
mod positions;
mod print;
mod simplify;
mod terms;
mod thompson;
mod tokens;

use std::fmt;
use std::sync::Arc;

pub use derivatives::Derivatives;
pub use eliminate::{Elimination, EliminationStep, Node};
pub use parse::{ParseError, Parsed, Plus};
pub use positions::Positions;
pub use thompson::{Fragment, Thompson};

use crate::Alphabet;
use terms::{Id, Term, Terms};

/// A regular expression over an alphabet. Cloning is cheap, and `==` compares how two are written.
///
/// It has at most [`Regex::MAX_LENGTH`] symbols and operators, nested at most [`Regex::MAX_NESTING`] deep.
#[derive(Clone)]
pub struct Regex {
    alphabet: Alphabet,
    terms: Arc<Terms>,
    root: Id,
}

/// The outermost operator of a [`Regex`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operator {
    /// ∅, which matches nothing.
    Empty,
    /// ε, the empty word.
    Epsilon,
    /// One symbol.
    Symbol,
    /// Two or more parts in a row.
    Concatenation,
    /// Two or more alternatives.
    Union,
    /// Any number of times.
    Star,
    /// Once or more.
    OneOrMore,
    /// Once or not at all.
    Optional,
}

impl Regex {
    /// The most symbols and operators, with counted repetitions written out.
    pub const MAX_LENGTH: usize = 1_000_000;
    /// The most levels of operators inside operators.
    pub const MAX_NESTING: usize = 400;

    /// The symbols it uses, and any that were declared.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// Its outermost operator.
    pub fn operator(&self) -> Operator {
        match self.terms.get(self.root) {
            Term::Empty => Operator::Empty,
            Term::Epsilon => Operator::Epsilon,
            Term::Symbol(_) => Operator::Symbol,
            Term::Concatenation(_) => Operator::Concatenation,
            Term::Union(_) => Operator::Union,
            Term::Star(_) => Operator::Star,
            Term::OneOrMore(_) => Operator::OneOrMore,
            Term::Optional(_) => Operator::Optional,
        }
    }

    /// How many occurrences of symbols it has.
    pub fn letter_count(&self) -> usize {
        self.terms.letters(self.root)
    }

    /// Whether it matches the empty word.
    pub fn is_nullable(&self) -> bool {
        self.terms.is_nullable(self.root)
    }

    fn part(&self, root: Id) -> Self {
        Self { root, ..self.clone() }
    }
}

impl PartialEq for Regex {
    fn eq(&self, other: &Self) -> bool {
        self.alphabet == other.alphabet && self.to_string() == other.to_string()
    }
}

impl Eq for Regex {}

impl fmt::Debug for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Regex({self})")
    }
}
