use std::collections::BTreeSet;
use std::sync::{Arc, Mutex};

use automata_core::{Budget, Dfa, LimitError, Nfa, PairTable, PairWalk, State, Subsets};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::naive::{self, all_texts, all_words, spell};
use crate::random::{
    MANY_LETTERS, build, deep_dfa, dfa, near_pair, nfa, padded, seeded, sparse_dfa, with_alike_symbols,
};

fn determinized(nfa: &Nfa) -> Dfa {
    Dfa::from_nfa(nfa, &Budget::default()).unwrap()
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn runs_and_subsets_hold_the_states_a_search_finds(nfa in nfa()) {
        let subsets = Subsets::new(&nfa, &Budget::default()).unwrap();
        let (dfa, completed) = (subsets.dfa(), determinized(&nfa));
        for word in all_words(nfa.alphabet(), 5) {
            let text = spell(nfa.alphabet(), &word);
            let expected = Vec::from_iter(naive::end_states(&nfa, &text));
            let mut run = nfa.run();
            for &symbol in &word {
                run.read(symbol);
            }
            prop_assert_eq!(run.active(), &expected);
            prop_assert_eq!(subsets.subset(dfa.read(dfa.start(), &word)), expected);
            prop_assert_eq!([nfa.accepts(&word), dfa.accepts(&word), completed.accepts(&word)], [naive::accepts(&nfa, &text); 3]);
        }
        let distinct: BTreeSet<_> = dfa.states().map(|state| subsets.subset(state)).collect();
        prop_assert_eq!(distinct.len(), dfa.state_count());
        prop_assert!(dfa.to_nfa().reachable().iter().all(|&reachable| reachable));
    }

    #[test]
    fn pair_table_moore_and_hopcroft_agree_with_trying_all_words(dfa in dfa(8)) {
        let table = PairTable::new(&dfa, &Budget::default()).unwrap();
        let (classes, rounds) = (dfa.equivalence_classes(), Vec::from_iter(dfa.refinements()));
        for p in dfa.states() {
            for q in dfa.states().take(p.index() + 1) {
                let word = naive::separating_word(&dfa, p, q);
                prop_assert_eq!(&table.word(p, q), &word);
                prop_assert_eq!(classes.class_of(p) == classes.class_of(q), word.is_none());
                let parted = rounds.iter().position(|round| round.class_of(p) != round.class_of(q));
                prop_assert_eq!([parted, table.round(q, p)], [word.map(|word| word.len()); 2]);
            }
        }
    }

    #[test]
    fn hopcroft_agrees_with_moore_on_larger_automata(dfa in prop_oneof![dfa(80), deep_dfa(&["a", "b"]).prop_map(|nfa| determinized(&nfa))]) {
        prop_assert_eq!(Some(dfa.equivalence_classes()), dfa.refinements().last());
    }

    #[test]
    fn the_coarsest_bisimulation_is_the_last_round(
        nfa in prop_oneof![nfa(), deep_dfa(&["a", "b"]), near_pair().prop_map(|(first, second)| first.union(&second))]
    ) {
        prop_assert_eq!(nfa.coarsest_bisimulation(&Budget::default()).ok(), nfa.bisimulations().last());
    }

    #[test]
    fn the_minimal_dfa_is_the_one_double_reversal_gives(nfa in nfa()) {
        let turn = |nfa: &Nfa| Subsets::new(&nfa.reversed(), &Budget::default()).unwrap().into_dfa();
        prop_assert_eq!(determinized(&nfa).minimize(), turn(&turn(&nfa).to_nfa()));
    }

    #[test]
    fn access_words_and_layers_are_the_first_that_reach_each_state(dfa in dfa(7)) {
        let (words, layers) = (all_words(dfa.alphabet(), 6), dfa.to_nfa().reachable_layers());
        let (minimal, map) = dfa.minimize_with_map();
        for (state, access) in dfa.states().zip(dfa.access_words(&Budget::default()).unwrap()) {
            let expected = words.iter().find(|word| dfa.read(dfa.start(), word) == state);
            prop_assert_eq!(access.as_ref(), expected);
            prop_assert_eq!(layers.iter().position(|layer| layer.contains(&state)), expected.map(Vec::len));
            if let Some(word) = expected {
                prop_assert_eq!(map[state.index()], Some(minimal.read(minimal.start(), word)));
            }
        }
    }

    #[test]
    fn comparison_finds_the_first_witness_each_way(first in nfa(), second in nfa()) {
        let found = first.compare(&second, &Budget::default()).unwrap();
        let texts = all_texts(&found.alphabet, 5);
        for (witness, yes, no) in [(&found.only_in_first, &first, &second), (&found.only_in_second, &second, &first)] {
            let differs = |text: &String| naive::accepts(yes, text) && !naive::accepts(no, text);
            let witness = witness.as_ref().map(|word| spell(&found.alphabet, word));
            prop_assert!(witness.iter().all(differs));
            prop_assert_eq!(witness.filter(|text| text.len() <= 5), texts.iter().find(|text| differs(text)).cloned());
        }
        let minimal = |nfa: &Nfa| determinized(&nfa.widened(&found.alphabet)).minimize();
        prop_assert_eq!(found.is_equivalent(), minimal(&first) == minimal(&second));
        prop_assert!(first.compare(&minimal(&first).to_nfa(), &Budget::default()).unwrap().is_equivalent());
    }

    #[test]
    fn antichains_and_union_find_agree_with_walking_all_pairs(some in vec(prop_oneof![nfa(), sparse_dfa(), dfa(6).prop_map(|dfa| dfa.to_nfa())], 3)) {
        let minimal = determinized(&some[0]).minimize().to_nfa();
        let others = [some[1].clone(), some[1].union(&some[2]).star(), some[0].union(&some[1]), minimal.trimmed(), minimal];
        for other in others {
            let walked = PairWalk::until_decided(&some[0], &other, &Budget::default()).unwrap().comparison();
            prop_assert_eq!(some[0].compare(&other, &Budget::default()).unwrap(), walked);
        }
    }

    #[test]
    fn witnesses_are_the_first_from_whichever_end_they_are_found((first, second) in near_pair()) {
        // Such automata are dear forwards and cheap backwards, and their mirror images the other way round.
        for (first, second) in [(first.reversed(), second.reversed()), (first, second)] {
            let walked = PairWalk::until_decided(&first, &second, &Budget::default()).unwrap().comparison();
            prop_assert_eq!(first.compare(&second, &Budget::default()).unwrap(), walked);
        }
    }

    #[test]
    fn symbols_that_act_alike_change_no_subset_and_no_class(nfa in with_alike_symbols()) {
        let subsets = Subsets::new(&nfa, &Budget::default()).unwrap();
        let dfa = subsets.dfa();
        let mut found = vec![naive::end_states(&nfa, "")];
        for from in dfa.states() {
            let moved = nfa.starting_at(&subsets.subset(from));
            for (symbol, to) in dfa.moves(from) {
                let expected = naive::end_states(&moved, nfa.alphabet().name(symbol));
                if !found.contains(&expected) {
                    found.push(expected.clone());
                }
                prop_assert_eq!(found.get(to.index()), Some(&expected));
            }
        }
        prop_assert_eq!(dfa, &Subsets::new(&padded(&nfa), &Budget::default()).unwrap().into_dfa());
        prop_assert_eq!(Some(dfa.equivalence_classes()), dfa.refinements().last());
    }

    #[test]
    fn sparse_minimization_agrees_with_the_full_table(nfa in prop_oneof![sparse_dfa(), deep_dfa(MANY_LETTERS)]) {
        prop_assert_eq!(nfa.minimal_dfa(&Budget::default()).unwrap(), determinized(&nfa).minimize());
    }

    #[test]
    fn a_state_is_live_if_the_reversed_automaton_reaches_it(nfa in prop_oneof![nfa(), sparse_dfa()]) {
        prop_assert_eq!(nfa.live(), nfa.reversed().reachable());
    }

    #[test]
    fn subsets_as_bits_and_as_lists_agree(parts in vec(nfa(), 1..5)) {
        let nfa = parts[1..].iter().fold(parts[0].clone(), |all, part| all.union(part));
        let [bits, lists] = [&nfa, &padded(&nfa)].map(|nfa| Subsets::new(nfa, &Budget::default()).unwrap().into_dfa());
        prop_assert_eq!(bits, lists);
    }

    #[test]
    fn words_are_listed_and_counted_as_filtering_finds_them(nfa in nfa()) {
        let mut expected = all_words(nfa.alphabet(), 9);
        expected.retain(|word| naive::accepts(&nfa, &spell(nfa.alphabet(), word)));
        let listed = nfa.words(&Budget::default()).map(Result::unwrap).take_while(|word| word.len() <= 9);
        prop_assert_eq!(&Vec::from_iter(listed), &expected);
        prop_assert_eq!(nfa.shortest_word(), expected.first().cloned());
        let dfa = determinized(&nfa);
        for (length, count) in dfa.counts_by_length().take(10).enumerate() {
            prop_assert_eq!(count.to_u64(), Some(expected.iter().filter(|word| word.len() == length).count() as u64));
        }
        prop_assert_eq!(nfa.counts_up_to(9, &Budget::default()), Ok(dfa.counts_by_length().take(10).collect()));
        // With five states, an infinite language has a word of five to nine symbols, and a finite one has none.
        let finite = expected.iter().all(|word| word.len() < 5);
        prop_assert_eq!(nfa.is_finite(&Budget::default()), Ok(finite));
        prop_assert_eq!(dfa.word_count(&Budget::default()).unwrap().to_u64(), finite.then_some(expected.len() as u64));
    }

    #[test]
    fn runs_are_counted_as_listing_paths_counts_them(nfa in nfa()) {
        for word in all_words(nfa.alphabet(), 2) {
            let counts = nfa.count_runs(&word);
            for (count, only_accepting) in [(counts.all, false), (counts.accepting, true)] {
                let runs = |longest| naive::runs(&nfa, &word, longest, |state| !only_accepting || nfa.is_accepting(state));
                prop_assert_eq!(count.to_u64().map(u128::from), Some(runs(15)).filter(|&short| short == runs(25)));
            }
        }
    }

    #[test]
    fn the_ambiguous_word_is_the_first_with_two_accepting_runs(nfa in nfa()) {
        let ambiguous = |word: &Vec<_>| naive::runs(&nfa, word, 5 * word.len() + 10, |state| nfa.is_accepting(state)) > 1;
        let found = nfa.ambiguous_word(&Budget::default()).unwrap();
        prop_assert!(found.iter().all(ambiguous));
        prop_assert_eq!(found.filter(|word| word.len() <= 4), all_words(nfa.alphabet(), 4).into_iter().find(ambiguous));
    }
}

