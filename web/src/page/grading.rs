//! Grades a class's hand-ins, one job for each, and lists them.

use std::rc::Rc;

use automata_document::read::Reading;
use automata_document::text::{counted, shortened};
use automata_document::{Document, link};
use automata_editor::{Edit, Event};
use automata_operations::exercises::{Grade, Verdict, group};
use automata_operations::report::prose;
use automata_web::Job;
use yew::prelude::*;

use crate::app::{App, TASKS};
use crate::browser::Incoming;
use crate::dialogs::Dialog;
use crate::exports::{self, Product};
use crate::message::Message as Page;
use crate::report::scrolling;
use crate::widgets::{Field, button, element, file_button, numbered, said, switch, text, toggle, when, with};

const COLUMNS: [&str; 8] = [
    "Hand-in",
    "Verdict",
    "Group",
    "Wrongly accepted",
    "Wrongly rejected",
    "States",
    "Short words right",
    "Demands and notices",
];
const PAGE_ROWS: usize = 100;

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
            0 => (0, grade.file.to_lowercase()),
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

    pub(crate) fn grading_view(&self) -> Html {
        let (grading, send, document) = (&self.grading, &self.send, self.editor.document());
        let exercises = document.items.iter().filter(|item| item.exercise.is_some()).count();
        let single = Some(self.editor.item())
            .filter(|item| exercises == 0 || item.exercise.is_some())
            .or(document.items.iter().find(|item| item.exercise.is_some()));
        let name = prose::name(single.map_or("", |item| &item.name));
        let against = if exercises > 1 {
            format!("Sheets are graded against this document's {exercises} exercises, and single files against {name}.")
        } else {
            format!("Hand-ins are graded against {name}.")
        };
        let pasted = Field {
            rows: 2,
            reports_at_end: true,
            placeholder: "One on each line, perhaps after a name".into(),
            ..Field::new("Or paste links", "", send.reform(|text| Message::Links(text).into()))
        };
        let choices = document.items.iter().enumerate().filter_map(|(index, item)| {
            let title = prose::plain(&item.exercise.as_ref()?.title);
            Some(toggle(
                send,
                &format!("{} · {title}", prose::name(&item.name)),
                single.is_some_and(|single| single.name == item.name),
                Message::Against(index).into(),
            ))
        });
        let add = |files| Message::Add(files).into();
        element(
            "div",
            "report",
            vec![
                text("h2", "headline", "Grade a class"),
                said(
                    "p",
                    "",
                    &format!("{against} Drop files or a folder anywhere on the page. They stay on this computer."),
                ),
                when(exercises > 1, || {
                    element(
                        "div",
                        "controls",
                        std::iter::once(text("span", "muted", "Single files answer")).chain(choices).collect(),
                    )
                }),
                element(
                    "div",
                    "controls",
                    vec![
                        file_button(send, "Choose files", false, add),
                        file_button(send, "Choose a folder", true, add),
                    ],
                ),
                element(
                    "div",
                    "form",
                    vec![
                        pasted.labelled(),
                        element(
                            "div",
                            "controls",
                            vec![button(send, "", "Grade the links", Message::Add(Vec::new()).into())],
                        ),
                    ],
                ),
                when(!grading.files.is_empty(), || self.grades_view()),
            ],
        )
    }

    fn grades_view(&self) -> Html {
        let (grading, send) = (&self.grading, &self.send);
        let bar = with(
            with(
                with(element("progress", "", Vec::new()), "max", &grading.files.len().to_string()),
                "value",
                &grading.done.to_string(),
            ),
            "aria-label",
            "Hand-ins graded",
        );
        let counts = [Verdict::Correct, Verdict::Wrong, Verdict::Unreadable].map(|verdict| {
            format!("{} {}", grading.grades.iter().filter(|grade| grade.verdict == verdict).count(), verdict.name())
        });
        let tally = format!(
            "{} of {} graded. Answers: {}",
            grading.done,
            counted(grading.files.len(), "hand-in"),
            counts.join(", ")
        );
        let is_outdated = grading.reference.as_ref().is_some_and(|reference| {
            reference.items != self.editor.document().items || reference.view.item != self.editor.document().view.item
        });
        let csv = exports::Message::Make { product: Product::Grades, formula: None, to_clipboard: false };
        element(
            "div",
            "grades",
            vec![
                element("div", "controls", vec![bar, with(text("span", "", &tally), "role", "status")]),
                when(is_outdated, || text("p", "warning", "The document has changed since these were graded.")),
                element(
                    "div",
                    "controls",
                    vec![
                        button(send, "primary", "Download CSV", csv.into()),
                        button(send, "", "Grade again", Message::Again.into()),
                        button(send, "", "Clear", Message::Clear.into()),
                        switch(
                            "In JFLAP files, read a,b as a or b",
                            !grading.readings.is_empty(),
                            send.reform(|is_on| Message::CommaLists(is_on).into()),
                        ),
                    ],
                ),
                when(!grading.is_running, || self.grade_table()),
            ],
        )
    }

    fn grade_table(&self) -> Html {
        let (grading, send) = (&self.grading, &self.send);
        let header = COLUMNS.iter().enumerate().map(|(column, title)| {
            let (order, sign) = match grading.order {
                (sorted, _) if sorted != column => ("none", ""),
                (_, false) => ("ascending", " ↑"),
                (_, true) => ("descending", " ↓"),
            };
            with(
                element("th", "", vec![button(send, "plain", &format!("{title}{sign}"), Message::Sort(column).into())]),
                "aria-sort",
                order,
            )
        });
        let has_several = grading.grades.iter().any(|grade| grade.exercise != grading.grades[0].exercise);
        let rows = grading.sorted().into_iter().skip(grading.first_row).take(PAGE_ROWS).map(|(grade, file)| {
            let name = prose::plain(&if has_several {
                format!("{} · {}", grade.file, grade.exercise)
            } else {
                grade.file.clone()
            });
            let word = |word: &Option<String>| {
                said("td", "", &word.as_deref().map(|word| prose::math(&shortened(word, 40))).unwrap_or_default())
            };
            let group = grade.group.map(|number| {
                format!("{number} (×{})", grading.grades.iter().filter(|other| other.group == grade.group).count())
            });
            let of_members =
                grade.share_of_members.filter(|_| grade.group.is_some()).map(|share| format!("\n{share}% of members"));
            let (class, sign) = [("passed", "✓"), ("failed", "✗"), ("warning", "⚠")][grade.verdict as usize];
            element(
                "tr",
                "",
                vec![
                    element(
                        "th",
                        "",
                        vec![button(send, "plain link", &name, Message::Show(file, Box::new(grade.clone())).into())],
                    ),
                    text("td", class, &format!("{sign} {}", grade.verdict.name())),
                    text("td", "", &group.unwrap_or_default()),
                    word(&grade.wrongly_accepted),
                    word(&grade.wrongly_rejected),
                    text("td", "", &grade.states.map(|states| states.to_string()).unwrap_or_default()),
                    text(
                        "td",
                        "",
                        &grade
                            .share
                            .map(|share| format!("{share}%{}", of_members.unwrap_or_default()))
                            .unwrap_or_default(),
                    ),
                    text("td", "remarks", &[&grade.broken[..], &grade.notices].concat().join("; ")),
                ],
            )
        });
        let table = element(
            "table",
            "",
            vec![element("thead", "", vec![element("tr", "", header.collect())]), element("tbody", "", numbered(rows))],
        );
        let pages = (0..grading.grades.len()).step_by(PAGE_ROWS).filter(|_| grading.grades.len() > PAGE_ROWS);
        let pages = pages.map(|first| {
            toggle(send, &format!("From {}", first + 1), first == grading.first_row, Message::Page(first).into())
        });
        element(
            "div",
            "",
            vec![
                scrolling(table, "Grades"),
                element("div", "controls", pages.collect()),
                text(
                    "p",
                    "muted",
                    "A group is the answers with the same wrong language, so one comment serves them all. Members are the short words that should be accepted. Select a hand-in to see it. The table is not saved, so download it.",
                ),
            ],
        )
    }
}
