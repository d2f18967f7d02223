use automata_core::{Alphabet, Nfa, NfaBuilder, State, Symbol};
use rustc_hash::FxHashMap;

use crate::common::states::next_moves;
use crate::common::words::{Split, Word};

const MOST_VISITS: usize = 2_000_000;

/// The automaton of all words.
pub(super) fn everything(alphabet: &Alphabet) -> Nfa {
    let mut builder = NfaBuilder::new(alphabet.clone());
    let state = builder.add_state(true);
    builder.mark_initial(state);
    for symbol in alphabet.symbols() {
        builder.add_move(state, Some(symbol), state);
    }
    builder.build()
}

/// An accepted word whose part v goes round a loop, unless the language is finite. There must be no ε-moves.
pub(super) fn word_with_loop(nfa: &Nfa) -> Option<(Word, Split)> {
    let endless = endless_states(nfa);
    // Walking on among the endless states must come back to one.
    let mut seen_after = vec![None; nfa.state_count()];
    let mut state = *nfa.initial_states().iter().find(|start| endless[start.index()])?;
    let mut walked = Word::new();
    let v = loop {
        if let Some(before) = seen_after[state.index()].replace(walked.len()) {
            break walked.split_off(before);
        }
        let step = nfa.moves(state).iter().find(|step| endless[step.target().index()])?;
        walked.extend(step.symbol());
        state = step.target();
    };
    let u = nfa.accepting_at(|other| other == state).shortest_word()?;
    let w = nfa.starting_at(&[state]).shortest_word()?;
    let split = Split { u: u.len(), uv: u.len() + v.len() };
    Some(([u, v, w].concat(), split))
}

/// The useful states that accept ever longer words: what is left when those with no move to a useful state are taken
/// away, again and again.
fn endless_states(nfa: &Nfa) -> Vec<bool> {
    let mut endless = nfa.useful();
    let mut exits: Vec<usize> = nfa
        .states()
        .map(|state| nfa.moves(state).iter().filter(|step| endless[step.target().index()]).count())
        .collect();
    let mut spent: Vec<State> =
        nfa.states().filter(|state| endless[state.index()] && exits[state.index()] == 0).collect();
    let backwards = nfa.reversed();
    while let Some(state) = spent.pop() {
        endless[state.index()] = false;
        for source in backwards.moves(state).iter().map(|step| step.target()) {
            exits[source.index()] -= 1;
            if exits[source.index()] == 0 && endless[source.index()] {
                spent.push(source);
            }
        }
    }
    endless
}

/// One run: its states, each with the symbol or ε that led to it.
pub(super) type Path = Vec<(Option<Symbol>, State)>;

struct Visit {
    parent: Option<usize>,
    symbol: Option<Symbol>,
    state: State,
    read: usize,
}

/// Up to two different accepting runs on a word, shortest first.
pub(super) fn accepting_paths(nfa: &Nfa, word: &[Symbol]) -> Vec<Path> {
    // The list is its own breadth-first queue.
    let mut visits: Vec<Visit> =
        nfa.initial_states().iter().map(|&state| Visit { parent: None, symbol: None, state, read: 0 }).collect();
    let mut entered: FxHashMap<(State, usize), usize> = FxHashMap::default();
    let mut paths = Vec::new();
    for index in 0.. {
        if index == visits.len() || paths.len() == 2 || visits.len() >= MOST_VISITS {
            break;
        }
        let Visit { state, read, .. } = visits[index];
        // Going on from each configuration twice is enough for the two shortest runs.
        let times = entered.entry((state, read)).or_default();
        *times += 1;
        if *times > 2 {
            continue;
        }
        if read == word.len() && nfa.is_accepting(state) {
            paths.push(path_to(index, &visits));
        }
        for (symbol, state) in next_moves(nfa, state, word.get(read).copied()) {
            visits.push(Visit { parent: Some(index), symbol, state, read: read + usize::from(symbol.is_some()) });
        }
    }
    paths
}

fn path_to(last: usize, visits: &[Visit]) -> Path {
    let backwards = std::iter::successors(Some(last), |&index| visits[index].parent);
    let mut path: Path = backwards.map(|index| (visits[index].symbol, visits[index].state)).collect();
    path.reverse();
    path
}
