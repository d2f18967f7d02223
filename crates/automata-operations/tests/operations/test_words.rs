use automata_core::Budget;
use automata_document::Notation;
use automata_operations::Workspace;
use automata_operations::summary::{Outcome, summarize};

use crate::support::{content, document};

/// The words of a line under "Must be rejected", each after ✓, ✗ or ? for a warning.
fn rejecting(item: &str, line: &str) -> Vec<String> {
    let mut document = document([content(item)]);
    document.items[0].reject = vec![line.into()];
    let summary = summarize(&Workspace::as_shown(&document, &Budget::default()), Notation::default()).unwrap();
    let mark = |outcome: &Outcome| match outcome {
        Outcome::Passed => '✓',
        Outcome::Failed(_) => '✗',
        Outcome::Doubtful(_) => '?',
    };
    summary.must_reject.iter().map(|test| format!("{}{}", mark(&test.outcome), test.word)).collect()
}

#[test]
fn a_list_on_one_line_is_split() {
    for line in ["11, 110", "11,110", "11; 110", "11 110", "{11, 110}", "11, 110,"] {
        assert_eq!(rejecting("re:(0|1)*0", line), ["✓11", "✗110"], "{line}");
    }
}

#[test]
fn a_symbol_of_the_alphabet_splits_nothing() {
    assert_eq!(rejecting(r"re:1\,1", "1,1"), ["✗1,1"]);
    assert_eq!(rejecting("\tcoin\tpush\n→*p\tp\t-", "coin coin, coin push"), ["✗coin coin", "✓coin push"]);
}

#[test]
fn a_symbol_outside_the_alphabet_earns_no_tick() {
    assert_eq!(rejecting("re:(0|1)*0", "12, 1O, ε"), ["?12", "?1O", "✓ε"]);
    assert_eq!(rejecting("re:(0|1)*0", ","), ["?,"]);
}
