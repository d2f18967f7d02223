//! An exercise from nothing but its statement.

use std::rc::Rc;

use automata_document::{Answer, Choice, Content, Document, Drawing, Exercise, Item, Points};
use automata_notation::Kind;
use automata_notation::english::Demands;
use automata_notation::text::unlisted;

use super::cues::Cues;

/// An item whose solution is the statement itself, read as a description, or else the automaton that it speaks of.
pub fn from_statement(document: &Document, statement: &str) -> Item {
    let (points, statement) = take_points(statement);
    let statement = without_label(&statement);
    let (cues, demands) = (Cues::new(statement), Demands::of(statement));
    let (answer, is_drawn) = (cues.kind(), cues.shows_its_solution());
    let content =
        if is_drawn { Drawing::default().into() } else { Content::written(Kind::Description, language_in(statement)) };
    let name = document.free_name(&content);
    let mut exercise = Exercise {
        minimal: answer == Answer::Dfa && demands.is_minimal,
        complete: answer == Answer::Dfa && demands.is_complete,
        linear: cues.linear().filter(|_| answer == Answer::Grammar),
        // A number of states may be that of the given automaton.
        max_states: demands.most_states.filter(|_| answer.is_automaton() && !is_drawn),
        shows: if is_drawn { vec![name.clone()] } else { Vec::new() },
        ..Exercise::default()
    };
    exercise.set_points(points);
    let (question, options) = if answer == Answer::Choice { take_options(statement) } else { (statement, Vec::new()) };
    exercise.options = options;
    exercise.set_answer(answer);
    exercise.set_statement(question.into());
    Item { exercise: Some(Rc::new(exercise)), ..Item::new(name, content) }
}

/// From "(5 points)" or "[2.5 pts]", with the statement that is left. Several are those of its parts, and stay.
fn take_points(statement: &str) -> (Option<Points>, String) {
    let mut marks = statement.match_indices(['(', '[']).filter_map(|(at, _)| {
        let (inside, after) = statement[at + 1..].split_once([')', ']', '(', '['])?;
        let (number, unit) = inside.split_at(inside.find(char::is_alphabetic)?);
        let points = Points::typed(number).ok()??;
        let unit = unit.trim_end_matches([' ', '.', 's']).to_ascii_lowercase();
        ["point", "pt", "mark"].contains(&&*unit).then_some((points, &statement[..at], after))
    });
    match (marks.next(), marks.next()) {
        (Some((points, before, after)), None) => (Some(points), [before.trim_end_matches(' '), after].concat()),
        _ => (None, statement.into()),
    }
}

/// Without the number, letter or `\item` that it had on its sheet, unless it is itself a list.
fn without_label(statement: &str) -> &str {
    fn unlabelled(line: &str) -> &str {
        let line = line.trim_start();
        let lettered = line.trim_start_matches('(').strip_prefix(|next: char| next.is_ascii_lowercase());
        let rest = line.strip_prefix("\\item ").or_else(|| lettered?.strip_prefix(") "));
        rest.or_else(|| after_number(line)).unwrap_or_else(|| unlisted(line))
    }
    let statement = statement.trim();
    let is_list = statement.lines().skip(1).any(|line| unlabelled(line) != line.trim_start());
    if is_list { statement } else { unlabelled(statement).trim_start() }
}

/// After "2.1" or "Problem 3:".
fn after_number(line: &str) -> Option<&str> {
    let heading = ["Problem ", "Exercise ", "Question ", "Task "].iter().find_map(|word| line.strip_prefix(word));
    let (number, rest) = heading.unwrap_or(line).split_once(' ')?;
    let is_number = number.starts_with(|next: char| next.is_ascii_digit())
        && number.chars().all(|next| next.is_ascii_digit() || ".:".contains(next));
    (is_number && (heading.is_some() || number.contains('.'))).then_some(rest)
}

/// As in "the following ε-NFA" or "the DFA M below".
pub fn points_at_automaton(statement: &str) -> bool {
    Cues::new(statement).points_at_automaton()
}

pub fn asked_for(statement: &str) -> Answer {
    Cues::new(statement).kind()
}

/// The part of a statement that describes its language.
pub fn language_in(statement: &str) -> &str {
    match asked_for(statement) {
        Answer::Choice | Answer::YesNo => "",
        // What follows the question says how to answer it.
        Answer::Regularity => statement.find("regular?").map_or(statement, |at| &statement[..at + "regular?".len()]),
        _ => statement,
    }
    .trim()
}

/// The texts after (a), (b), (c) and so on, with the question before them.
fn take_options(statement: &str) -> (&str, Vec<Choice>) {
    let mut parts = Vec::new();
    let mut rest = statement;
    for letter in 'a'..='z' {
        let labels =
            [format!(" ({letter}) "), format!("\n({letter}) "), format!("\n{letter}) "), format!(" {letter}) ")];
        let Some((before, after)) = labels.iter().find_map(|label| rest.split_once(label)) else { break };
        parts.push(before.trim());
        rest = after;
    }
    parts.push(rest.trim());
    let options = parts[1..].iter().map(|&text| Choice { text: text.into(), right: false });
    if parts.len() > 2 { (parts[0], options.collect()) } else { (statement, Vec::new()) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lettered_options_leave_the_question() {
        for statement in ["Which of them? (a) $(a b)$ (b) b (c) c", "Which of them?\na) $(a b)$\nb) b\nc) c"] {
            let exercise = from_statement(&Document::default(), statement).exercise.unwrap();
            let options: Vec<_> = exercise.options.iter().map(|option| &option.text).collect();
            assert_eq!(exercise.statement, "Which of them?");
            assert_eq!(options, ["$(a b)$", "b", "c"]);
        }
    }

    #[test]
    fn the_points_and_the_label_leave_the_statement() {
        let taken = |statement| {
            let exercise = from_statement(&Document::default(), statement).exercise.unwrap();
            (exercise.worth().to_string(), exercise.statement.clone())
        };
        for (pasted, points) in [
            ("4. [20 points] Ends in (a).", "20"),
            (r"\item (2,5 pts.) Ends in (a).", "2.5"),
            ("(b) Ends in (a). (3 Marks)", "3"),
            ("c) Ends in (a).", "1"),
            ("1.2 Ends in (a).", "1"),
            ("Problem 3 (2 points): Ends in (a).", "2"),
        ] {
            assert_eq!(taken(pasted), (points.into(), "Ends in (a).".into()));
        }
        for kept in ["1. a (2 points)\n2. b (3 points)", "(3 states) (a|b)*", "01 is a substring", "(5000 points) a"] {
            assert_eq!(taken(kept), ("1".into(), kept.into()));
        }
    }
}
