use crate::{Alphabet, Symbol};

/// How two languages differ.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Comparison {
    /// The joined alphabet, which the words are over.
    pub alphabet: Alphabet,
    /// The first word that only the first accepts.
    pub only_in_first: Option<Vec<Symbol>>,
    /// The first word that only the second accepts.
    pub only_in_second: Option<Vec<Symbol>>,
}

impl Comparison {
    /// Whether the languages are equal.
    pub fn is_equivalent(&self) -> bool {
        self.only_in_first.is_none() && self.only_in_second.is_none()
    }
}
