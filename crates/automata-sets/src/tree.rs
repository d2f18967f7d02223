//! A set-builder pattern such as `a^n b^m | n != m`, as a tree.

use std::fmt;

use strum::VariantArray;

/// Letters are known by their place in `letters`, and variables by theirs in `variables`.
pub(crate) struct Tree {
    pub(crate) letters: Vec<String>,
    pub(crate) variables: Vec<Variable>,
    /// What stands before the bar.
    pub(crate) body: Vec<Factor>,
    pub(crate) conditions: Vec<Condition>,
}

pub(crate) struct Variable {
    pub(crate) name: Name,
    pub(crate) domain: Domain,
    /// The least value of a number, or the least length of a word.
    pub(crate) least: i64,
    pub(crate) in_body: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Name {
    Given(char),
    /// The count behind a `*`.
    Star,
    /// The count behind a `^+`.
    Plus,
}

pub(crate) enum Domain {
    Numbers,
    /// The words over these letters, which are in the alphabet's order.
    Words(Vec<usize>),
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
    /// The length of a word variable.
    Length(usize),
    /// How often a letter occurs in a word variable.
    Count {
        variable: usize,
        letter: usize,
    },
    Factorial(Box<Term>),
    Binary(Operator, Box<Term>, Box<Term>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operator {
    Plus,
    Minus,
    Times,
    Modulo,
    Power,
}

#[derive(Clone)]
pub(crate) enum Condition {
    Compare(Term, Relation, Term),
    SameWord(Vec<Factor>, Vec<Factor>),
    Prime(Term),
    Not(Box<Condition>),
    All(Vec<Condition>),
    Any(Vec<Condition>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub(crate) enum Relation {
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

impl Variable {
    /// The letters that it is made of, if it is a word.
    pub(crate) fn letters(&self) -> Option<&[usize]> {
        match &self.domain {
            Domain::Numbers => None,
            Domain::Words(letters) => Some(letters),
        }
    }

    pub(crate) fn is_word(&self) -> bool {
        self.letters().is_some()
    }

    /// Whether the user has named it.
    pub(crate) fn is_named(&self) -> bool {
        matches!(self.name, Name::Given(_))
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Given(name) => name.fmt(f),
            Self::Star => f.write_str("*"),
            Self::Plus => f.write_str("+"),
        }
    }
}

impl Term {
    pub(crate) fn binary(left: Self, operator: Operator, right: Self) -> Self {
        Self::Binary(operator, Box::new(left), Box::new(right))
    }
}

impl Condition {
    pub(crate) fn negated(self) -> Self {
        Self::Not(Box::new(self))
    }
}

impl Relation {
    pub(crate) fn of_sign(sign: char) -> Option<Self> {
        Self::VARIANTS.iter().copied().find(|relation| relation.sign() == sign)
    }

    pub(crate) fn sign(self) -> char {
        match self {
            Self::Equal => '=',
            Self::Unequal => '≠',
            Self::Less => '<',
            Self::AtMost => '≤',
            Self::Greater => '>',
            Self::AtLeast => '≥',
        }
    }
}
