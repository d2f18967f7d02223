//! Weeks of a course at random: the teacher edits, hands out and rules, while students answer in several tabs and hand
//! in. A plain record of who answered what to which question says what must be kept, and what it must earn.

use std::collections::BTreeMap;
use std::rc::Rc;

use automata_app::{Action, ClassAction, DocumentAction, Incoming, LinkPurpose, WorkAction};
use automata_document::{Answer, Choice, Content, Document, Exercise, Id, Item, Panel, Points, PracticeChange};
use automata_editor::{Command, Edit, Event};
use automata_notation::Kind;
use fastrand::Rng;

use crate::grading::overrule;
use crate::tab::{PAGE, Tab};

const SEEDS: u64 = 30;
const STUDENTS: usize = 2;

/// The statement that a student saw, and the regex or the option's text that they gave.
type Answers = BTreeMap<Id, (String, String)>;

struct Student {
    tabs: Vec<Tab>,
    answers: Answers,
    handed_in: Vec<Answers>,
    /// The index of the newest link that the student has worked on.
    newest_link: usize,
    rulings: BTreeMap<Id, String>,
}

struct Term {
    rng: Rng,
    teacher: Tab,
    /// Each with the ids of its exercises.
    links: Vec<(String, Vec<Id>)>,
    students: Vec<Student>,
    questions_asked: usize,
}

fn answer_in(document: &Document, item: &Item) -> Option<String> {
    match &item.content {
        Content::Written(written) if item.task()?.answer.is_built() => Some(written.text.clone()),
        _ => {
            Some(item.task()?.options[document.typed_into(item, Exercise::CHOSEN).parse::<usize>().ok()?].text.clone())
        }
    }
}

impl Term {
    fn new(seed: u64) -> Self {
        let mut term = Self {
            rng: Rng::with_seed(seed),
            teacher: Tab::new(),
            links: Vec::new(),
            students: Vec::new(),
            questions_asked: 0,
        };
        term.add_exercise();
        term.add_exercise();
        term.hand_out();
        for number in 0..STUDENTS {
            let mut tab = Tab::visit(&Rc::default(), &term.links[0].0);
            // They have one name, so only their ids tell them apart.
            tab.act(WorkAction::SetName("Li Wei".into())).act(WorkAction::SetStudentId(format!("s{number}")));
            let (answers, rulings) = Default::default();
            term.students.push(Student { tabs: vec![tab], answers, handed_in: Vec::new(), newest_link: 0, rulings });
        }
        term
    }

    fn add_exercise(&mut self) {
        let options = ["x", "y", "z"].map(|text| Choice { text: text.into(), right: text == "x" }).into();
        let answer = self.rng.choice([Answer::Regex, Answer::Choice]).unwrap();
        self.teacher
            .add(Kind::Regex, "")
            .act(Edit::Exercise(Some(Exercise { answer, options, ..Exercise::default() }.into())));
        self.ask_anew();
    }

    /// The statement of a regex exercise is its solution.
    fn ask_anew(&mut self) {
        self.questions_asked += 1;
        let statement = "a".repeat(self.questions_asked);
        self.teacher.type_text(&statement).change_exercise(|exercise| exercise.statement = statement);
    }

    fn edit_sheet(&mut self) {
        let count = self.teacher.app.document().parts().len();
        let (place, other) = (self.rng.usize(..count), self.rng.usize(..3));
        let teacher = self.teacher.go_to(place);
        let mut sheet = teacher.app.document().sheet.clone().unwrap();
        let problem = self.rng.usize(..sheet.problems.len());
        match self.rng.usize(..9) {
            0 => self.add_exercise(),
            1 => self.ask_anew(),
            2 if count > 1 => _ = teacher.act(Edit::RemoveItem),
            3 if count > 1 => _ = teacher.act(Edit::RemoveItem).act(Event::Command(Command::Undo)),
            4 => _ = teacher.swap_problems(0, problem),
            5 => {
                sheet.regroup(&teacher.item().exercise.as_ref().unwrap().id, Some(&sheet.problems[problem].id.clone()));
                teacher.act(Edit::Sheet(sheet));
            }
            6 => _ = teacher.change_exercise(|exercise| exercise.hides_check ^= true),
            7 => _ = teacher.change_exercise(|exercise| exercise.options.swap(0, other)),
            _ => {
                teacher.change_exercise(|exercise| {
                    for (index, option) in exercise.options.iter_mut().enumerate() {
                        option.right = index == other;
                    }
                });
            }
        }
    }

    fn hand_out(&mut self) {
        let ids = self.teacher.app.document().parts().iter().map(|part| part.exercise.id.clone()).collect();
        self.links.push((self.teacher.link(LinkPurpose::Sheet), ids));
    }

