//! Grades a class's hand-ins, one job for each.

mod view;

use std::rc::Rc;

use automata_document::text::shortened;
use automata_document::{Document, link};
use automata_editor::{Edit, Event};
use automata_exercises::{Grade, group};
use automata_formats::read::Reading;
use automata_web::Job;

use crate::app::{App, TASKS};
use crate::browser::Incoming;
use crate::dialogs::Dialog;
use crate::message::Message as Page;

#[derive(Clone)]
pub(crate) enum Message {
    Add(Vec<Incoming>),
    /// One on each line, perhaps after a name.
    Links(String),
    /// With the round that it belongs to.
    Graded(usize, Result<Vec<Grade>, String>),
    Again,
    /// Grades single files against this item.
    Against(usize),
    CommaLists(bool),
    Sort(usize),
    Page(usize),
    Show(usize, Box<Grade>),
    Clear,
}

impl From<Message> for Page {
    fn from(message: Message) -> Self {
        Self::Grading(message)
    }
}

#[derive(Default)]
pub(crate) struct Grading {
    files: Vec<Incoming>,
    grades: Vec<Grade>,
    /// For each grade, its file.
    sources: Vec<usize>,
    done: usize,
    is_running: bool,
    round: usize,
    /// The teacher's document as it was when grading began.
    reference: Option<Rc<Document>>,
    readings: Vec<Reading>,
    /// The column, and whether it runs downwards.
    order: (usize, bool),
    first_row: usize,
}

impl Grading {
    pub(crate) fn stop(&mut self) {
        self.is_running = false;
        self.round += 1;
    }

    /// The grades in the chosen order, each with its file.
    pub(crate) fn sorted(&self) -> Vec<(&Grade, usize)> {
        let key = |grade: &Grade| match self.order.0 {
            0 => (0, grade.file.to_ascii_lowercase()),
            1 => (grade.verdict as usize, String::new()),
            2 => (grade.group.unwrap_or(usize::MAX), String::new()),
            3 => (0, grade.wrongly_accepted.clone().unwrap_or_default()),
            4 => (0, grade.wrongly_rejected.clone().unwrap_or_default()),
            5 => (grade.states.unwrap_or(0), String::new()),
            6 => (grade.share.unwrap_or(0) as usize, String::new()),
            _ => (0, grade.broken.concat() + &grade.notices.concat()),
        };
        let order: std::collections::BinaryHeap<_> =
            self.grades.iter().enumerate().map(|(index, grade)| (key(grade), index)).collect();
        let rows = order.into_sorted_vec().into_iter().map(|(_, index)| (&self.grades[index], self.sources[index]));
        if self.order.1 { rows.rev().collect() } else { rows.collect() }
    }
}

/// A name may stand before or after its link, or on the line above.
fn links(text: &str) -> Vec<Incoming> {
    let mut lines = text
        .lines()
        .filter(|line| !line.trim().is_empty())
        .map(|line| {
            let address = line
                .split_whitespace()
                .map(|word| &word[word.find("http").unwrap_or(0)..])
                .find(|word| link::is_link(word));
            (
                address
                    .map_or_else(|| line.into(), |address| line.replace(address, " "))
                    .trim_matches(|next: char| !next.is_alphanumeric())
                    .to_owned(),
                address,
            )
        })
        .peekable();
    let mut found = Vec::new();
    while let Some((name, address)) = lines.next() {
        let address = address.or_else(|| lines.next_if(|(name, address)| name.is_empty() && address.is_some())?.1);
        let name = if name.is_empty() { format!("link {}", found.len() + 1) } else { shortened(&name, 60) };
        // A line without a link is passed on as a broken one, so that it gets a row that says so.
        found.push(Incoming::text(&name, address.unwrap_or("https://")));
    }
    found
}

impl App {
    pub(crate) fn handle_grading(&mut self, message: Message) {
        let grading = &mut self.grading;
        match message {
            Message::Add(files) => grading.files.extend(files),
            Message::Links(text) => grading.files.extend(links(&text)),
            Message::Graded(round, _) if round != grading.round => return,
            Message::Graded(_, Ok(grades)) => {
                grading.sources.extend(grades.iter().map(|_| grading.done));
                grading.grades.extend(grades);
                (grading.done, grading.is_running) = (grading.done + 1, false);
            }
            Message::Graded(_, Err(reason)) => {
                let failed =
                    Grade { file: grading.files[grading.done].name.clone(), notices: vec![reason], ..Grade::default() };
                return self.handle_grading(Message::Graded(self.grading.round, Ok(vec![failed])));
            }
            Message::CommaLists(is_on) => {
                grading.readings = Vec::from_iter(is_on.then_some(Reading::CommaLists));
                return self.handle_grading(Message::Again);
            }
            Message::Against(item) => {
                self.edit(Event::Edit(Edit::OpenItem(item)));
                return self.handle_grading(Message::Again);
            }
            Message::Again => {
                *grading = Grading {
                    files: std::mem::take(&mut grading.files),
                    readings: grading.readings.clone(),
                    round: grading.round + 1,
                    order: grading.order,
                    ..Grading::default()
                }
            }
            Message::Clear => *grading = Grading { round: grading.round + 1, ..Grading::default() },
            Message::Sort(column) => return grading.order = (column, grading.order == (column, false)),
            Message::Page(first_row) => return grading.first_row = first_row,
            Message::Show(file, grade) => {
                let (job, bytes) =
                    (Job::HandIn(grade.item, grading.readings.clone()), grading.files[file].bytes.clone());
                return self.ask(TASKS, job, Some(Rc::default()), Some(&bytes), |hand_in| {
                    hand_in.map_or_else(Page::error, |hand_in| {
                        Page::Dialog(Some(Dialog::HandIn(Rc::new((*grade, hand_in)))))
                    })
                });
            }
        }
        self.grade_next();
    }

    fn grade_next(&mut self) {
        let grading = &mut self.grading;
        let Some(file) = grading.files.get(grading.done).cloned().filter(|_| !grading.is_running) else {
            return group(&mut grading.grades);
        };
        grading.is_running = true;
        let (round, job) = (grading.round, Job::Grade(file.name, grading.readings.clone()));
        let reference = grading.reference.get_or_insert_with(|| self.editor.document().clone()).clone();
        self.ask(TASKS, job, Some(reference), Some(&file.bytes), move |grades| Message::Graded(round, grades).into());
    }
}
