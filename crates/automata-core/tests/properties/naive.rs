use std::collections::BTreeSet;

use automata_core::{Alphabet, Dfa, Nfa, State, Symbol};

/// Every word of at most this length, in order.
pub(crate) fn all_words(alphabet: &Alphabet, longest: usize) -> Vec<Vec<Symbol>> {
    let mut words = vec![vec![]];
    let mut next = 0;
    while next < words.len() && words[next].len() < longest {
        let word = words[next].clone();
        words.extend(alphabet.symbols().map(|symbol| [word.as_slice(), &[symbol]].concat()));
        next += 1;
    }
    words
}

pub(crate) fn spell(alphabet: &Alphabet, word: &[Symbol]) -> String {
    word.iter().map(|&symbol| alphabet.name(symbol)).collect()
}

pub(crate) fn all_texts(alphabet: &Alphabet, longest: usize) -> Vec<String> {
    all_words(alphabet, longest).iter().map(|word| spell(alphabet, word)).collect()
}

/// Searches the configurations (state, rest of the text).
pub(crate) fn end_states(nfa: &Nfa, text: &str) -> BTreeSet<State> {
    let mut seen = BTreeSet::new();
    let mut stack: Vec<(State, &str)> = nfa.initial_states().iter().map(|&state| (state, text)).collect();
    while let Some((state, rest)) = stack.pop() {
        if seen.insert((state, rest)) {
            for step in nfa.moves(state) {
                let read = step.symbol().map_or("", |symbol| nfa.alphabet().name(symbol));
                stack.extend(rest.strip_prefix(read).map(|rest| (step.target(), rest)));
            }
        }
    }
    seen.into_iter().filter(|(_, rest)| rest.is_empty()).map(|(state, _)| state).collect()
}

pub(crate) fn accepts(nfa: &Nfa, text: &str) -> bool {
    end_states(nfa, text).into_iter().any(|state| nfa.is_accepting(state))
}

/// The number of runs that end in a chosen state and have at most `longest` moves. It saturates.
pub(crate) fn runs(nfa: &Nfa, word: &[Symbol], longest: usize, ends: impl Fn(State) -> bool) -> u128 {
    let empty = vec![vec![0_u128; word.len() + 1]; nfa.state_count()];
    let mut paths = empty.clone();
    for state in nfa.initial_states() {
        paths[state.index()][0] = 1;
    }
    let mut total = 0_u128;
    for _ in 0..=longest {
        let ended = nfa.states().filter(|&state| ends(state)).map(|state| paths[state.index()][word.len()]);
        total = ended.fold(total, u128::saturating_add);
        let mut next = empty.clone();
        for (from, symbol, to) in nfa.all_moves() {
            for at in (0..=word.len()).filter(|&at| symbol.is_none() || word.get(at).copied() == symbol) {
                let cell = &mut next[to.index()][at + usize::from(symbol.is_some())];
                *cell = cell.saturating_add(paths[from.index()][at]);
            }
        }
        paths = next;
    }
    total
}

/// Tries every word that could be needed: n states are told apart within n − 2 symbols.
pub(crate) fn separating_word(dfa: &Dfa, p: State, q: State) -> Option<Vec<Symbol>> {
    let accepted = |from, word: &[Symbol]| dfa.is_accepting(dfa.read(from, word));
    let words = all_words(dfa.alphabet(), dfa.state_count().saturating_sub(2));
    words.into_iter().find(|word| accepted(p, word) != accepted(q, word))
}
