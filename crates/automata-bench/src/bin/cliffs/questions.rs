//! Questions whose textbook method builds far more than the answer needs.

use std::fmt::Debug;

use automata_bench::automata::{all_words, nth_from_end, random_nfa};
use automata_core::{Budget, Dfa, Nfa, Symbol};

use crate::timing::timed;

fn print_row<T: PartialEq + Debug>(title: &str, ours: impl Fn() -> T, plain: impl Fn() -> T) {
    let ((ours, found), (plain, expected)) = (timed(ours), timed(plain));
    assert_eq!(found, expected, "{title}");
    println!("| {title} | {ours:.2} | {plain:.0} |");
}

pub(crate) fn measure() {
    println!("\n| Question | Ours, ms | Plain, ms |\n|---|---:|---:|");
    let budget = &Budget::default();
    let nfa = nth_from_end(20);
    let dfa = || Dfa::from_nfa(&nfa, budget).expect("it has a million subsets");
    print_row(
        "Universal? The 20th symbol from the end",
        || all_words(&nfa).compare(&nfa, budget).map(|comparison| comparison.only_in_first),
        || Ok(dfa().complement().to_nfa().shortest_word()),
    );
    print_row("Finite? The same", || nfa.is_finite(budget), || dfa().word_count(budget).map(|count| count.is_finite()));
    print_row(
        "Counts up to length 12. The same",
        || nfa.counts_up_to(12, budget),
        || Ok(dfa().counts_by_length().take(13).collect()),
    );
    let dense = random_nfa(150, 3, 10.0, 0.3, 1);
    print_row(
        "Unambiguous? A dense NFA of 150 states, beside building its square",
        || dense.ambiguous_word(budget).map(|word| word.is_none()),
        || {
            let square = dense.intersection(&dense, budget)?;
            Ok(square.pairs.iter().zip(square.nfa.useful()).all(|((p, q), is_useful)| p == q || !is_useful))
        },
    );
    let chain = Nfa::from_words(nfa.alphabet().clone(), [vec![Symbol::new(0); 3000]]);
    print_row(
        "Bisimulation. A chain of 3,000 states, beside rounds",
        || chain.coarsest_bisimulation(budget).ok(),
        || chain.bisimulations().last(),
    );
}
