use std::sync::Arc;

use crate::Symbol;

/// A finite set of named symbols, in code-point order of their names. Cloning is cheap.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Alphabet {
    names: Arc<[String]>,
}

impl Alphabet {
    /// The alphabet of these names, in any order and with any repeats.
    pub fn new(names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        let mut names: Vec<String> = names.into_iter().map(Into::into).collect();
        names.sort_unstable();
        names.dedup();
        Self { names: names.into() }
    }

    /// The number of symbols.
    pub fn len(&self) -> usize {
        self.names.len()
    }

    /// Whether there is no symbol, so that ε is the only word.
    pub fn is_empty(&self) -> bool {
        self.names.is_empty()
    }

    /// The symbols, in order.
    pub fn symbols(&self) -> impl DoubleEndedIterator<Item = Symbol> + ExactSizeIterator + Clone + use<> {
        (0..self.len() as u32).map(Symbol)
    }

    /// The symbols' names, in order.
    pub fn names(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        self.names.iter().map(String::as_str)
    }

    /// The symbol with this name.
    pub fn symbol(&self, name: &str) -> Option<Symbol> {
        self.names.binary_search_by(|known| known.as_str().cmp(name)).ok().map(Symbol::new)
    }

    /// A symbol's name.
    ///
    /// # Panics
    /// If the symbol belongs to a larger alphabet.
    pub fn name(&self, symbol: Symbol) -> &str {
        &self.names[symbol.index()]
    }

    /// The union of two alphabets. It may number the symbols differently from both.
    pub fn join(&self, other: &Self) -> Self {
        if self == other { self.clone() } else { Self::new(self.names().chain(other.names())) }
    }
}