fn nth_from_the_end(n: usize) -> Nfa {
    let mut moves = vec![(0, 0, 0), (0, 1, 0), (0, 0, 1)];
    moves.extend((1..n).flat_map(|state| [(state, 0, state + 1), (state, 1, state + 1)]));
    build(&["a", "b"], &Vec::from_iter((0..=n).map(|state| state == n)), &[0], &moves)
}

#[test]
fn a_blow_up_reports_progress_and_stops_at_the_budget() {
    let reports = Arc::new(Mutex::new(Vec::new()));
    let log = Arc::clone(&reports);
    let budget = Budget::default().with_states(10_000).with_progress(move |states| log.lock().unwrap().push(states));
    assert_eq!(Subsets::new(&nth_from_the_end(40), &budget).unwrap_err(), LimitError::States(10_000));
    assert_eq!(*reports.lock().unwrap(), [4096, 8192]);
    let small = Budget::default().with_memory(4000);
    assert_eq!(Subsets::new(&nth_from_the_end(40), &small).unwrap_err(), LimitError::Memory(4000));
    assert_eq!(Subsets::new(&nth_from_the_end(4), &Budget::default().with_states(16)).unwrap().dfa().state_count(), 16);
}

#[test]
fn thousands_of_subsets_are_the_same_as_bits_and_as_lists() {
    for n in 1..=12 {
        let nfa = nth_from_the_end(n);
        let [bits, lists] = [&nfa, &padded(&nfa)].map(|nfa| Subsets::new(nfa, &Budget::default()).unwrap().into_dfa());
        assert_eq!((bits.state_count(), &bits), (1 << n, &lists));
    }
}

