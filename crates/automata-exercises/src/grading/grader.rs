//! Decides which item of a hand-in answers which task.

use automata_core::Budget;
use automata_document::{Document, Setting};
use automata_formats::ReadError;
use automata_formats::read::Opened;
use automata_operations::{Error, ErrorKind, Workspace};

use super::grade::{Grade, Verdict};
use super::task::Task;
use crate::reference::exercises;

/// An answer that needs more states than this is explosive. It is marked so, and stops nothing.
const MOST_STATES: usize = 100_000;
/// A budget that has been raised far enough raises that limit, to this part of its own.
const PART_OF_BUDGET: usize = 50;

pub struct Grader {
    tasks: Vec<Task>,
    /// The task that a file with one answer is for.
    usual: usize,
    budget: Budget,
}

struct HandIn {
    document: Document,
    /// What all its grades start from: whose it is, and how it was read.
    blank: Grade,
}

impl HandIn {
    fn new(file: &str, opened: Opened) -> Result<Self, ReadError> {
        let document = opened.source.into_document()?;
        let file = match document.view.settings.get(Setting::Student) {
            "" => file.into(),
            student => format!("{student} ({file})"),
        };
        let mut notices: Vec<String> = opened.notices.into_iter().map(|notice| notice.text).collect();
        if !document.is_sheet() && document.items.len() > 1 {
            let count = document.items.len();
            let name = &document.open_item().name;
            notices.push(format!("the file has {count} items; the open one, {name}, was graded"));
        }
        Ok(Self { document, blank: Grade { file, notices, ..Grade::default() } })
    }
}

impl Grader {
    /// The references are the document's exercises, or if it has none, its open item. `usual` is the exercise that a
    /// file with one answer is for; without it, that is the open one, or else the first.
    pub fn new(workspace: &Workspace, usual: Option<usize>) -> Result<Self, Error> {
        let open = workspace.document.open_item();
        let mut tasks = Vec::new();
        for (index, (item, exercise)) in exercises(workspace.document).enumerate() {
            tasks.push(Task::of_exercise(workspace, index, item, exercise)?);
        }
        if tasks.is_empty() {
            tasks.push(Task::of_solution(workspace, open)?);
        }
        let usual =
            usual.or_else(|| exercises(workspace.document).position(|(item, _)| item.name == open.name)).unwrap_or(0);
        if usual >= tasks.len() {
            let number = usual + 1;
            let count = tasks.len();
            return Err(Error::new(format!("there is no exercise {number}; the reference has {count}")));
        }
        let budget = workspace.budget.clone().with_states(MOST_STATES.max(workspace.budget.states() / PART_OF_BUDGET));
        Ok(Self { tasks, usual, budget })
    }

    /// A row for a file, or for a sheet a row for each exercise.
    pub fn grade(&self, file: &str, opened: Result<Opened, ReadError>) -> Vec<Grade> {
        let usual = &self.tasks[self.usual];
        match opened.and_then(|opened| HandIn::new(file, opened)) {
            Ok(hand_in) if hand_in.document.is_sheet() && usual.is_exercise() => self
                .tasks
                .iter()
                .map(|task| self.grade_item(&hand_in, task.answer_in(&hand_in.document), task))
                .collect(),
            Ok(hand_in) => vec![self.grade_open_item(&hand_in)],
            Err(error) => {
                let notices = vec![error.to_string()];
                vec![Grade { file: file.into(), exercise: usual.label().into(), notices, ..Grade::default() }]
            }
        }
    }

    /// A wrong answer may have been meant for another exercise, and a notice then says so.
    fn grade_open_item(&self, hand_in: &HandIn) -> Grade {
        let against = |task: usize| self.grade_item(hand_in, Some(hand_in.document.view.item), &self.tasks[task]);
        let mut grade = against(self.usual);
        let mut others = (0..self.tasks.len()).filter(|&task| task != self.usual).map(against);
        if grade.verdict == Verdict::Wrong
            && let Some(Grade { exercise, .. }) = others.find(|other| other.verdict == Verdict::Correct)
        {
            grade.notices.push(format!("it would be correct for {exercise}"));
        }
        grade
    }

    fn grade_item(&self, hand_in: &HandIn, item: Option<usize>, task: &Task) -> Grade {
        let mut grade = Grade { exercise: task.label().into(), ..hand_in.blank.clone() };
        let Some(item) = item else {
            grade.notices.push("the submission has no answer to this exercise".into());
            return grade;
        };
        grade.item = item;
        if let Err(error) = task.mark(&mut grade, &hand_in.document, &hand_in.document.items[item], &self.budget) {
            grade.verdict = Verdict::Unreadable;
            grade.notices.push(match error.kind {
                ErrorKind::Limit(_) => format!("too large to grade: {error}"),
                _ => error.to_string(),
            });
        }
        grade
    }
}
