//! Every formula gives the language that its definition says, judged by a naive search of the drawing.

use std::collections::HashSet;

use automata_core::Budget;
use automata_document::{Drawing, Notation};
use automata_operations::{Workspace, catalogue};
use proptest::prelude::*;

use crate::support::{config, document, drawing, words};

fn accepts(drawing: &Drawing, word: &str) -> bool {
    let mut pending: Vec<(usize, &str)> =
        (0..drawing.states.len()).filter(|&state| drawing.states[state].initial).map(|state| (state, word)).collect();
    let mut seen = HashSet::new();
    while let Some((state, rest)) = pending.pop() {
        if seen.insert((state, rest)) {
            for edge in drawing.edges.iter().filter(|edge| edge.from == state) {
                pending
                    .extend(edge.words.iter().filter_map(|label| Some((edge.to, rest.strip_prefix(&label.concat())?))));
            }
        }
    }
    seen.iter().any(|(state, rest)| rest.is_empty() && drawing.states[*state].accepting)
}

fn is_starred(is_member: &dyn Fn(&str) -> bool, word: &str) -> bool {
    word.is_empty() || (1..=word.len()).any(|cut| is_member(&word[..cut]) && is_starred(is_member, &word[cut..]))
}

const KEEPERS: [&str; 27] = [
    "arden(A)",
    "type3(A)",
    "automaton(type3(A), \"Z\")",
    "onestart(A)",
    "deannotate(linearize(A))",
    "deannotate(annotate_eps(A))",
    "deannotate(min(linearize(annotate_eps(A))))",
    "deannotate(annotate_eps(linearize(A)))",
    "regex(A, \"\")",
    "det(A)",
    "min(A)",
    "complete(A)",
    "reachable(A)",
    "trim(A)",
    "rmeps(A)",
    "bisim(A)",
    "brzozowski(A)",
    "powerset(trim(A))",
    "deannotate(annotate(A))",
    "deannotate(min(annotate(A)))",
    "regex(A)",
    "automaton(grammar(A))",
    "thompson(A)",
    "glushkov(A)",
    "antimirov(A)",
    "ilieyu(A)",
    "derivatives(A)",
];
const OTHERS: [&str; 22] = [
    "freshunion",
    "freshstar",
    "substitute",
    "prefixes",
    "suffixes",
    "factors",
    "quotient",
    "union",
    "beside",
    "intersect",
    "difference",
    "xor",
    "concat",
    "shuffle",
    "complement",
    "star",
    "reverse",
    "residual",
    "hom",
    "invhom",
    "re",
    "words",
];

#[test]
fn every_construction_is_tested_here() {
    for about in catalogue::all().filter(|about| about.usage().is_some()) {
        let name = about.operation.name();
        assert!(
            OTHERS.contains(&name) || KEEPERS.iter().any(|formula| formula.contains(&format!("{name}("))),
            "{name}"
        );
    }
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn formulas_give_the_right_language(first in drawing(), second in drawing()) {
        let (a, b) = (|word: &str| accepts(&first, word), |word: &str| accepts(&second, word));
        let part = |word: &str, mask: u32, side: u32| word.chars().zip(0..).filter(|(_, at)| mask >> at & 1 == side).map(|(symbol, _)| symbol).collect::<String>();
        let (document, budget) = (document([first.clone().into(), second.clone().into()]), Budget::default());
        let workspace = Workspace::new(&document, &budget);
        let check = |formula: &str, is_member: &dyn Fn(&str) -> bool| {
            let value = workspace.evaluate(formula).unwrap();
            // What is exported must be the same language too.
            let copy = crate::support::document([value.to_content(Notation::default()).unwrap()]);
            let copy = Workspace::new(&copy, &budget).value("A").unwrap();
            for word in words("ab", 4) {
                assert_eq!([&value, &copy].map(|value| value.judge(&word, &budget).unwrap().0), [is_member(&word); 2], "{formula} on “{word}”");
            }
        };
        for formula in KEEPERS {
            check(formula, &a);
        }
        check("union(A, B)", &|word| a(word) || b(word));
        check("beside(A, B)", &|word| a(word) || b(word));
        check("intersect(A, B)", &|word| a(word) && b(word));
        check("difference(A, B)", &|word| a(word) && !b(word));
        check("xor(A, B)", &|word| a(word) != b(word));
        check("concat(A, B)", &|word| (0..=word.len()).any(|cut| a(&word[..cut]) && b(&word[cut..])));
        check("shuffle(A, B)", &|word| (0..1 << word.len()).any(|mask| a(&part(word, mask, 0)) && b(&part(word, mask, 1))));
        check("complement(A)", &|word| !a(word));
        check("star(A)", &|word| is_starred(&a, word));
        check("freshunion(A, B)", &|word| a(word) || b(word));
        check("freshstar(A)", &|word| is_starred(&a, word));
        check("substitute(A, a=\"ba\")", &|word| words("ab", 4).iter().any(|source| a(source) && source.replace('a', "ba") == word));
        // Four states are passed by three labels, of at most two symbols each, and one more may be entered.
        let margins = words("ab", 7);
        let is_prefix = |word: &str| margins.iter().any(|after| a(&format!("{word}{after}")));
        check("prefixes(A)", &is_prefix);
        check("suffixes(A)", &|word| margins.iter().any(|before| a(&format!("{before}{word}"))));
        check("factors(words(\"abba\"))", &|word| "abba".contains(word));
        check("quotient(A, words(\"a\", \"bb\"))", &|word| a(&format!("{word}a")) || a(&format!("{word}bb")));
        check("reverse(A)", &|word| a(&word.chars().rev().collect::<String>()));
        check("residual(A, \"ba\")", &|word| a(&format!("ba{word}")));
        check("hom(A, a=\"ba\")", &|word| words("ab", 4).iter().any(|source| a(source) && source.replace('a', "ba") == word));
        check("invhom(A, a=\"ba\", b=\"\")", &|word| a(&word.replace('b', "").replace('a', "ba")));
        check("union(re(\"a*\"), words(\"ab\", \"b\"))", &|word| !word.contains('b') || word == "ab" || word == "b");
        prop_assert!(workspace.evaluate("annotate(A)").unwrap().machine().unwrap().nfa.is_deterministic());
    }
}
