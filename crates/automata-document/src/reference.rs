use automata_core::{Alphabet, Dfa, Nfa, NfaBuilder, State};
use serde::{Deserialize, Serialize};

/// A canonical minimal DFA, which keeps nothing of how the teacher wrote the language. State 0 starts.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Reference {
    pub alphabet: Vec<String>,
    /// A row for each state, with a target for each symbol.
    pub next: Vec<Vec<usize>>,
    pub accepting: Vec<usize>,
}

impl Reference {
    pub fn new(dfa: &Dfa) -> Self {
        let minimal = dfa.minimize();
        Self {
            alphabet: minimal.alphabet().names().map(String::from).collect(),
            next: minimal.states().map(|from| minimal.moves(from).map(|(_, to)| to.index()).collect()).collect(),
            accepting: minimal.states().filter(|&state| minimal.is_accepting(state)).map(State::index).collect(),
        }
    }

    /// Of the language that has no word.
    pub fn empty(alphabet: Vec<String>) -> Self {
        Self { next: vec![vec![0; alphabet.len()]], alphabet, accepting: Vec::new() }
    }

    pub(crate) fn is_valid(&self) -> bool {
        !self.next.is_empty()
            && self.next.iter().all(|row| row.len() == self.alphabet.len())
            && self.next.iter().flatten().chain(&self.accepting).all(|&state| state < self.next.len())
    }

    pub fn to_nfa(&self) -> Nfa {
        let alphabet = Alphabet::new(&self.alphabet);
        let mut builder = NfaBuilder::new(alphabet.clone());
        for row in &self.next {
            let from = builder.add_state(false);
            for (name, &to) in self.alphabet.iter().zip(row) {
                builder.add_move(from, alphabet.symbol(name), State::new(to));
            }
        }
        for &state in &self.accepting {
            builder.mark_accepting(State::new(state));
        }
        builder.mark_initial(State::new(0));
        builder.build()
    }
}
