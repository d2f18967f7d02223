use automata_core::{Alphabet, Budget, Dfa, Nfa, NfaBuilder, State, Symbol};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub(crate) const MANY_LETTERS: &[&str] = &["a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l"];

pub(crate) fn seeded() -> ProptestConfig {
    ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(1958), failure_persistence: None, ..Default::default() }
}

/// Moves are (from, symbol, to), with a symbol past the alphabet standing for ε.
pub(crate) fn build(letters: &[&str], accepting: &[bool], initial: &[usize], moves: &[(usize, usize, usize)]) -> Nfa {
    let mut builder = NfaBuilder::new(Alphabet::new(letters.iter().copied()));
    for &accepting in accepting {
        builder.add_state(accepting);
    }
    for &state in initial {
        builder.mark_initial(State::new(state));
    }
    for &(from, symbol, to) in moves {
        builder.add_move(State::new(from), (symbol < letters.len()).then(|| Symbol::new(symbol)), State::new(to));
    }
    builder.build()
}

/// Up to five states, with ε-moves, zero to two initial states, and alphabets that only partly overlap.
pub(crate) fn nfa() -> impl Strategy<Value = Nfa> {
    let letters =
        prop_oneof![6 => Just(&["a", "b"][..]), 2 => Just(&["b", "c"][..]), 1 => Just(&["b"][..]), 1 => Just(&[][..])];
    let initial_count = prop_oneof![1 => Just(0), 8 => Just(1), 3 => Just(2)];
    (letters, 1..=5_usize, initial_count).prop_flat_map(|(letters, count, initial_count)| {
        let symbol = prop_oneof![5 => 0..letters.len().max(1), 1 => Just(9)];
        (vec(any::<bool>(), count), vec(0..count, initial_count), vec((0..count, symbol, 0..count), 0..=3 * count))
            .prop_map(move |(accepting, initial, moves)| build(letters, &accepting, &initial, &moves))
    })
}

/// A complete DFA over a and b. Few states accept, so that many merge and the others take several rounds to part.
pub(crate) fn dfa(most: usize) -> impl Strategy<Value = Dfa> {
    (1..=most).prop_flat_map(|count| {
        (vec(prop::bool::weighted(0.25), count), 0..count, vec(0..count, 2 * count)).prop_map(
            |(accepting, start, table)| {
                let moves: Vec<_> = table.iter().enumerate().map(|(cell, &to)| (cell / 2, cell % 2, to)).collect();
                Dfa::from_nfa(&build(&["a", "b"], &accepting, &[start], &moves), &Budget::default()).unwrap()
            },
        )
    })
}

/// Long cycles with few side moves and few accepting states, so that only long words part the states. Each is there
/// twice, and moves cross between the copies, so that many merge. Symbols past the first two have no moves.
pub(crate) fn deep_dfa(letters: &'static [&'static str]) -> impl Strategy<Value = Nfa> {
    (2..60_usize).prop_flat_map(move |count| {
        let second = prop_oneof![30 => Just(Some(1)), 1 => (0..count).prop_map(Some), 1 => Just(None)];
        vec((prop::bool::weighted(0.06), second, any::<[bool; 2]>()), count).prop_map(move |states| {
            let mut moves = Vec::new();
            for from in 0..2 * count {
                let (_, second, crosses) = states[from % count];
                for (symbol, ahead) in [Some(1), second].into_iter().enumerate() {
                    let copy = usize::from(crosses[symbol] != (from >= count));
                    moves.extend(ahead.map(|ahead| (from, symbol, (from + ahead) % count + copy * count)));
                }
            }
            build(letters, &Vec::from_iter(states.iter().map(|state| state.0)).repeat(2), &[0], &moves)
        })
    })
}

/// A partial DFA with few moves over many symbols.
pub(crate) fn sparse_dfa() -> impl Strategy<Value = Nfa> {
    let moves = prop::collection::btree_map((0..9_usize, prop::sample::select(&[0, 3, 11][..])), 0..9_usize, 0..22);
    (vec(prop::bool::weighted(0.3), 9), moves).prop_map(|(accepting, moves)| {
        let moves: Vec<_> = moves.into_iter().map(|((from, symbol), to)| (from, symbol, to)).collect();
        build(MANY_LETTERS, &accepting, &[0], &moves)
    })
}

/// Two NFAs that guess much and accept in one state, and differ in a few moves, so that their witnesses are long.
pub(crate) fn near_pair() -> impl Strategy<Value = (Nfa, Nfa)> {
    let step = (0..11_usize, prop_oneof![12 => 0..2_usize, 1 => Just(9)], 0..11_usize);
    (vec(step, 20..36), 0..3_usize, 0..3_usize).prop_map(|(moves, skipped, cut)| {
        let automaton =
            |moves| build(&["a", "b"], &Vec::from_iter((0..11).map(|state| state == 10)), &[0, 1, 2], moves);
        (automaton(&moves[skipped..]), automaton(&moves[..moves.len() - cut]))
    })
}

/// An NFA over many symbols, of which each acts as one of three, or has no move.
pub(crate) fn with_alike_symbols() -> impl Strategy<Value = Nfa> {
    let moves = vec((0..6_usize, prop_oneof![8 => 0..3_usize, 1 => Just(99)], 0..6_usize), 0..20);
    (vec(any::<bool>(), 6), vec(0..4_usize, MANY_LETTERS.len()), moves).prop_map(|(accepting, kinds, moves)| {
        let symbols = |kind| kinds.iter().chain(&[99]).enumerate().filter(move |&(_, &own)| own == kind);
        let moves = moves.iter().flat_map(|&(from, kind, to)| symbols(kind).map(move |(symbol, _)| (from, symbol, to)));
        build(MANY_LETTERS, &accepting, &[0], &Vec::from_iter(moves))
    })
}

/// The same language with so many more states that no set of them fits a machine word.
pub(crate) fn padded(nfa: &Nfa) -> Nfa {
    build(&[], &[false; 64], &[], &[]).union(nfa)
}

/// Over a and b, with `degree` moves for each state and symbol to scattered states. Only the last state accepts.
pub(crate) fn dense_nfa(count: usize, degree: usize, seed: u64) -> Nfa {
    let mut state = seed;
    let mut below = |bound: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) as usize % bound
    };
    let moves: Vec<_> = (0..2 * count * degree).map(|at| (below(count), at % 2, below(count))).collect();
    build(&["a", "b"], &Vec::from_iter((0..count).map(|state| state + 1 == count)), &[0, 1, 2], &moves)
}
