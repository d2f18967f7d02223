use std::fmt;
use std::sync::Arc;

use super::print::Printer;
use super::terms::{self, Id, Term, Terms};
use crate::Alphabet;

/// A regular expression over an alphabet. Cloning is cheap, and `==` compares how two are written.
///
/// It has at most [`Regex::MAX_LENGTH`] symbols and operators, nested at most [`Regex::MAX_NESTING`] deep.
#[derive(Clone)]
pub struct Regex {
    pub(super) alphabet: Alphabet,
    pub(super) terms: Arc<Terms>,
    pub(super) root: Id,
    pub(super) prints_classes: bool,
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
    /// The most symbols and operators, with counted repetitions written out: 1,000,000.
    pub const MAX_LENGTH: usize = terms::MAX_LENGTH;
    /// The most levels of operators inside operators: 400.
    pub const MAX_NESTING: usize = terms::MAX_NESTING;

    pub(super) fn new(alphabet: Alphabet, terms: Terms, root: Id) -> Self {
        Self { alphabet, terms: Arc::new(terms), root, prints_classes: false }
    }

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

    /// Its text, with the given signs for union and for the empty word, and no more parentheses than it needs.
    ///
    /// With `|`, `∪` or `+`, and `ε` or `λ`, parsing the text over the same alphabet gives the same regex.
    pub fn to_text(&self, union: char, empty_word: char) -> String {
        Printer::new(&self.terms, &self.alphabet, union, empty_word).with_classes(self.prints_classes).text(self.root)
    }

    /// Its text with each symbol's position as a subscript, as in `(a₁|b₂)*a₃`.
    pub fn to_numbered_text(&self, union: char, empty_word: char) -> String {
        Printer::new(&self.terms, &self.alphabet, union, empty_word).numbering().text(self.root)
    }

    /// The same regex, whose text has classes such as `[0369]` for three or more letters or digits in a union, if its
    /// alphabet has at least eight symbols. Read back, such a union's alternatives may come in another order.
    #[must_use]
    pub fn with_classes(&self) -> Self {
        Self { prints_classes: true, ..self.clone() }
    }

    /// Another of its terms, as a regex of its own.
    pub(super) fn part(&self, root: Id) -> Self {
        Self { root, ..self.clone() }
    }
}

impl PartialEq for Regex {
    fn eq(&self, other: &Self) -> bool {
        self.alphabet == other.alphabet && self.to_string() == other.to_string()
    }
}

impl Eq for Regex {}

/// With `|` and `ε`.
impl fmt::Display for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_text('|', 'ε'))
    }
}

impl fmt::Debug for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Regex({self})")
    }
}
