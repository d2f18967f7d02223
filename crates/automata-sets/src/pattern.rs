//! A set-builder pattern such as `a^n b^m | n != m`, as a tree.

use automata_core::Alphabet;

/// Symbols are known by their place in `letters`, and variables by theirs in `variables`.
pub struct Pattern {
    pub source: String,
    pub alphabet: Alphabet,
    pub(crate) letters: Vec<String>,
    pub(crate) variables: Vec<Variable>,
    pub(crate) body: Vec<Factor>,
    pub(crate) conditions: Vec<Condition>,
}

/// A natural number, or a word. The number that goes with a word is its length.
pub(crate) struct Variable {
    /// `*` and `+` for those that a star or plus stands for.
    pub(crate) name: char,
    /// For a word, the letters that it is made of.
    pub(crate) letters: Option<Vec<usize>>,
    pub(crate) least: i64,
    pub(crate) in_body: bool,
}

#[derive(Clone)]
pub(crate) enum Factor {
    Letter(usize),
    Word { variable: usize, reversed: bool },
    Repeat(Vec<Factor>, Term),
}

#[derive(Clone)]
pub(crate) enum Term {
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
pub(crate) enum Condition {
    /// One of = ≠ < ≤ > ≥.
    Compare(Term, char, Term),
    SameWord(Vec<Factor>, Vec<Factor>),
    Prime(Term),
    Not(Box<Condition>),
    All(Vec<Condition>),
    Any(Vec<Condition>),
}
