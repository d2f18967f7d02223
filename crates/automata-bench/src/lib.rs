//! The benchmark's workloads, the same natively and in a browser. Internal.

use automata_core::{Alphabet, Budget, Dfa, Nfa, NfaBuilder, State, Subsets, Symbol};
use fastrand::Rng;

/// The part of a workload's name before its first dash says what is done: det, min or eq.
pub const WORKLOADS: [&str; 8] =
    ["det-nth18", "min-random", "min-fibonacci", "eq-renamed", "det-sparse", "min-bytes", "min-words", "eq-nfas"];

type Moves = Vec<(usize, usize, usize)>;

/// Symbols are called 1, 2, …, and state 0 starts.
fn automaton(symbols: usize, accepting: Vec<bool>, moves: Moves) -> Nfa {
    let mut builder = NfaBuilder::new(Alphabet::new((1..=symbols).map(|symbol| symbol.to_string())));
    accepting.into_iter().for_each(|accepts| _ = builder.add_state(accepts));
    builder.mark_initial(State::new(0));
    moves
        .into_iter()
        .for_each(|(from, symbol, to)| builder.add_move(State::new(from), Some(Symbol::new(symbol)), State::new(to)));
    builder.build()
}

/// The same on 32-bit and 64-bit machines.
fn below(random: &mut Rng, count: usize) -> usize {
    random.u32(..count as u32) as usize
}

fn nth_from_end(n: usize) -> Moves {
    [(0, 0, 0), (0, 1, 0), (0, 0, 1)]
        .into_iter()
        .chain((1..n).flat_map(|state| [(state, 0, state + 1), (state, 1, state + 1)]))
        .collect()
}

/// A random DFA with each state split in two, so that about half merge. Each state has moves on `degree` symbols.
fn doubled(count: usize, symbols: usize, degree: usize) -> Nfa {
    let (random, half) = (&mut Rng::with_seed(1), count / 2);
    let mut moves = Moves::new();
    for from in 0..half {
        for band in 0..degree {
            let (symbol, to) = (band * (symbols / degree) + below(random, symbols / degree), below(random, half));
            moves.extend([from, from + half].map(|from| (from, symbol, to + half * below(random, 2))));
        }
    }
    automaton(symbols, (0..half).map(|_| random.bool()).collect::<Vec<_>>().repeat(2), moves)
}

fn renamed(nfa: &Nfa) -> Nfa {
    let (random, count) = (&mut Rng::with_seed(2), nfa.state_count());
    let mut names: Vec<usize> = (0..count).collect();
    (2..count).for_each(|state| names.swap(state, 1 + below(random, state)));
    let mut accepting = vec![false; count];
    nfa.accepting_states().for_each(|state| accepting[names[state.index()]] = true);
    automaton(
        nfa.alphabet().len(),
        accepting,
        nfa.all_moves()
            .filter_map(|(from, symbol, to)| Some((names[from.index()], symbol?.index(), names[to.index()])))
            .collect(),
    )
}

/// Hopcroft's worst case: a unary cycle whose accepting states spell a Fibonacci word.
fn fibonacci_cycle(least: usize) -> Nfa {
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
fn keyword_search(keywords: usize) -> Nfa {
    let (mut moves, mut accepting): (Moves, _) = ((0..8).map(|symbol| (0, symbol, 0)).collect(), vec![false]);
    for word in random_words(keywords, 8, 8..13) {
        for (read, &symbol) in word.iter().enumerate() {
            moves.push((if read == 0 { 0 } else { accepting.len() - 1 }, symbol, accepting.len()));
            accepting.push(read + 1 == word.len());
        }
    }
    automaton(8, accepting, moves)
}

/// A workload's automata. With `scale` 10 the work is about ten times as large.
pub fn inputs(name: &str, scale: usize) -> Vec<Nfa> {
    let longer = scale.ilog2() as usize;
    let last_accepts = |n: usize| (0..=n).map(|state| state == n).collect();
    match name {
        "det-nth18" => vec![automaton(2, last_accepts(18 + longer), nth_from_end(18 + longer))],
        "min-random" => vec![doubled(200_000 * scale, 2, 2)],
        "min-fibonacci" => vec![fibonacci_cycle(196_418 * scale)],
        "eq-renamed" => vec![renamed(&doubled(200_000 * scale, 2, 2)), doubled(200_000 * scale, 2, 2)],
        "det-sparse" => vec![keyword_search(500 * scale)],
        "min-bytes" => vec![doubled(20_000 * scale, 256, 4)],
        "min-words" => {
            let words = random_words(100_000 * scale, 26, 4..10)
                .into_iter()
                .map(|word| word.into_iter().map(Symbol::new).collect::<Vec<_>>());
            vec![Nfa::from_words(automaton(26, vec![false], Vec::new()).alphabet().clone(), words)]
        }
        _ => {
            let nfa = automaton(2, last_accepts(17 + longer), nth_from_end(17 + longer));
            vec![renamed(&nfa), nfa]
        }
    }
}

/// The best time of several, in milliseconds, and the answer: the states besides the trap, or 1 for equivalent.
pub fn time(name: &str, inputs: &[Nfa], now: impl Fn() -> f64) -> (f64, usize) {
    let budget = Budget::default().with_states(50_000_000).with_memory(usize::MAX);
    let useful = |dfa: Dfa| dfa.to_nfa().trimmed().state_count();
    let once = || {
        let start = now();
        let (dfa, is_equivalent) = match name.split('-').next() {
            Some("det") => (Subsets::new(&inputs[0], &budget).map(Subsets::into_dfa).ok(), false),
            Some("min") => (inputs[0].minimal_dfa(&budget).ok(), false),
            _ => (None, inputs[0].compare(&inputs[1], &budget).is_ok_and(|comparison| comparison.is_equivalent())),
        };
        (now() - start, dfa.map_or(usize::from(is_equivalent), useful))
    };
    // The peers are timed by the same rule.
    let mut runs: Vec<(f64, usize)> = Vec::new();
    while runs.len() < 7 && runs.iter().map(|run| run.0).sum::<f64>() < 2000.0 {
        runs.push(once());
    }
    runs.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default()
}
