//! Symbols that an automaton treats alike.
//!
//! An automaton over bytes or bit vectors has hundreds of symbols, but tells only a few kinds apart: digits, say, and
//! all the rest. An algorithm then needs to look at just one symbol of each kind.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::{Alphabet, Dfa, Nfa, NfaBuilder, State, Symbol};

/// Classes are numbered in the order of their first symbols. So a search that tries the classes in order meets new
/// states in the same order as one that tries all symbols.
#[derive(Clone, Debug)]
pub(crate) struct SymbolClasses {
    /// For each symbol.
    pub(crate) class_of: Vec<usize>,
    /// For each class.
    pub(crate) firsts: Vec<Symbol>,
}

impl SymbolClasses {
    /// Symbols with equal keys share a class.
    fn by_key<K: Hash + Eq>(keys: impl IntoIterator<Item = K>) -> Self {
        let mut numbers = FxHashMap::default();
        let mut firsts = Vec::new();
        let class = |(symbol, key)| {
            *numbers.entry(key).or_insert_with(|| {
                firsts.push(Symbol::new(symbol));
                firsts.len() - 1
            })
        };
        let class_of = keys.into_iter().enumerate().map(class).collect();
        Self { class_of, firsts }
    }

    fn are_all_single(&self) -> bool {
        self.firsts.len() == self.class_of.len()
    }

    /// The class with the most symbols, if one has several.
    pub(crate) fn largest(&self) -> Option<usize> {
        let mut sizes = vec![0; self.firsts.len()];
        for &class in &self.class_of {
            sizes[class] += 1;
        }
        (0..sizes.len()).filter(|&class| sizes[class] > 1).max_by_key(|&class| sizes[class])
    }

    /// Symbols are alike if they label the same edges.
    pub(crate) fn of_nfa(nfa: &Nfa) -> Self {
        let mut edges: Vec<Vec<(State, State)>> = vec![Vec::new(); nfa.alphabet().len()];
        for (from, symbol, to) in nfa.all_moves() {
            if let Some(symbol) = symbol {
                edges[symbol.index()].push((from, to));
            }
        }
        Self::by_key(edges)
    }

    /// Symbols are alike if their columns are equal. It goes by rows, as they lie, and splits a class where one differs.
    pub(crate) fn of_dfa(dfa: &Dfa) -> Self {
        let mut classes = Self::by_key(dfa.alphabet().symbols().map(|_| ()));
        for row in dfa.states().map(|state| dfa.row(state)) {
            if classes.are_all_single() {
                break;
            }
            let cells = || classes.class_of.iter().copied().zip(row);
            if cells().any(|(class, &to)| row[classes.firsts[class].index()] != to) {
                classes = Self::by_key(cells());
            }
        }
        classes
    }

    fn narrow_alphabet(&self, alphabet: &Alphabet) -> Alphabet {
        Alphabet::new(self.firsts.iter().map(|&symbol| alphabet.name(symbol)))
    }

    /// The same states, with a symbol for each class.
    pub(crate) fn narrow_nfa(&self, nfa: &Nfa) -> Nfa {
        if self.are_all_single() {
            return nfa.clone();
        }
        let mut builder = NfaBuilder::with_states_of(nfa, &self.narrow_alphabet(nfa.alphabet()));
        for (from, symbol, to) in nfa.all_moves() {
            let class = symbol.map(|symbol| self.class_of[symbol.index()]);
            if symbol == class.map(|class| self.firsts[class]) {
                builder.add_move(from, class.map(Symbol::new), to);
            }
        }
        builder.build()
    }

    /// The same for a DFA. None unless it halves the table, since the copy must pay for itself.
    pub(crate) fn narrow_dfa(&self, dfa: &Dfa) -> Option<Dfa> {
        (2 * self.firsts.len() <= self.class_of.len()).then(|| Dfa {
            alphabet: self.narrow_alphabet(dfa.alphabet()),
            table: dfa
                .states()
                .flat_map(|from| self.firsts.iter().map(move |&symbol| dfa.next(from, symbol)))
                .collect(),
            accepting: dfa.accepting.clone(),
            start: dfa.start,
        })
    }
}
