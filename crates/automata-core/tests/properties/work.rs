//! Work is counted in steps, so that no test depends on a clock.

use std::sync::{Arc, Mutex};

use automata_core::{Budget, Dfa, LimitError, Nfa, PairTable, PairWalk, Regex, Subsets, Symbol};

use crate::random::{build, dense_nfa};

fn within(steps: u64) -> Budget {
    Budget::default().with_steps(steps)
}

fn regex(text: &str) -> Regex {
    text.parse().unwrap()
}

fn nfa_of(text: &str) -> Nfa {
    regex(text).glushkov(&Budget::default()).unwrap().nfa
}

/// The totals that the work reports, and the counts of states.
fn reports(work: impl FnOnce(&Budget)) -> (Vec<u64>, Vec<usize>) {
    let log = Arc::new(Mutex::new((Vec::new(), Vec::new())));
    let (for_steps, for_states) = (Arc::clone(&log), Arc::clone(&log));
    work(
        &Budget::default()
            .with_step_progress(move |steps| for_steps.lock().unwrap().0.push(steps))
            .with_progress(move |states| for_states.lock().unwrap().1.push(states)),
    );
    log.lock().unwrap().clone()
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
    const STEPS_OF_DENSE: u64 = 500_000;
    let nfa = dense_nfa(150, 3, 1);
    assert!(nfa.minimal_dfa(&within(STEPS_OF_DENSE)).is_ok());
    // Both sides are determinized, and the antichains may take as much again.
    assert!(nfa.compare(&nfa, &within(4 * STEPS_OF_DENSE)).unwrap().is_equivalent());
    let comparison = nfa.compare(&nfa.union(&cycle(1)), &within(4 * STEPS_OF_DENSE)).unwrap();
    assert_eq!((comparison.only_in_first, comparison.only_in_second), (None, Some(vec![])));
}

#[test]
fn dfas_with_a_huge_product_are_minimized_first() {
    let with_b = cycle(1009).union(&build(&["b"], &[false, true], &[0], &[(0, 0, 1)]));
    let second = Dfa::from_nfa(&with_b, &Budget::default()).unwrap().to_nfa();
    let comparison = cycle(1013).compare(&second, &within(200_000)).unwrap();
    assert_eq!((comparison.only_in_first, comparison.only_in_second), (None, Some(vec![Symbol::new(1)])));
}

#[test]
fn a_hopeless_comparison_stops_at_the_limit_of_steps() {
    let nfa = dense_nfa(400, 2, 1);
    assert_eq!(nfa.compare(&nfa, &within(3_000_000)), Err(LimitError::Steps(3_000_000)));
}

#[test]
fn work_that_builds_few_states_stops_at_the_limit_of_steps() {
    let (budget, dense) = (&within(20_000), dense_nfa(60, 8, 1));
    let dfa = |text| nfa_of(text).minimal_dfa(&Budget::default()).unwrap();
    let (optional, chain) = (regex("(a?b?){100}"), nfa_of("(a|b){1000}"));
    let long_images = vec![vec![Symbol::new(0); 50]; 2];
    let outcomes = [
        ("subsets", Subsets::new(&dense_nfa(100, 8, 1), budget).err()),
        ("product", dense.intersection(&dense, budget).err()),
        ("pair walk", PairWalk::until_decided(&cycle(50), &cycle(51), budget).err()),
        ("elimination", dense.to_regex(&[], budget).err()),
        ("derivatives", optional.antimirov(budget).err()),
        ("positions", optional.glushkov(budget).err()),
        ("closures", optional.thompson().nfa.without_epsilon_moves(budget).err()),
        ("preimage", dense.preimage(dense.alphabet(), &long_images, budget).err()),
        ("ambiguity", nfa_of("(a|a){1000}").ambiguous_word(budget).err()),
        ("words", chain.words(budget).next().unwrap().err()),
        ("word count", dfa("(a|b){1000}").word_count(budget).err()),
        ("counts", dense.counts_up_to(1000, budget).err()),
        ("pair table", PairTable::new(&dfa("a{200}"), budget).err()),
        ("pumping", dfa("(a{40})*").least_pumping_length(budget).err()),
        ("bisimulation", chain.coarsest_bisimulation(budget).err()),
        ("isomorphism", chain.isomorphism(&chain, budget).err()),
    ];
    for (work, outcome) in outcomes {
        assert_eq!(outcome, Some(LimitError::Steps(20_000)), "{work}");
    }
}

#[test]
fn the_limit_of_steps_follows_that_of_states_unless_it_is_set() {
    let steps = |states| Budget::default().with_states(states).steps();
    assert_eq!(steps(200_000), 2 * steps(100_000));
    assert_eq!(steps(1), steps(1000));
    assert_eq!(within(7).with_states(100_000).steps(), 7);
}

#[test]
fn steps_add_up_over_constructions_and_are_not_reported_as_states() {
    let dfa = nfa_of("a{300}").minimal_dfa(&Budget::default()).unwrap();
    let fill = |times| reports(|budget| (0..times).for_each(|_| drop(PairTable::new(&dfa, &budget.clone()))));
    assert_eq!(fill(1), (vec![], vec![]));
    let (steps, states) = fill(30);
    assert!(steps.len() > 2 && steps.is_sorted_by(|a, b| a < b) && states.is_empty(), "{steps:?} {states:?}");
}

#[test]
fn a_chain_is_refined_without_a_round_for_each_state() {
    let (chain, budget) = (nfa_of("a{3000}"), within(3_000_000));
    assert_eq!(chain.coarsest_bisimulation(&budget).unwrap().class_count(), 3001);
    assert_eq!(chain.isomorphism(&chain, &budget), Ok(Some(chain.states().collect())));
}

#[test]
fn a_short_ambiguous_word_is_found_before_all_pairs_are() {
    let found = nfa_of("(a|b)*a(a|b){500}|b|b").ambiguous_word(&Budget::default().with_states(100));
    assert_eq!(found, Ok(Some(vec![Symbol::new(1)])));
}

#[test]
fn short_words_are_counted_without_all_subsets() {
    let counts = nfa_of("(a|b)*a(a|b){40}|a*b").counts_up_to(5, &Budget::default().with_states(200)).unwrap();
    assert_eq!(Vec::from_iter(counts.iter().map(|count| count.to_u64().unwrap())), [0, 1, 1, 1, 1, 1]);
}

#[test]
fn shortening_gives_up_where_it_cannot_compare() {
    let cycles = regex("(a{7})*|(a{11})*|(a{13})*|(a{17})*|(a{19})*");
    let (steps, _) = reports(|budget| drop(cycles.simplified(budget)));
    assert!(steps.last() < Some(&36_000_000), "{:?}", steps.last());
}
