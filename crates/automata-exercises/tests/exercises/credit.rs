//! Partial credit for automata, regexes and grammars.

use std::rc::Rc;

use automata_classroom::grading::{Grade, Verdict};
use automata_core::Budget;
use automata_document::{Answer, Content, Document, Drawing, Exercise, Linear, Machine, json};
use automata_notation::Kind;
use proptest::prelude::*;

use crate::support::{assert_says, config, content, document, drawing};
use crate::teaching::{grades, handed_out, with_exercises};

const ENDS_IN_AB: &str = "\ta\tb\n→p\tq\tp\nq\tq\tr\n*r\tq\tp";
const GUESSES_AB: &str = "\ta\tb\n→p\tp,q\tp\nq\t-\tr\n*r\t-\t-";

/// The exercise is the first item's.
fn teacher(contents: impl IntoIterator<Item = Content>, exercise: Exercise) -> Document {
    with_exercises(document(contents), [exercise])
}

fn grade(reference: &Document, answer: Content) -> Grade {
    grades(reference, "file", &json::write(&Document::of(answer))).remove(0)
}

fn percent(reference: &Document, answer: &str) -> u32 {
    (grade(reference, content(answer)).score * 100.0).round() as u32
}

#[test]
fn each_broken_demand_has_its_deduction() {
    let asking = |exercise| teacher([content("re:(a|b)*ab")], exercise);
    let plain = asking(Exercise::default());
    let strict = asking(Exercise { complete: true, minimal: true, max_states: Some(3), ..Exercise::default() });
    let twice_p = "\ta\tb\n→p\tq\ts\nq\tq\tr\n*r\tq\tp\ns\tq\ts";
    assert_eq!(percent(&strict, ENDS_IN_AB), 100);
    assert_eq!(percent(&plain, GUESSES_AB), 60);
    assert_eq!(percent(&strict, GUESSES_AB), 50);
    assert_eq!(percent(&plain, "re:(a|b)*ab"), 50);
    assert_eq!(percent(&plain, "set:words over {a, b} that end in ab"), 0);
    assert_eq!(
        grade(&strict, content(twice_p)).reason.plain(),
        "the language is right: 100%; not minimal: −20%; too many states: −20%"
    );
    assert_eq!(percent(&strict, twice_p), 60);
}

#[test]
fn a_grammar_may_have_to_keep_its_variables_on_one_side() {
    let asking =
        |linear| teacher([content("re:ab")], Exercise { answer: Answer::Grammar, linear, ..Exercise::default() });
    let grammars = ["S -> aT\nT -> b", "S -> Tb\nT -> a", "S -> T\nT -> ab"];
    let slashed = Content::written(Kind::Grammar, "S -> Tb / Ub\nT -> a\nU -> a");
    assert_eq!(grade(&asking(Some(Linear::Right)), slashed).score, 0.6);
    let percents = |linear| grammars.map(|grammar| percent(&asking(linear), grammar));
    assert_eq!(
        [None, Some(Linear::Right), Some(Linear::Left)].map(percents),
        [[100; 3], [100, 60, 100], [60, 100, 100]]
    );
}

#[test]
fn guesses_earn_nothing() {
    let reference = teacher([content("re:(a|b)*ab")], Exercise::default());
    for guess in ["re:", "re:∅", "\ta\tb\n→p\tp\tp", "\ta\tb\n→*p\tp\tp", &ENDS_IN_AB.replace('*', "")] {
        assert_eq!(percent(&reference, guess), 0, "{guess}");
    }
    assert_says(&grade(&reference, content(&ENDS_IN_AB.replace('*', ""))).reason.plain(), &["though one edit"]);
}

#[test]
fn what_the_exercise_gave_earns_nothing_and_doubles_the_deductions() {
    let starting = Exercise { start_from: Some("B".into()), ..Exercise::default() };
    let showing = Exercise { shows: vec!["B".into()], ..Exercise::default() };
    for exercise in [starting, showing] {
        let own = teacher([ENDS_IN_AB, GUESSES_AB].map(content), exercise);
        let students = handed_out(&own).unwrap();
        for reference in [own, students] {
            let untouched = grade(&reference, content("\ta\tb\n*z\t-\t-\ny\t-\tz\n→x\tx,y\tx"));
            assert_eq!((untouched.verdict, untouched.score, untouched.share), (Verdict::Wrong, 0.0, None));
            assert_eq!(percent(&reference, &format!("{GUESSES_AB}\njunk\t-\t-")), 20);
            assert_eq!(percent(&reference, ENDS_IN_AB), 100);
        }
    }
}

