//! A set-builder pattern such as `a^n b^m | n != m`, as a tree.

use automata_core::Alphabet;

/// Symbols are known by their place in `letters`, and variables by theirs in `variables`.
pub(crate) struct Pattern {
    pub(crate) source: String,
    pub(crate) alphabet: Alphabet,
    pub(super) letters: Vec<String>,
    pub(super) variables: Vec<Variable>,
    pub(super) body: Vec<Factor>,
    pub(super) conditions: Vec<Condition>,
}

/// A natural number, or a word. The number that goes with a word is its length.
pub(super) struct Variable {
    /// `*` and `+` for those that a star or plus stands for.
    pub(super) name: char,
    /// For a word, the letters that it is made of.
    pub(super) letters: Option<Vec<usize>>,
    pub(super) least: i64,
    pub(super) in_body: bool,
}

#[derive(Clone)]
pub(super) enum Factor {
    Letter(usize),
    Word { variable: usize, reversed: bool },
    Repeat(Vec<Factor>, Term),
}

#[derive(Clone)]
pub(super) enum Term {
    Number(i64),
    Variable(usize),
    /// How often a letter occurs in a word variable.
    Count {
        variable: usize,
        letter: usize,
    },
    Factorial(Box<Term>),
    /// One of + - * % ^.
    Binary(char, Box<Term>, Box<Term>),
}

#[derive(Clone)]
pub(super) enum Condition {
    /// One of = ≠ < ≤ > ≥.
    Compare(Term, char, Term),
    SameWord(Vec<Factor>, Vec<Factor>),
    Prime(Term),
    Not(Box<Condition>),
    All(Vec<Condition>),
    Any(Vec<Condition>),
}
