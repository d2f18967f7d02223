//! Work is counted in steps, so that no test depends on a clock.

use automata_core::{Budget, LimitError, Nfa, PairWalk, Symbol};

use crate::random::{build, dense_nfa};

fn within(steps: u64) -> Budget {
    Budget::default().with_steps(steps)
}

/// A cycle on a, whose states all accept.
fn cycle(length: usize) -> Nfa {
    build(&["a"], &vec![true; length], &[0], &Vec::from_iter((0..length).map(|at| (at, 0, (at + 1) % length))))
}

#[test]
fn comparison_agrees_with_walking_all_pairs_whichever_method_ends_first() {
    for seed in 0..60 {
        let nfa = dense_nfa([24, 40, 70][seed as usize % 3], 3, seed);
        let word = (0..20).map(|at| Symbol::new((seed >> (at % 6)) as usize % 2)).collect::<Vec<_>>();
        let others = [
            nfa.reversed().reversed(),
            nfa.union(&Nfa::from_words(nfa.alphabet().clone(), [word])),
            nfa.restricted(|state| state.index() != 7),
            nfa.minimal_dfa(&Budget::default()).unwrap().to_nfa(),
            nfa.restricted(|state| state.index() != 9).minimal_dfa(&Budget::default()).unwrap().to_nfa(),
        ];
        for other in &others {
            for (first, second) in [(&nfa, other), (other, &nfa)] {
                let walked = PairWalk::until_decided(first, second, &Budget::default()).unwrap().comparison();
                assert_eq!(first.compare(second, &Budget::default()).unwrap(), walked, "seed {seed}");
            }
        }
    }
}

#[test]
fn an_nfa_with_few_subsets_is_compared_in_the_steps_that_minimizing_takes() {
    let nfa = dense_nfa(150, 3, 1);
    assert!(nfa.minimal_dfa(&within(STEPS_OF_DENSE)).is_ok());
    // Both sides are determinized, and the antichains may take as much again.
    assert!(nfa.compare(&nfa, &within(4 * STEPS_OF_DENSE)).unwrap().is_equivalent());
    let comparison = nfa.compare(&nfa.union(&cycle(1)), &within(4 * STEPS_OF_DENSE)).unwrap();
    assert_eq!((comparison.only_in_first, comparison.only_in_second), (None, Some(vec![])));
}

const STEPS_OF_DENSE: u64 = 5_000_000;

#[test]
fn dfas_with_a_huge_product_are_minimized_first() {
    let with_b = cycle(1009).union(&build(&["b"], &[false, true], &[0], &[(0, 0, 1)]));
    let second = automata_core::Dfa::from_nfa(&with_b, &Budget::default()).unwrap().to_nfa();
    let comparison = cycle(1013).compare(&second, &within(200_000)).unwrap();
    assert_eq!((comparison.only_in_first, comparison.only_in_second), (None, Some(vec![Symbol::new(1)])));
}

#[test]
fn a_hopeless_comparison_stops_at_the_limit_of_steps() {
    let nfa = dense_nfa(400, 2, 1);
    assert_eq!(nfa.compare(&nfa, &within(3_000_000)), Err(LimitError::Steps(3_000_000)));
}