#[test]
fn more_edits_earn_less() {
    let cycle = |rows: [&str; 5]| {
        format!("\ta\tb\n→*0\t{}\n1\t{}\n2\t{}\n3\t{}\n4\t{}", rows[0], rows[1], rows[2], rows[3], rows[4])
    };
    let reference = teacher([content(&cycle(["1\t0", "2\t1", "3\t2", "4\t3", "0\t4"]))], Exercise::default());
    let answers = [
        (["1\t0", "2\t1", "3\t2", "4\t3", "0\t3"], "1 edit from the right language: 50%"),
        (["1\t0", "2\t1", "3\t2", "4\t2", "0\t3"], "2 edits from the right language: 30%"),
        (["1\t0", "2\t1", "3\t1", "4\t2", "0\t3"], "3 edits from the right language: 15%"),
        (["1\t0", "2\t0", "3\t1", "4\t2", "0\t3"], "no small repair was found: 0%"),
    ];
    let grades = answers.map(|(rows, reason)| {
        let grade = grade(&reference, content(&cycle(rows)));
        assert_says(&grade.reason.plain(), &[reason]);
        grade.score
    });
    assert!(grades.is_sorted_by(|a, b| a > b), "{grades:?}");
}

#[test]
fn a_regex_or_a_grammar_with_one_slip_earns_half() {
    let asking = |answer| teacher([content("re:(a|b)*abb")], Exercise { answer, ..Exercise::default() });
    for slip in ["re:(a|b)abb", "re:(a+b)*ab", "re:(ab)*abb", "re:(a|b)*aab", "re:(a|b)*abb*"] {
        assert!((50..100).contains(&percent(&asking(Answer::Regex), slip)), "{slip}");
    }
    assert!(percent(&asking(Answer::Regex), "re:a*bb") < 50);
    assert!((50..100).contains(&percent(&asking(Answer::Grammar), "S -> aS | abb")));
}

/// Every drawing that one use of the mouse makes of it.
fn slips(right: &Drawing) -> Vec<Drawing> {
    let changed = |change: &dyn Fn(&mut Drawing)| {
        let mut drawing = right.clone();
        change(&mut drawing);
        drawing.edges.retain(|edge| !edge.words.is_empty());
        drawing
    };
    let mut slips = Vec::new();
    for state in 0..right.states.len() {
        slips.push(changed(&|drawing| drawing.states[state].accepting ^= true));
        slips.push(changed(&|drawing| drawing.states[state].initial ^= true));
        slips.push(changed(&|drawing| _ = drawing.connect(0, state, vec![vec!["a".into()]])));
        slips.push(changed(&|drawing| _ = drawing.connect(state, 0, vec![Vec::new()])));
        for edge in 0..right.edges.len() {
            slips.push(changed(&|drawing| {
                let word = drawing.edges[edge].words.remove(0);
                drawing.connect(right.edges[edge].from, state, vec![word]);
            }));
        }
    }
    slips.extend((0..right.edges.len()).map(|edge| changed(&|drawing| _ = drawing.edges[edge].words.pop())));
    slips
}

proptest! {
    #![proptest_config(config(40))]

    #[test]
    fn one_slip_earns_at_least_half_whatever_demands_it_breaks(drawing in drawing()) {
        let budget = Budget::default();
        let minimal = Machine::compile(&Rc::new(drawing)).nfa.minimal_dfa(&budget).unwrap();
        let right = Machine::numbered(minimal.to_nfa()).to_drawing();
        let strict = Exercise { complete: true, minimal: true, max_states: Some(right.states.len()), ..Exercise::default() };
        let reference = teacher([right.clone().into()], strict);
        prop_assert_eq!(grade(&reference, right.clone().into()).score, 1.0);
        for slip in slips(&right) {
            let rejects_all = Machine::compile(&Rc::new(slip.clone())).nfa.shortest_word().is_none();
            let grade = grade(&reference, slip.into());
            prop_assert_eq!(grade.score == 1.0, grade.verdict == Verdict::Correct);
            if rejects_all && grade.wrongly_rejected.is_some() {
                prop_assert_eq!(grade.score, 0.0);
            } else {
                prop_assert!(grade.score >= 0.5, "{}", grade.reason.plain());
            }
        }
    }
}
