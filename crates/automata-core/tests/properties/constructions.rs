use automata_core::{Alphabet, Budget, Dfa, Nfa, NfaBuilder, PairWalk, State, Subsets, Symbol};
use proptest::prelude::*;

use crate::naive::{accepts, all_texts, all_words, end_states, spell};
use crate::random::{build, dfa, nfa, seeded};

fn texts() -> Vec<String> {
    all_texts(&Alphabet::new(["a", "b", "c"]), 4)
}

fn in_star(nfa: &Nfa, text: &str) -> bool {
    text.is_empty() || (1..=text.len()).any(|cut| accepts(nfa, &text[..cut]) && in_star(nfa, &text[cut..]))
}

fn in_shuffle(first: &Nfa, second: &Nfa, text: &str) -> bool {
    (0..1 << text.len()).any(|mask: u32| {
        let part = |bit| -> String {
            text.char_indices().filter(|(at, _)| mask >> at & 1 == bit).map(|(_, letter)| letter).collect()
        };
        accepts(first, &part(0)) && accepts(second, &part(1))
    })
}

fn renamed(nfa: &Nfa, images: &[usize]) -> Nfa {
    let mut builder = NfaBuilder::new(nfa.alphabet().clone());
    for new in 0..images.len() {
        builder.add_state(nfa.is_accepting(State::new(images.iter().position(|&image| image == new).unwrap())));
    }
    let image = |state: State| State::new(images[state.index()]);
    for &state in nfa.initial_states() {
        builder.mark_initial(image(state));
    }
    for (from, symbol, to) in nfa.all_moves() {
        builder.add_move(image(from), symbol, image(to));
    }
    builder.build()
}

fn same_graph(first: &Nfa, second: &Nfa) -> bool {
    let moves = |nfa: &Nfa| {
        Vec::from_iter(
            nfa.all_moves().map(|(from, symbol, to)| (from, symbol.map(|a| nfa.alphabet().name(a).to_owned()), to)),
        )
    };
    first.initial_states() == second.initial_states()
        && first.accepting_states().eq(second.accepting_states())
        && moves(first) == moves(second)
}

fn permutations(count: usize) -> Vec<Vec<usize>> {
    (0..count).fold(vec![vec![]], |all, new| {
        all.iter()
            .flat_map(|old: &Vec<usize>| (0..=new).map(move |at| [&old[..at], &[new], &old[at..]].concat()))
            .collect()
    })
}

