//! What the rules of the grammar share: the text, and the names met so far.

use automata_document::limits;

use super::fault::{Fault, Result};
use super::scanner::Scanner;
use crate::tree::{Condition, Domain, Name, Variable};

const KEYWORDS: [&str; 9] = ["and", "or", "not", "in", "is", "mod", "prime", "even", "odd"];

pub(super) struct Parser {
    pub(super) text: Scanner,
    pub(super) letters: Vec<String>,
    pub(super) variables: Vec<Variable>,
    /// Conditions that go without saying: that no exponent is negative.
    pub(super) implied: Vec<Condition>,
    /// Whether the bar is still to come.
    pub(super) in_body: bool,
    depth: usize,
}

impl Parser {
    pub(super) fn new(text: Scanner) -> Self {
        Self { text, letters: Vec::new(), variables: Vec::new(), implied: Vec::new(), in_body: true, depth: 0 }
    }

    /// Every recursion of the grammar goes through here, so that it is bounded.
    pub(super) fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == limits::NESTING {
            return Err(self.text.fault(Fault::TooDeep { most: limits::NESTING }));
        }
        self.depth += 1;
        let read = rule(self);
        self.depth -= 1;
        read
    }

    pub(super) fn sees_keyword(&mut self) -> bool {
        KEYWORDS.iter().any(|keyword| self.text.sees(keyword))
    }

    /// The number of a letter, which is added if it is new.
    pub(super) fn letter(&mut self, name: char) -> usize {
        let name = name.to_string();
        self.letters.iter().position(|known| *known == name).unwrap_or_else(|| {
            self.letters.push(name);
            self.letters.len() - 1
        })
    }

    pub(super) fn variable(&self, name: char) -> Option<usize> {
        self.variables.iter().position(|variable| variable.name == Name::Given(name))
    }

    pub(super) fn word_variable(&self, name: char) -> Option<usize> {
        self.variable(name).filter(|&variable| self.variables[variable].is_word())
    }

    pub(super) fn add_number_variable(&mut self, name: Name) -> usize {
        let least = if name == Name::Plus { 1 } else { 0 };
        self.variables.push(Variable { name, domain: Domain::Numbers, least, in_body: self.in_body });
        self.variables.len() - 1
    }
}
