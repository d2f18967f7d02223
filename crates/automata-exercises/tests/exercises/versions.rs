//! Hand-ins for another version of the sheet, with ids and without.

use std::rc::Rc;

use automata_classroom::class::{Doubt, Results, Rulings, Submission};
use automata_classroom::grading::{Grade, Verdict};
use automata_document::{Answer, Choice, Document, Exercise, Ids, Panel, Points, json};
use serde_json::{Value, json};

use crate::support::{assert_says, content, document, open};
use crate::teaching::{grader, grades, handed_out, with_exercises};

fn choice(statement: &str, options: &[&str], right: usize) -> Exercise {
    let option = |(index, &text): (usize, &&str)| Choice { text: text.into(), right: index == right };
    let options = options.iter().enumerate().map(option).collect();
    Exercise { statement: statement.into(), answer: Answer::Choice, options, ..Exercise::default() }
}

fn yes(statement: &str) -> Exercise {
    choice(statement, &["Yes", "No"], 0)
}

fn teacher(exercises: Vec<Exercise>) -> Document {
    with_exercises(document(exercises.iter().map(|_| content("re:"))), exercises.clone())
}

fn edited(teacher: &Document, exercise: Exercise) -> Document {
    let mut edited = teacher.clone();
    edited.items[0].exercise = Some(Rc::new(Exercise { id: teacher.parts()[0].exercise.id.clone(), ..exercise }));
    edited
}

/// With the first option ticked everywhere.
fn ticked(teacher: &Document) -> Document {
    let mut sheet = handed_out(teacher).unwrap();
    for item in &sheet.items {
        sheet.view.progress.practice_mut(&item.name, Panel::Exercise).answers.insert("chosen".into(), "0".into());
    }
    sheet
}

/// The same, as version 2 wrote it.
fn ticked_without_ids(teacher: &Document) -> String {
    let mut file: Value = serde_json::from_str(&json::write(&handed_out(teacher).unwrap())).unwrap();
    file["version"] = 2.into();
    file.as_object_mut().unwrap().remove("sheet");
    for index in 0..teacher.items.len() {
        file["items"][index]["exercise"].as_object_mut().unwrap().remove("id");
        file["view"]["settings"][format!("aside E{} exercise try:chosen", index + 1)] = json!("0");
    }
    file.to_string()
}

fn outcomes(grades: &[Grade]) -> Vec<(String, bool)> {
    grades.iter().map(|grade| (grade.earned().to_string(), grade.needs_look())).collect()
}

fn both_ways(then: &Document, now: &Document) -> [Vec<Grade>; 2] {
    [json::write(&ticked(then).as_handed_in()), ticked_without_ids(then)].map(|text| grades(now, "", &text))
}

#[test]
fn a_new_question_in_front_gets_no_answer_from_the_old_one() {
    let then = teacher(vec![yes("Is a* regular?")]);
    let mut now = then.clone();
    let new = Exercise { points: Points::typed("10").unwrap(), ..yes("Is b* infinite?") };
    now.add_items(teacher(vec![new]).items);
    now.settle_sheet(&mut Ids::with_seed(9));
    now.sheet.as_mut().unwrap().problems.swap(0, 1);
    for grades in both_ways(&then, &now) {
        assert_eq!(outcomes(&grades), [("0".into(), true), ("1".into(), false)]);
        assert_says(&grades[0].notices[0].plain(), &["did not have this exercise"]);
    }
}

#[test]
fn a_mended_solution_is_no_other_question() {
    let then = teacher(vec![choice("Is a* regular?", &["Yes", "No"], 1)]);
    for grades in both_ways(&then, &edited(&then, yes("Is a* regular?"))) {
        assert_eq!(outcomes(&grades), [("1".into(), false)]);
    }
}

#[test]
fn a_tick_follows_its_option_and_waits_if_the_question_is_reworded() {
    let then = teacher(vec![choice("Which is finite?", &["ab", "a*", "b*"], 0)]);
    let hand_in = json::write(&ticked(&then).as_handed_in());
    let after = |exercise| grades(&edited(&then, exercise), "", &hand_in).remove(0);
    let moved = after(choice("Which is finite?", &["a*", "b*", "ab"], 2));
    let mended = after(choice("Which is finite?", &["aab", "a*", "b*"], 0));
    let both = after(choice("Which is finite?", &["a*", "aab", "b*"], 1));
    assert_eq!(outcomes(&[both]), [("1".into(), true)]);
    let dropped = after(choice("Which is finite?", &["a*", "ε"], 0));
    let mut reworded = after(choice("Which is empty?", &["ab", "a*", "b*"], 0));
    let points: Vec<_> = outcomes(&[moved, mended, dropped, reworded.clone()]);
    assert_eq!(points, [("1".into(), true), ("1".into(), true), ("0".into(), true), ("0".into(), true)]);
    assert_eq!((reworded.verdict, reworded.final_verdict()), (Verdict::Correct, Verdict::Unreadable));
    reworded.ruling.counts = true;
    assert_eq!(outcomes(&[reworded]), [("1".into(), false)]);
}

#[test]
fn without_ids_two_like_questions_are_flagged_and_position_counts_for_nothing() {
    let twins = teacher(vec![yes("Is it regular?"), yes("Is it regular?"), yes("Is it finite?")]);
    let [with_ids, without] = both_ways(&twins, &twins);
    assert!(with_ids.iter().all(|grade| grade.verdict == Verdict::Correct));
    assert_eq!(outcomes(&without), [("0".into(), true), ("0".into(), true), ("1".into(), false)]);

    let unmatched =
        grades(&teacher(vec![yes("Is it empty?")]), "", &ticked_without_ids(&teacher(vec![yes("Is it finite?")])));
    assert_says(&unmatched[0].notices[1].plain(), &["had as 1 is answered"]);
}

#[test]
fn a_hand_in_for_another_sheet_is_flagged_even_where_it_asks_the_same() {
    let now = teacher(vec![yes("Is a* regular?")]);
    let mut last_week = Document { title: "Week 1".into(), ..now.clone() };
    last_week.sheet.as_mut().unwrap().id = "another".into();
    let grades = grades(&now, "", &json::write(&ticked(&last_week)));
    assert_eq!(
        (outcomes(&grades), &*grades[0].notices[0].plain()),
        (vec![("1".into(), true)], "it is a hand-in for another sheet, “Week 1”")
    );
}

#[test]
fn a_second_guess_at_a_sealed_choice_needs_a_look() {
    for is_sealed in [false, true] {
        let teacher = teacher(vec![Exercise { hides_check: is_sealed, ..yes("Is a* regular?") }]);
        let (grader, mut work) = (grader(&teacher), ticked(&teacher));
        work.view.work.id = "w".into();
        let hand_ins = ["0", "1"].map(|tick| {
            let cells = &mut work.view.progress.practice_mut("E1", Panel::Exercise).answers;
            cells.insert("chosen".into(), tick.into());
            let text = json::write(&work.as_handed_in());
            (Submission::new(tick.into(), text.as_bytes()), grader.grade(tick, open(&text), None))
        });
        let graded: Vec<_> = hand_ins.iter().map(|(submission, marked)| (submission, marked)).collect();
        let results = Results::new(grader.headings(), &graded, &Rulings::default(), str::cmp);
        assert_eq!(results.students[0].cells[0].doubt, is_sealed.then_some(Doubt::SeveralGuesses));
    }
}