#[test]
fn one_changed_state_among_thousands_is_noticed() {
    let all = determinized(&nth_from_the_end(11)).to_nfa();
    assert!(all.compare(&all, &Budget::default()).unwrap().is_equivalent());
    for changed in all.states().step_by(89) {
        let other = all.accepting_at(|state| all.is_accepting(state) != (state == changed));
        assert!(!all.compare(&other, &Budget::default()).unwrap().is_equivalent());
    }
}

#[test]
fn a_witness_that_is_dear_from_one_end_is_found_from_the_other() {
    let few = Budget::default().with_states(2000);
    let (longer, shorter) = (nth_from_the_end(30), nth_from_the_end(29));
    let mirrored = longer.reversed().compare(&shorter.reversed(), &few).unwrap();
    let found = longer.compare(&shorter, &few).unwrap();
    let spelled = |word: Option<Vec<_>>| spell(longer.alphabet(), &word.unwrap());
    assert_eq!(spelled(found.only_in_first), format!("ab{}", "a".repeat(28)));
    assert_eq!(spelled(mirrored.only_in_first), format!("{}ba", "a".repeat(28)));
}

#[test]
fn an_automaton_without_states_has_the_empty_language() {
    let nothing = build(&["a"], &[], &[], &[]);
    let dfa = determinized(&nothing).minimize();
    assert_eq!((dfa.state_count(), dfa.is_accepting(State::new(0))), (1, false));
    assert_eq!(nothing.words(&Budget::default()).count(), 0);
}

#[test]
fn word_counts_are_exact_beyond_64_bits() {
    let moves: Vec<_> = (0..70).flat_map(|state| [(state, 0, state + 1), (state, 1, state + 1)]).collect();
    let chain = build(&["a", "b"], &Vec::from_iter((0..=70).map(|state| state == 70)), &[0], &moves);
    assert_eq!(determinized(&chain).word_count(&Budget::default()).unwrap().to_string(), (1_u128 << 70).to_string());
}

#[test]
fn elimination_gives_up_on_a_large_graph_before_it_fills_the_memory() {
    let dfa = nth_from_the_end(14).minimal_dfa(&Budget::default()).unwrap().to_nfa();
    let error = dfa.to_regex(&[], &Budget::default().with_memory(100 << 20)).unwrap_err();
    assert!(matches!(error, LimitError::Length(_)), "{error}");
}