fn can_pump(dfa: &Dfa, word: &[Symbol], length: usize) -> bool {
    let splits = (1..=length).flat_map(|end| (0..end).map(move |start| (start, end)));
    splits.into_iter().any(|(start, end)| {
        (0..=dfa.state_count())
            .all(|times| dfa.accepts(&[&word[..start], &word[start..end].repeat(times), &word[end..]].concat()))
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 120, ..seeded() })]

    #[test]
    fn binary_constructions_follow_their_definitions(first in nfa(), second in nfa()) {
        let budget = Budget::default();
        let union = first.union(&second);
        let concatenation = first.concatenation(&second, &budget).unwrap();
        let intersection = first.intersection(&second, &budget).unwrap().nfa;
        let shuffle = first.shuffle(&second, &budget).unwrap().nfa;
        let difference = PairWalk::product(&first, &second, |a, b| a && !b, &budget).unwrap().0.to_nfa();
        for text in texts() {
            let (a, b) = (accepts(&first, &text), accepts(&second, &text));
            prop_assert_eq!([&union, &intersection, &difference].map(|nfa| accepts(nfa, &text)), [a || b, a && b, a && !b]);
            let splits = (0..=text.len()).any(|cut| accepts(&first, &text[..cut]) && accepts(&second, &text[cut..]));
            prop_assert_eq!(accepts(&concatenation, &text), splits);
            prop_assert_eq!(accepts(&shuffle, &text), in_shuffle(&first, &second, &text));
        }
    }

    #[test]
    fn unary_constructions_follow_their_definitions(nfa in nfa()) {
        let budget = Budget::default();
        let (plain, complete) = (nfa.without_epsilon_moves(&budget).unwrap(), nfa.completed(&budget).unwrap());
        let quotient = nfa.quotient(&nfa.bisimulations().last().unwrap());
        let powerset = Subsets::all(&nfa, &budget).unwrap().dfa().to_nfa();
        prop_assert!(!plain.has_epsilon_moves() && complete.is_complete());
        prop_assert!(nfa.has_epsilon_moves() || powerset.state_count() == 1 << nfa.state_count());
        let prefix = all_words(nfa.alphabet(), 2).pop().unwrap();
        let (star, residual) = (nfa.star(), nfa.residual(&prefix));
        for text in texts() {
            prop_assert_eq!([&plain, &complete, &quotient, &powerset].map(|other| accepts(other, &text)), [accepts(&nfa, &text); 4]);
            prop_assert_eq!(accepts(&star, &text), in_star(&nfa, &text));
            prop_assert_eq!(accepts(&residual, &text), accepts(&nfa, &(spell(nfa.alphabet(), &prefix) + &text)));
        }
    }

    #[test]
    fn bisimulation_is_the_greatest_relation_in_which_moves_are_matched(nfa in nfa()) {
        let mut related: Vec<_> = nfa.states().flat_map(|p| nfa.states().map(move |q| (p, q))).collect();
        related.retain(|&(p, q)| nfa.is_accepting(p) == nfa.is_accepting(q));
        for _ in 0..25 {
            let old = related.clone();
            let follows = |p, q| nfa.moves(p).iter().all(|step| nfa.targets(q, step.symbol()).any(|to| old.contains(&(step.target(), to))));
            related.retain(|&(p, q)| follows(p, q) && follows(q, p));
        }
        let classes = nfa.bisimulations().last().unwrap();
        for (p, q) in nfa.states().flat_map(|p| nfa.states().map(move |q| (p, q))) {
            prop_assert_eq!(classes.class_of(p) == classes.class_of(q), related.contains(&(p, q)));
        }
    }

    #[test]
    fn homomorphisms_map_words(nfa in nfa(), picks in [0..7_usize, 0..7]) {
        let (budget, own) = (Budget::default(), nfa.alphabet().clone());
        let words = all_words(&own, 2);
        let images: Vec<_> = picks[..own.len()].iter().map(|pick| words[pick % words.len()].clone()).collect();
        let apply = |word: &[Symbol]| spell(&own, &word.iter().flat_map(|symbol| images[symbol.index()].clone()).collect::<Vec<_>>());
        let (image, preimage) = (nfa.image(&own, &images, &budget).unwrap(), nfa.preimage(&own, &images, &budget).unwrap());
        for word in all_words(&own, 4) {
            prop_assert_eq!(accepts(&preimage, &spell(&own, &word)), accepts(&nfa, &apply(&word)));
            prop_assert!(!nfa.accepts(&word) || accepts(&image, &apply(&word)));
        }
        for word in all_words(&own, 3) {
            let sources = Nfa::from_words(own.clone(), [&word]).preimage(&own, &images, &budget).unwrap();
            let has_source = sources.intersection(&nfa, &budget).unwrap().nfa.shortest_word().is_some();
            prop_assert_eq!(image.accepts(&word), has_source);
        }
    }

    #[test]
    fn isomorphism_agrees_with_trying_every_renaming(nfa in nfa(), pick in 0..120_usize, flipped in 0..5_usize) {
        let all = permutations(nfa.state_count());
        let twin = renamed(&nfa, &all[pick % all.len()]);
        let turned = twin.reversed().starting_at(twin.initial_states()).accepting_at(|state| twin.is_accepting(state));
        let moved = twin.starting_at(&[State::new(flipped % nfa.state_count())]);
        for other in [twin, turned, moved] {
            let found = nfa.isomorphism(&other, &Budget::default()).unwrap();
            prop_assert_eq!(found.is_some(), all.iter().any(|images| same_graph(&renamed(&nfa, images), &other)));
            if let Some(images) = found {
                prop_assert!(same_graph(&renamed(&nfa, &Vec::from_iter(images.iter().map(|state| state.index()))), &other));
            }
        }
    }

    #[test]
    fn the_least_pumping_length_agrees_with_brute_force(dfa in dfa(5)) {
        let least = dfa.least_pumping_length(&Budget::default()).unwrap();
        let accepted: Vec<_> = all_words(dfa.alphabet(), 10).into_iter().filter(|word| dfa.accepts(word)).collect();
        let suffices = |&length: &usize| accepted.iter().all(|word| word.len() < length || can_pump(&dfa, word, length));
        prop_assert_eq!(Some(least.length), (1..).find(suffices));
        prop_assert_eq!(least.witness.is_some(), least.length > 1);
        prop_assert!(least.witness.is_none_or(|word| dfa.accepts(&word) && !can_pump(&dfa, &word, least.length - 1)));
    }
}

