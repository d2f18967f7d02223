//! Comparing random NFAs, beside minimizing both and walking the product.

use automata_bench::automata::{all_words, random_nfa, renamed};
use automata_core::{Budget, Comparison, LimitError, Nfa, PairWalk, State, Symbol};

use crate::timing::timed;

/// The plain method must end for there to be a ratio, so automata with more subsets are passed over.
const MOST_SUBSETS: usize = 20_000;
const SIZES: [usize; 5] = [30, 60, 100, 150, 220];
/// Moves for each state and symbol.
const DENSITIES: [f64; 6] = [1.0, 1.25, 1.5, 2.0, 3.0, 5.0];
const SYMBOLS_AND_ACCEPTING_SHARES: [(usize, f64); 4] = [(2, 0.02), (2, 0.3), (3, 0.02), (5, 0.02)];

/// Makes the second automaton from the first.
type Partner = fn(&Nfa) -> Nfa;

const PARTNERS: [(&str, Partner); 6] = [
    ("A shuffled copy", renamed),
    ("Its minimal DFA", |nfa| nfa.minimal_dfa(&Budget::default()).expect("it has few subsets").to_nfa()),
    ("One more word, of 40 symbols", with_long_word),
    ("One accepting state fewer", |nfa| {
        let dropped = nfa.accepting_states().next();
        renamed(&nfa.accepting_at(|state| nfa.is_accepting(state) && Some(state) != dropped))
    }),
    ("Another start", |nfa| nfa.starting_at(&[State::new(1), State::new(2)])),
    ("All words", all_words),
];

/// The word is new only if the automaton rejects it, so it is the first of a few that it does, or else the last.
fn with_long_word(nfa: &Nfa) -> Nfa {
    let mut random = fastrand::Rng::with_seed(4);
    let mut word = Vec::new();
    for _ in 0..200 {
        word = (0..40).map(|_| Symbol::new(random.usize(..nfa.alphabet().len()))).collect();
        if !nfa.accepts(&word) {
            break;
        }
    }
    renamed(nfa).union(&Nfa::from_words(nfa.alphabet().clone(), [word]))
}

fn plainly(first: &Nfa, second: &Nfa, budget: &Budget) -> Result<[Option<Vec<Symbol>>; 2], LimitError> {
    let (first, second) = (first.minimal_dfa(budget)?, second.minimal_dfa(budget)?);
    if first == second {
        return Ok([None, None]);
    }
    Ok(witnesses(PairWalk::until_decided(&first.to_nfa(), &second.to_nfa(), budget)?.comparison()))
}

fn witnesses(comparison: Comparison) -> [Option<Vec<Symbol>>; 2] {
    [comparison.only_in_first, comparison.only_in_second]
}

fn automata(density: f64) -> Vec<Nfa> {
    let shapes = SIZES.into_iter().flat_map(|count| SYMBOLS_AND_ACCEPTING_SHARES.map(|shape| (count, shape)));
    let seeded = shapes.zip(0..);
    seeded
        .map(|((count, (symbols, share)), seed)| random_nfa(count, symbols, density, share, seed))
        .filter(|nfa| nfa.minimal_dfa(&Budget::default().with_states(MOST_SUBSETS)).is_ok())
        .collect()
}

/// Our milliseconds and the plain method's.
fn times(first: &Nfa, second: &Nfa) -> (f64, f64) {
    let budget = Budget::default();
    let (plain, expected) = timed(|| plainly(first, second, &budget));
    let (ours, found) = timed(|| first.compare(second, &budget).map(witnesses));
    assert!(found.is_ok() && found == expected, "we answer {found:?}, and the plain method {expected:?}");
    (ours, plain)
}

fn print_row<'a>(title: &str, times: impl Iterator<Item = &'a (f64, f64)> + Clone) {
    let (ours, plain) = times.clone().fold((0.0, 0.0), |sums, pair| (sums.0 + pair.0, sums.1 + pair.1));
    let worst = times.clone().map(|(ours, plain)| ours / plain).fold(0.0, f64::max);
    println!("| {title} | {} | {ours:.0} | {plain:.0} | {worst:.1} |", times.count());
}

pub(crate) fn measure() {
    // By density, and then by partner.
    let measured = DENSITIES.map(|density| {
        let automata = automata(density);
        PARTNERS.map(|(_, partner)| automata.iter().map(|nfa| times(nfa, &partner(nfa))).collect::<Vec<_>>())
    });
    println!("| A random NFA against | Pairs | Ours, ms | Plain, ms | Worst ours ÷ plain |\n|---|---:|---:|---:|---:|");
    for (at, (title, _)) in PARTNERS.iter().enumerate() {
        print_row(title, measured.iter().flat_map(|by_partner| &by_partner[at]));
    }
    for (density, by_partner) in DENSITIES.iter().zip(&measured) {
        print_row(&format!("Any of these, at density {density}"), by_partner.iter().flatten());
    }
    print_row("All", measured.iter().flatten().flatten());
}
