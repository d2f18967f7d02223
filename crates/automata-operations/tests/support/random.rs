use automata_document::{Drawing, DrawnState};
use proptest::prelude::*;

pub(crate) fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Any drawing over a and b: with no state, no start or several, ε-moves and longer labels.
pub(crate) fn drawing() -> impl Strategy<Value = Drawing> {
    let states = prop::collection::vec((prop::bool::weighted(0.2), any::<bool>()), 0..5);
    let moves = prop::collection::vec(
        (0..5_usize, prop::sample::select(&["a", "b", "a", "b", "a", "b", "", "ab"][..]), 0..5_usize),
        0..9,
    );
    (states, moves, prop::bool::weighted(0.9)).prop_map(|(states, moves, first_starts)| {
        let state = |(index, (initial, accepting))| DrawnState {
            name: format!("q{index}"),
            initial: initial || (index == 0 && first_starts),
            accepting,
            ..DrawnState::default()
        };
        let mut drawing = Drawing {
            states: states.into_iter().enumerate().map(state).collect(),
            alphabet: vec!["a".into(), "b".into()],
            ..Drawing::default()
        };
        let count = drawing.states.len();
        for (from, word, to) in moves.into_iter().filter(|_| count > 0) {
            drawing.connect(from % count, to % count, vec![word.chars().map(String::from).collect()]);
        }
        drawing
    })
}
