//! Easy questions about hard automata are answered within a small budget.

use automata_core::Budget;
use automata_document::Notation;
use automata_operations::Workspace;
use automata_report::Audience;

use crate::explain;
use crate::support::{content, document, said, viewed};

/// Its DFA has 2⁴¹ states.
const EXPLODING: &str = "re:(a|b)*a(a|b){40}";

fn assert_answers(item: &str, panel: &str, wanted: &str) {
    let document = viewed(&document([content(item)]), panel, &[]);
    let budget = Budget::default().with_states(20_000).with_steps(20_000_000);
    let report = explain(&Workspace::as_shown(&document, &budget), Notation::default(), Audience::Page);
    let text = said(&report);
    assert!(!report.failed && text.contains(wanted), "{text}");
}

#[test]
fn questions_need_no_dfa() {
    assert_answers(EXPLODING, "universal", "rejects ε");
    assert_answers(&format!("{EXPLODING}|(a*b)*a*"), "universal", "accepts every word");
    assert_answers(EXPLODING, "finite", "infinitely many");
    assert_answers(EXPLODING, "list", "shortest first");
}

#[test]
fn a_regex_of_thousands_of_letters_is_checked() {
    let mut random = fastrand::Rng::with_seed(3);
    let mut table = String::from("\ta\tb");
    for state in 0..24 {
        let marks = ["→", "*", ""][if state == 0 { 0 } else { 1 + state % 2 }];
        let [a, b, c] = [(); 3].map(|()| random.u8(..24));
        table += &format!("\n{marks}q{state}\t{{q{a},q{b}}}\t{{q{c}}}");
    }
    assert_answers(&table, "regex", "Checked");
}
