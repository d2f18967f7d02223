use std::rc::Rc;

use automata_classroom::grading::{Grade, Verdict, csv, group};
use automata_document::{Answer, Document, Exercise, Ids, json};
use automata_report::Audience;

use crate::support::{assert_says, content, document, report_of, said};
use crate::teaching::{grades, handed_out, plain, with_exercises};

const ODD: &str = "\ta\n→p\tq\n*q\tp";

fn teacher(exercise: Exercise) -> Document {
    with_exercises(document([content("re:a(aa)*")]), [Exercise { title: "Odd".into(), ..exercise }])
}

fn sheet(exercise: Exercise, answer: &str) -> Document {
    let mut sheet = handed_out(&teacher(exercise)).unwrap();
    assert!(!json::write(&sheet).contains("(aa)"), "the sheet gives the solution away");
    sheet.items[0].content = content(answer);
    sheet
}

fn grade(reference: &Document, hand_ins: &[&str]) -> Vec<Grade> {
    let mut grades: Vec<Grade> = hand_ins.iter().flat_map(|text| grades(reference, "=file", text)).collect();
    group(&mut grades);
    grades
}

#[test]
fn checking_names_the_words_and_the_broken_demand() {
    let check = |exercise: &Exercise, answer| {
        said(&report_of(&sheet(exercise.clone(), answer), "exercise", &[("checked", "on")], Audience::Page))
    };
    let plain = Exercise::default();
    let strict =
        Exercise { alphabet: vec!["b".into()], complete: true, minimal: true, max_states: Some(3), ..plain.clone() };
    assert_says(&check(&plain, ODD), &["Correct"]);
    assert_says(
        &check(&plain, "\ta\n→*p\tq\nq\tp"),
        &["ε is accepted, but should be rejected", "a is rejected, but should be accepted"],
    );
    assert_says(&check(&plain, "\ta\n→p\tq,r\n*q\tp\nr\t-"), &["The language is right", "p has 2 transitions on a"]);
    assert_says(&check(&plain, "re:a(aa)*"), &["must be a DFA, not a regex"]);
    assert_says(
        &check(&strict, "\ta\n→p\tq\n*q\tr\nr\ts\n*s\tp"),
        &["p has no transition on b", "p and r could merge", "at most 3 states"],
    );
    assert_says(&check(&strict, "\ta\tb\n→p\tq\tt\n*q\tp\tt\nt\tt\tt"), &["Correct"]);
    assert_says(
        &check(&Exercise { answer: Answer::Nfa, no_epsilon: true, ..plain.clone() }, "\ta\tε\n→p\tq\tp\n*q\tp\t-"),
        &["p has an ε-transition"],
    );
    assert_says(&check(&Exercise { answer: Answer::Grammar, ..plain }, "S -> aaS | a"), &["Correct"]);
}

#[test]
fn a_demand_that_cannot_be_met_is_refused_when_it_is_set() {
    let document = teacher(Exercise { max_states: Some(1), ..Exercise::default() });
    assert_says(&handed_out(&document).unwrap_err().message.plain(), &["needs 2"]);
}

#[test]
fn a_class_is_graded_and_grouped() {
    let hand_ins =
        [ODD, "\ta\n→*p\tp", "<structure>", "\ta\tb\n→*x\ty\t-\n*y\tx\t-", "\ta\n→p\tq\n*q\tq", "(a|b)*a(a|b){25}"];
    let grades = grade(&teacher(Exercise::default()), &hand_ins);
    let summary: Vec<_> = grades.iter().map(|grade| (grade.verdict, grade.group, grade.share)).collect();
    let (correct, wrong, unreadable) = (Verdict::Correct, Verdict::Wrong, Verdict::Unreadable);
    assert_eq!(
        summary[..5],
        [
            (correct, None, Some(100)),
            (wrong, Some(1), Some(47)),
            (unreadable, None, None),
            (wrong, Some(1), Some(47)),
            (wrong, Some(2), Some(52))
        ]
    );
    assert_eq!(grades[5].verdict, unreadable);
    assert_says(&csv(&grades), &["file,verdict,", "\n'=file,wrong,Odd,“aa”,,2,", "too large to grade"]);
}

#[test]
fn blank_and_misplaced_answers_are_named() {
    let mut reference = teacher(Exercise::default());
    let blank = grade(&reference, &[&json::write(&sheet(Exercise::default(), "re:"))]).remove(0);
    assert_eq!((blank.verdict, plain(&blank.broken), blank.share), (Verdict::Wrong, vec!["not answered".into()], None));
    reference.items.push(automata_document::Item {
        name: "B".into(),
        content: content("re:(aa)*"),
        ..reference.items[0].clone()
    });
    Rc::make_mut(reference.items[1].exercise.as_mut().unwrap()).title = "Even".into();
    reference.settle_sheet(&mut Ids::with_seed(2));
    assert_says(&grade(&reference, &[ODD])[0].notices[0].plain(), &["not known for which exercise"]);
    reference.sheet.as_mut().unwrap().lone_files = Some(reference.parts()[0].exercise.id.clone());
    let misplaced = grade(&reference, &["\ta\n→*p\tq\nq\tp"]).remove(0);
    assert_eq!(
        (plain(&misplaced.notices), misplaced.share_of_members),
        (vec!["it would be correct for Even".into()], Some(0))
    );
}

#[test]
fn a_hand_in_is_never_judged_by_its_own_reference() {
    let mut forged = sheet(Exercise::default(), "\ta\n→*p\tp");
    Rc::make_mut(forged.items[0].exercise.as_mut().unwrap()).reference.as_mut().unwrap().accepting = vec![0, 1];
    assert_says(&said(&report_of(&forged, "exercise", &[("checked", "on")], Audience::Page)), &["Correct"]);
    for reference in [teacher(Exercise::default()), sheet(Exercise::default(), ODD)] {
        assert_eq!(grade(&reference, &[&json::write(&forged)])[0].verdict, Verdict::Wrong);
    }
}

#[test]
fn a_description_can_be_the_solution_but_not_the_answer() {
    let mut teacher = teacher(Exercise { alphabet: vec!["a".into()], ..Exercise::default() });
    teacher.items[0].content = content("set:words of odd length");
    let verdict = |answer| grade(&teacher, &[&json::write(&sheet(Exercise::default(), answer))])[0].verdict;
    assert_eq!(verdict(ODD), Verdict::Correct);
    assert_ne!(verdict("set:a^n | n is odd"), Verdict::Correct);
}

#[test]
fn an_answer_whose_tables_would_be_huge_is_given_up() {
    let grade = grade(&teacher(Exercise::default()), &["(a?b?){4000}"]).remove(0);
    assert_eq!(grade.verdict, Verdict::Unreadable);
    assert_says(&grade.notices[0].plain(), &["too large to grade", "memory limit"]);
}
