//! The automata that the workloads run on.

use automata_core::{Alphabet, Nfa, NfaBuilder, State, Symbol};
use fastrand::Rng;

type Moves = Vec<(usize, usize, usize)>;

/// Symbols are called 1, 2, ….
fn alphabet(symbols: usize) -> Alphabet {
    Alphabet::new((1..=symbols).map(|symbol| symbol.to_string()))
}

/// State 0 starts.
fn automaton(symbols: usize, accepting: Vec<bool>, moves: Moves) -> Nfa {
    let mut builder = NfaBuilder::new(alphabet(symbols));
    for accepts in accepting {
        builder.add_state(accepts);
    }
    builder.mark_initial(State::new(0));
    for (from, symbol, to) in moves {
        builder.add_move(State::new(from), Some(Symbol::new(symbol)), State::new(to));
    }
    builder.build()
}

/// The same on 32-bit and 64-bit machines.
fn below(random: &mut Rng, count: usize) -> usize {
    random.u32(..count as u32) as usize
}

/// The words whose n-th symbol from the end is the first of two. It has 2ⁿ subsets.
pub fn nth_from_end(n: usize) -> Nfa {
    let mut moves = vec![(0, 0, 0), (0, 1, 0), (0, 0, 1)];
    moves.extend((1..n).flat_map(|state| [(state, 0, state + 1), (state, 1, state + 1)]));
    automaton(2, (0..=n).map(|state| state == n).collect(), moves)
}

/// A random DFA with each state split in two, so that about half merge. Each state has moves on `degree` symbols.
pub(crate) fn doubled(count: usize, symbols: usize, degree: usize) -> Nfa {
    let random = &mut Rng::with_seed(1);
    let half = count / 2;
    let mut moves = Moves::new();
    for from in 0..half {
        for band in 0..degree {
            let (symbol, to) = (band * (symbols / degree) + below(random, symbols / degree), below(random, half));
            moves.extend([from, from + half].map(|from| (from, symbol, to + half * below(random, 2))));
        }
    }
    automaton(symbols, (0..half).map(|_| random.bool()).collect::<Vec<_>>().repeat(2), moves)
}

/// Accepts every word over another's symbols.
pub fn all_words(like: &Nfa) -> Nfa {
    let symbols = like.alphabet().len();
    automaton(symbols, vec![true], (0..symbols).map(|symbol| (0, symbol, 0)).collect())
}

/// Tabakov and Vardi's model: each symbol has `density` moves for each state, between random states.
pub fn random_nfa(count: usize, symbols: usize, density: f64, accepting_share: f64, seed: u64) -> Nfa {
    let random = &mut Rng::with_seed(seed);
    // Few moves would leave most starts with nowhere to go.
    let mut moves: Moves = (0..symbols).map(|symbol| (0, symbol, below(random, count))).collect();
    for symbol in 0..symbols {
        moves.extend(
            (0..(density * count as f64) as usize).map(|_| (below(random, count), symbol, below(random, count))),
        );
    }
    automaton(symbols, (0..count).map(|state| state + 1 == count || random.f64() < accepting_share).collect(), moves)
}

/// The same automaton with all states but the start shuffled.
pub fn renamed(nfa: &Nfa) -> Nfa {
    let random = &mut Rng::with_seed(2);
    let count = nfa.state_count();
    let mut names: Vec<usize> = (0..count).collect();
    for state in 2..count {
        names.swap(state, 1 + below(random, state));
    }
    let mut accepting = vec![false; count];
    for state in nfa.accepting_states() {
        accepting[names[state.index()]] = true;
    }
    automaton(
        nfa.alphabet().len(),
        accepting,
        nfa.all_moves()
            .filter_map(|(from, symbol, to)| Some((names[from.index()], symbol?.index(), names[to.index()])))
            .collect(),
    )
}

pub(crate) fn with_renamed(nfa: Nfa) -> Vec<Nfa> {
    vec![renamed(&nfa), nfa]
}

/// Hopcroft's worst case: a unary cycle whose accepting states spell a Fibonacci word.
pub(crate) fn fibonacci_cycle(least: usize) -> Nfa {
    let (mut shorter, mut word) = (vec![false], vec![false, true]);
    while word.len() < least {
        (word, shorter) = ([&word[..], &shorter].concat(), word);
    }
    let moves = (0..word.len()).map(|state| (state, 0, (state + 1) % word.len())).collect();
    automaton(1, word, moves)
}

fn random_words(count: usize, symbols: usize, lengths: std::ops::Range<usize>) -> Vec<Vec<usize>> {
    let random = &mut Rng::with_seed(3);
    // Skewed, as letters are in a language, so that words share beginnings and endings.
    (0..count)
        .map(|_| {
            (0..lengths.start + below(random, lengths.len()))
                .map(|_| below(random, symbols).min(below(random, symbols)))
                .collect()
        })
        .collect()
}

/// Searches a text for any of many keywords: thousands of states with one move each.
pub(crate) fn keyword_search(keywords: usize) -> Nfa {
    let mut moves: Moves = (0..8).map(|symbol| (0, symbol, 0)).collect();
    let mut accepting = vec![false];
    for word in random_words(keywords, 8, 8..13) {
        for (read, &symbol) in word.iter().enumerate() {
            moves.push((if read == 0 { 0 } else { accepting.len() - 1 }, symbol, accepting.len()));
            accepting.push(read + 1 == word.len());
        }
    }
    automaton(8, accepting, moves)
}

/// The tree of many words' prefixes.
pub(crate) fn word_tree(count: usize) -> Nfa {
    let words =
        random_words(count, 26, 4..10).into_iter().map(|word| word.into_iter().map(Symbol::new).collect::<Vec<_>>());
    Nfa::from_words(alphabet(26), words)
}
