//! `regex` on random NFAs, whose regexes have thousands of letters. Its check of the result is held beside the plain one.

use automata_bench::automata::random_nfa;
use automata_core::{Budget, Regex};
use automata_document::{Document, Item, Machine, Notation};
use automata_operations::Workspace;

use crate::timing::timed;

const AUTOMATA: u64 = 10;
/// The plain check is given up after this many steps, which take about a second.
const PATIENCE: u64 = 300_000_000;

pub(crate) fn measure() {
    println!(
        "\n| States | Most letters | `regex`: median, ms | Longest, ms | Checking Thompson's NFA: median, ms | Given up |"
    );
    println!("|---:|---:|---:|---:|---:|---:|");
    for count in [20, 30, 40] {
        let (mut ours, mut plain, mut letters, mut given_up) = (Vec::new(), Vec::new(), 0, 0);
        for seed in 0..AUTOMATA {
            let nfa = random_nfa(count, 2, 1.4, 0.35, seed);
            let item = Item::new("A", Machine::numbered(nfa.clone()).to_drawing().into());
            let (document, budget) = (Document { items: vec![item], ..Document::default() }, Budget::default());
            let (time, value) = timed(|| Workspace::new(&document, &budget).evaluate("regex(A)"));
            ours.push(time);
            let text =
                value.expect("it is within the limits").written(Notation::default()).expect("it is a regex").text;
            let regex = Regex::parse(&text, nfa.alphabet(), None).expect("a printed regex reads back").regex;
            letters = letters.max(regex.letter_count());
            let (time, check) = timed(|| regex.thompson().nfa.compare(&nfa, &Budget::default().with_steps(PATIENCE)));
            plain.push(time);
            given_up += usize::from(check.is_err());
            assert!(check.iter().all(|comparison| comparison.is_equivalent()), "the regex has another language");
        }
        ours.sort_by(f64::total_cmp);
        plain.sort_by(f64::total_cmp);
        let (middle, last) = (ours.len() / 2, ours.len() - 1);
        let times = format!("{:.0} | {:.0} | {:.0}", ours[middle], ours[last], plain[middle]);
        println!("| {count} | {letters} | {times} | {given_up} of {AUTOMATA} |");
    }
}