#[test]
fn one_long_cycle_is_not_isomorphic_to_two_short_ones() {
    let cycles =
        |next: [usize; 6]| build(&["a"], &[false; 6], &[], &Vec::from_iter((0..6).map(|from| (from, 0, next[from]))));
    let (one, two) = (cycles([1, 2, 3, 4, 5, 0]), cycles([1, 2, 0, 4, 5, 3]));
    assert_eq!(one.isomorphism(&two, &Budget::default()), Ok(None));
    assert!(two.isomorphism(&cycles([2, 3, 4, 5, 0, 1]), &Budget::default()).unwrap().is_some());
}

/// Whether some word of `endings` completes the text to a word of `nfa`, by a search of pairs of states.
fn can_be_completed(nfa: &Nfa, text: &str, endings: &Nfa) -> bool {
    let starts = endings.initial_states();
    let mut pending: Vec<_> =
        end_states(nfa, text).into_iter().flat_map(|p| starts.iter().map(move |&q| (p, q))).collect();
    let mut seen = std::collections::BTreeSet::new();
    while let Some((p, q)) = pending.pop() {
        if seen.insert((p, q)) {
            pending.extend(nfa.targets(p, None).map(|to| (to, q)).chain(endings.targets(q, None).map(|to| (p, to))));
            for name in nfa.alphabet().names().filter(|name| endings.alphabet().symbol(name).is_some()) {
                let (own, other) =
                    (nfa.targets(p, nfa.alphabet().symbol(name)), endings.targets(q, endings.alphabet().symbol(name)));
                pending.extend(own.flat_map(|p| other.clone().map(move |q| (p, q))));
            }
        }
    }
    seen.into_iter().any(|(p, q)| nfa.is_accepting(p) && endings.is_accepting(q))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 120, ..seeded() })]

    #[test]
    fn parts_of_words_follow_their_definitions(nfa in nfa(), endings in nfa()) {
        // A state is reached, and left for acceptance, within one symbol fewer than there are states.
        let margins = all_texts(nfa.alphabet(), nfa.state_count() - 1);
        let is_prefix = |text: &str| margins.iter().any(|after| accepts(&nfa, &format!("{text}{after}")));
        let quotient = nfa.right_quotient(&endings, &Budget::default()).unwrap();
        let (prefixes, suffixes, factors) = (nfa.prefixes(), nfa.suffixes(), nfa.factors());
        for text in all_texts(nfa.alphabet(), 3) {
            let mut longer = margins.iter().map(|before| format!("{before}{text}"));
            prop_assert_eq!(accepts(&prefixes, &text), is_prefix(&text));
            prop_assert_eq!(accepts(&suffixes, &text), longer.clone().any(|word| accepts(&nfa, &word)));
            prop_assert_eq!(accepts(&factors, &text), longer.any(|word| is_prefix(&word)));
            prop_assert_eq!(accepts(&quotient, &text), can_be_completed(&nfa, &text, &endings));
        }
    }

    #[test]
    fn new_starts_and_ends_are_single_and_never_passed_through(nfa in nfa()) {
        let (started, starred) = (nfa.with_new_start(), nfa.star_with_new_ends(&Budget::default()).unwrap());
        let (start, end) = (State::new(nfa.state_count()), State::new(nfa.state_count() + 1));
        for built in [&started, &starred] {
            prop_assert_eq!(built.initial_states(), [start]);
            prop_assert!(built.all_moves().all(|(from, _, to)| to != start && from != end));
        }
        prop_assert!(starred.accepting_states().eq([end]));
        for text in texts() {
            prop_assert_eq!([accepts(&started, &text), accepts(&starred, &text)], [accepts(&nfa, &text), in_star(&nfa, &text)]);
        }
    }
}
