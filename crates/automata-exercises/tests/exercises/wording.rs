//! What practice, exercises and grades say, as snapshots.

use automata_classroom::grading::{csv, group};
use automata_document::{Answer, Document, Exercise};
use automata_report::Audience;

use crate::support::transcript::{heading, of_cases, of_report, snapshot};
use crate::support::{content, document, report_of};
use crate::teaching::{grades, handed_out, with_exercises};

const ODD: &str = "\ta\n→p\tq\n*q\tp";
const NFA: &str = "\ta\tε\n→p\tq\t-\n*q\tq\tp";
const THREE: &str = "\ta\n→p\tq\nq\tr\n*r\tr";
const ON: (&str, &str) = ("practice", "on");

#[test]
fn practice_of_subsets() {
    let solved = [
        ON,
        ("try:start", "p"),
        ("try:0.0", "q p"),
        ("try:0.accepts", "no"),
        ("try:1.0", "{p,q}"),
        ("try:1.accepts", "Y"),
    ];
    let text = of_cases(
        "det",
        &[
            (&[NFA], &[ON]),
            (&[NFA], &[ON, ("try:start", "p"), ("try:0.0", "q"), ("try:hint:0.0", "1")]),
            (
                &[NFA],
                &[
                    ON,
                    ("try:start", "p"),
                    ("try:0.0", "x"),
                    ("try:0.accepts", "yes"),
                    ("try:focus", "try:0.accepts"),
                    ("try:hint:0.accepts", "2"),
                ],
            ),
            (&[NFA], &solved),
            (&["re:a{50}"], &[ON, ("seed", "7")]),
        ],
    );
    snapshot!("practice_of_subsets", text);
}

#[test]
fn practice_of_partitions() {
    let text = of_cases(
        "min",
        &[
            (&[THREE], &[ON, ("try:0", "{p} {q,r}"), ("try:hint:0", "2")]),
            (&[THREE], &[ON, ("try:0", "{p,q} {r}"), ("try:1", "p | q"), ("try:hint:1", "1")]),
            (&["\ta\n→*p\t-"], &[ON, ("try:0", "p | ∅"), ("try:1", "∅; p")]),
        ],
    );
    snapshot!("practice_of_partitions", text);
}

#[test]
fn practice_of_the_pair_table() {
    let text = of_cases(
        "nerode",
        &[
            (&[THREE], &[ON, ("try:0.1", "aa"), ("try:0.2", "e"), ("try:hint:0.1", "2")]),
            (&[THREE], &[ON, ("try:0.2", "="), ("try:hint:0.2", "1")]),
            (&["\ta\n→*p\tq\n*q\tp"], &[ON, ("try:0.1", "=")]),
        ],
    );
    snapshot!("practice_of_the_pair_table", text);
}

#[test]
fn practice_of_equivalence() {
    let text = of_cases(
        "compare",
        &[
            (&[ODD, THREE], &[ON, ("try:start", "(p, q)"), ("try:hint:start", "2")]),
            (&[ODD, THREE], &[ON, ("try:start", "(p, p)"), ("try:0.0", "q q")]),
            (&["re:a*", "re:a*"], &[ON, ("try:start", "q0 q0"), ("try:0.0", "q0 q0")]),
            (&["re:a{200}", ODD], &[ON]),
        ],
    );
    snapshot!("practice_of_equivalence", text);
}

fn teacher(exercise: &Exercise) -> Document {
    let exercise = Exercise { title: "Odd".into(), statement: "An odd number of a's.".into(), ..exercise.clone() };
    with_exercises(document([content("re:a(aa)*")]), [exercise])
}

#[test]
fn checks() {
    let plain = Exercise::default();
    let strict =
        Exercise { alphabet: vec!["b".into()], complete: true, minimal: true, max_states: Some(3), ..plain.clone() };
    let nfa = Exercise { answer: Answer::Nfa, no_epsilon: true, ..plain.clone() };
    let checked = ("checked", "on");
    let cases = [
        (&plain, ODD, &[][..]),
        (&plain, ODD, &[checked]),
        (&plain, "re:", &[checked]),
        (&plain, "re:a(aa)*", &[checked]),
        (&plain, "\ta\n→*p\tq\nq\tp", &[checked, ("witness", "rejected")]),
        (&plain, "\ta\n→p\tq,r\n*q\tp\n→r\t-", &[checked]),
        (&strict, "\ta\n→p\tq\n*q\tr\nr\ts\n*s\tp", &[checked]),
        (&nfa, NFA, &[checked]),
    ];
    let mut text = String::new();
    for (exercise, answer, settings) in cases {
        let mut sheet = handed_out(&teacher(exercise)).unwrap();
        sheet.items[0].content = content(answer);
        text += &heading(&[answer], settings);
        text += &of_report(&report_of(&sheet, "exercise", settings, Audience::Page));
    }
    snapshot!("checks", text);
}

#[test]
fn table_of_grades() {
    let reference = teacher(&Exercise::default());
    let hand_ins = [ODD, THREE, NFA, "a(aa)*", "<structure>", "(a|b)*a(a|b){25}"];
    let mut grades: Vec<_> =
        (1..).zip(hand_ins).flat_map(|(number, text)| grades(&reference, &format!("file {number}"), text)).collect();
    group(&mut grades);
    snapshot!("grades", csv(&grades));
}