    fn let_student_act(&mut self) {
        let rng = &mut self.rng;
        let number = rng.usize(..STUDENTS);
        let student = &mut self.students[number];
        let at = rng.usize(..student.tabs.len());
        let tab = &mut student.tabs[at];
        match rng.usize(..9) {
            0 => _ = tab.reload(),
            1 => _ = tab.hear_of_other_tabs(),
            2 | 3 => {
                let link = rng.usize(..self.links.len()).max(rng.usize(..self.links.len()));
                let opened = Tab::visit(&tab.browser, &self.links[link].0);
                student.newest_link = student.newest_link.max(link);
                student.tabs.insert(0, opened);
                student.tabs.truncate(2);
            }
            4 => {
                let file = tab.hear_of_other_tabs().act(DocumentAction::Download).download().1.to_owned();
                let files = vec![Incoming::file(format!("{number}-{}.json", student.handed_in.len()), file)];
                self.teacher.act(Action::open_panel(Panel::Grade)).act(ClassAction::Add(files));
                let on_sheet = student.answers.iter().filter(|(id, _)| self.links[student.newest_link].1.contains(id));
                student.handed_in.push(on_sheet.map(|(id, answer)| (id.clone(), answer.clone())).collect());
            }
            _ => {
                let task = tab.go_to(rng.usize(..tab.app.document().parts().len())).item().exercise.clone().unwrap();
                let option = rng.usize(..3);
                let text = match task.options.get(option) {
                    Some(option) => option.text.clone(),
                    None => [&*task.statement, "b", "bb"][option].into(),
                };
                if answer_in(tab.app.document(), tab.item()).as_ref() == Some(&text) {
                    return;
                }
                if task.answer.is_built() {
                    tab.type_text(&text);
                } else {
                    tab.act(PracticeChange::choosing(Exercise::CHOSEN, "", option, false));
                }
                student.answers.insert(task.id.clone(), (task.statement.clone(), text));
            }
        }
    }

    fn rule(&mut self) {
        let results = self.teacher.act(Action::open_panel(Panel::Grade)).app.grading().results().clone();
        if results.students.is_empty() {
            return;
        }
        let (row, place) = (self.rng.usize(..results.students.len()), self.rng.usize(..results.exercises.len()));
        let points = self.rng.choice(["0.25", "0.75"]).unwrap();
        overrule(&mut self.teacher, row, place, points);
        let number: usize = results.students[row].id[1..].parse().unwrap();
        self.students[number].rulings.insert(results.exercises[place].id.clone(), points.into());
    }

    /// Each student's last answer to each exercise is in that exercise, or is set aside if the sheet has it no longer.
    fn assert_nothing_is_lost(&self, seed: u64) {
        for student in &self.students {
            let tab = Tab::visit(&student.tabs[0].browser, &self.links.last().unwrap().0);
            let work = tab.app.document();
            assert_eq!((tab.saved_titles().len(), &*work.view.work.name), (1, "Li Wei"), "seed {seed}");
            for (id, (_, text)) in &student.answers {
                let is_it = |item: &Item| {
                    item.task().is_some_and(|task| task.id == *id) && answer_in(work, item).as_ref() == Some(text)
                };
                let is_kept = work.item_of(id).map_or(work.items.iter().any(is_it), |item| is_it(&work.items[item]));
                assert!(is_kept, "seed {seed}: {text} for {id}");
            }
            let strays = work
                .parts()
                .into_iter()
                .filter(|part| work.is_answered(part.item) && !student.answers.contains_key(&part.exercise.id));
            assert_eq!(strays.count(), 0, "seed {seed}");
        }
    }

    /// Gives how many answers have earned their point.
    fn assert_grades_are_earned(&self, seed: u64) -> usize {
        let mut teacher = Tab::visit(&self.teacher.browser, PAGE);
        let results = teacher.act(Action::open_panel(Panel::Grade)).app.grading().results().clone();
        assert_eq!(
            results.students.len(),
            self.students.iter().filter(|student| !student.handed_in.is_empty()).count()
        );
        let mut earned = 0;
        for row in &results.students {
            let student = &self.students[row.id[1..].parse::<usize>().unwrap()];
            for (part, cell) in teacher.app.document().parts().iter().zip(&row.cells) {
                let Exercise { id, statement, options, answer, .. } = &**part.exercise;
                let is_right = |(seen, text): &(String, String)| match answer {
                    Answer::Regex => text == statement,
                    _ => seen == statement && options.iter().any(|option| option.right && option.text == *text),
                };
                let has_earned = student.handed_in.iter().filter_map(|answers| answers.get(id)).any(is_right);
                match student.rulings.get(id) {
                    Some(points) => assert_eq!(cell.grade.earned().to_string(), *points, "seed {seed}"),
                    None => assert_eq!(cell.grade.earned() == Points::ONE, has_earned, "seed {seed}: {:?}", cell.grade),
                }
                earned += usize::from(has_earned);
            }
        }
        earned
    }
}

#[test]
fn no_answer_is_lost_or_marked_against_another_question() {
    let mut earned = 0;
    for seed in 0..SEEDS {
        let mut term = Term::new(seed);
        for _ in 0..60 {
            match term.rng.usize(..16) {
                0..3 => term.edit_sheet(),
                3 | 4 => term.hand_out(),
                5 => term.rule(),
                6 => _ = term.teacher.reload(),
                _ => term.let_student_act(),
            }
        }
        term.assert_nothing_is_lost(seed);
        earned += term.assert_grades_are_earned(seed);
    }
    assert!(earned > 10, "too few answers were right for the test to show much");
}
