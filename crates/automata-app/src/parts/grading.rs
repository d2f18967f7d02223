//! A class's hand-ins and their grades. Each hand-in is one job, so that progress shows and one bad file stops nothing.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::rc::Rc;

use automata_document::Document;
use automata_exercises::{Grade, Ruling, Totals, Verdict};
use automata_formats::read::Reading;

use super::class::{Choices, Unreadable};
use crate::action::GradeColumn;
use crate::host::Host;
use crate::incoming::Incoming;
use crate::protocol::{Failure, GradeFile, Ticket};
use crate::rulings::RulingKey;

#[derive(Default)]
pub struct Grading {
    files: Vec<Incoming>,
    /// The grades of each file that is done: one, or for a sheet one for each exercise.
    grades: Vec<Vec<Grade>>,
    running: Option<Ticket>,
    /// The teacher's document as it was when grading began.
    reference: Option<Rc<Document>>,
    choices: Choices,
    /// Whether the hand-ins are to be graded once the table is looked at.
    is_waiting: bool,
    is_unsaved: Unsaved,
    unreadable: Option<&'static str>,
    order: GradeOrder,
    rows: Rc<[GradeRow]>,
    totals: Rc<Totals>,
    first_row: usize,
}

/// What storage has refused.
#[derive(Clone, Copy, Default)]
struct Unsaved {
    files: bool,
    choices: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct GradeOrder {
    pub column: GradeColumn,
    pub is_descending: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct GradeRow {
    /// With the ruling that holds for it.
    pub grade: Rc<Grade>,
    /// The index of its hand-in.
    pub file: usize,
    /// How many answers have the same wrong language, this one included.
    pub group_size: usize,
    /// What a ruling on it alone goes by.
    pub answer_key: RulingKey,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tally {
    pub hand_ins: usize,
    pub graded: usize,
    pub correct: usize,
    pub wrong: usize,
    pub unreadable: usize,
}

impl GradeRow {
    /// What a ruling on its whole group goes by.
    pub fn group_key(&self) -> Option<RulingKey> {
        RulingKey::of_group(&self.grade)
    }
}

impl Grading {
    pub(crate) fn restored(
        files: Result<Vec<Incoming>, Unreadable>,
        choices: Result<Option<Choices>, Unreadable>,
    ) -> Self {
        let unreadable = match (&files, &choices) {
            (Ok(_), Ok(_)) => None,
            (Err(_), Ok(_)) => Some("hand-ins"),
            (Ok(_), Err(_)) => Some("points and comments"),
            (Err(_), Err(_)) => Some("hand-ins, points and comments"),
        };
        let (files, choices) = (files.unwrap_or_default(), choices.ok().flatten().unwrap_or_default());
        Self { is_waiting: !files.is_empty(), files, choices, unreadable, ..Self::default() }
    }

    /// What storage holds of this class that cannot be read, in words.
    pub fn unreadable(&self) -> Option<&'static str> {
        self.unreadable
    }

    pub(crate) fn note_unreadable_discarded(&mut self) {
        self.unreadable = None;
    }

    /// Says whether hand-ins were waiting to be graded.
    pub(crate) fn take_waiting(&mut self) -> bool {
        std::mem::take(&mut self.is_waiting)
    }

    pub fn is_saved(&self) -> bool {
        !self.is_unsaved.files && !self.is_unsaved.choices
    }

    pub(crate) fn note_files_saved(&mut self, is_saved: bool) {
        self.is_unsaved.files = !is_saved;
    }

    pub(crate) fn note_choices_saved(&mut self, is_saved: bool) {
        self.is_unsaved.choices = !is_saved;
    }

    pub(crate) fn files(&self) -> &[Incoming] {
        &self.files
    }

    pub(crate) fn choices(&self) -> &Choices {
        &self.choices
    }

    pub(crate) fn has_rulings(&self) -> bool {
        !self.choices.rulings.is_empty()
    }

    /// A row for each student, in alphabetical order.
    pub fn totals(&self) -> &Rc<Totals> {
        &self.totals
    }

    pub fn ruling(&self, key: &RulingKey) -> Ruling {
        self.choices.rulings.get(key)
    }

    /// Takes the rulings that are in storage, to which another tab may have added.
    pub(crate) fn adopt_rulings(&mut self, stored: Option<Choices>) {
        if let Some(stored) = stored.filter(|_| !self.is_unsaved.choices) {
            self.choices.rulings = stored.rulings;
        }
    }

    pub(crate) fn rule(&mut self, key: RulingKey, change: impl FnOnce(&mut Ruling)) {
        self.choices.rulings.change(key, change);
    }

    /// The grades so far bear the old name, so they are made again.
    pub(crate) fn follow_renaming(&mut self, old: &str, new: &str) {
        let against = if self.choices.against == old { new.into() } else { self.choices.against.clone() };
        self.forget_grades();
        self.choices.against = against;
        self.choices.rulings.follow_renaming(old, new);
        self.is_waiting = true;
    }

    pub fn is_running(&self) -> bool {
        self.running.is_some()
    }

    pub fn tally(&self) -> Tally {
        let count = |verdict| self.grades.iter().flatten().filter(|grade| grade.verdict == verdict).count();
        Tally {
            hand_ins: self.files.len(),
            graded: self.grades.len(),
            correct: count(Verdict::Correct),
            wrong: count(Verdict::Wrong),
            unreadable: count(Verdict::Unreadable),
        }
    }

    /// In the chosen order, as they were when grading last came to rest.
    pub fn rows(&self) -> &Rc<[GradeRow]> {
        &self.rows
    }

    pub fn order(&self) -> GradeOrder {
        self.order
    }

    pub fn first_row(&self) -> usize {
        self.first_row
    }

    pub fn reads_comma_lists(&self) -> bool {
        self.choices.reads_comma_lists
    }

    /// Whether grading again could give other grades.
    pub fn is_outdated_by(&self, now: &Document) -> bool {
        self.reference.as_ref().is_some_and(|then| then.items != now.items || then.view.item != now.view.item)
    }

    pub(crate) fn file(&self, index: usize) -> Option<&Incoming> {
        self.files.get(index)
    }

    pub(crate) fn readings(&self) -> Vec<Reading> {
        if self.choices.reads_comma_lists { vec![Reading::CommaLists] } else { Vec::new() }
    }

    /// One that is there already, by its name and its bytes, is passed over.
    pub(crate) fn add(&mut self, files: Vec<Incoming>) {
        for file in files {
            if !self.files.iter().any(|known| known.name == file.name && known.bytes == file.bytes) {
                self.files.push(file);
            }
        }
    }

    pub(crate) fn set_reads_comma_lists(&mut self, is_on: bool) {
        self.choices.reads_comma_lists = is_on;
    }

    /// A second choice of the same column turns the order round.
    pub(crate) fn sort_by(&mut self, column: GradeColumn) {
        let is_descending = self.order == GradeOrder { column, is_descending: false };
        self.order = GradeOrder { column, is_descending };
    }

    pub(crate) fn show_from(&mut self, row: usize) {
        self.first_row = row;
    }

    /// The job for the next hand-in, if one is waiting and none is running.
    pub(crate) fn next_job(&mut self, document: &Rc<Document>) -> Option<GradeFile> {
        let file = self.files.get(self.grades.len()).filter(|_| !self.is_running())?.clone();
        let reference = self.reference.get_or_insert_with(|| {
            let mut reference = document.clone();
            match document.find(&self.choices.against) {
                Some(item) => Rc::make_mut(&mut reference).view.item = item,
                None => self.choices.against.clone_from(&document.open_item().name),
            }
            reference
        });
        let reference = reference.clone();
        Some(GradeFile { reference, file, readings: self.readings() })
    }

    pub(crate) fn start(&mut self, ticket: Ticket) {
        self.running = Some(ticket);
    }

    /// Gives the ticket of the job that was running.
    pub(crate) fn stop(&mut self) -> Option<Ticket> {
        self.running.take()
    }

    /// Takes the answer to the running job.
    pub(crate) fn finish(&mut self, grades: Result<Vec<Grade>, Failure>) {
        let file = self.files[self.grades.len()].name.clone();
        let unreadable =
            |failure: Failure| vec![Grade { file, notices: vec![failure.to_string()], ..Grade::default() }];
        self.grades.push(grades.unwrap_or_else(unreadable));
        self.running = None;
    }

    /// Keeps the hand-ins and the teacher's choices.
    pub(crate) fn forget_grades(&mut self) {
        let (files, choices) = (std::mem::take(&mut self.files), std::mem::take(&mut self.choices));
        let choices = Choices { against: String::new(), ..choices };
        *self = Self { files, choices, is_unsaved: self.is_unsaved, order: self.order, ..Self::default() };
    }

    /// Applies the rulings, and groups and sorts the grades into rows and totals.
    pub(crate) fn arrange(&mut self, host: &dyn Host) {
        let ruled = |(file, grades): (&Incoming, &Vec<Grade>)| -> Vec<Grade> {
            grades.iter().map(|grade| Grade { ruling: self.choices.rulings.on(file, grade), ..grade.clone() }).collect()
        };
        let hand_ins: Vec<Vec<Grade>> = self.files.iter().zip(&self.grades).map(ruled).collect();
        let mut totals = self.reference.as_ref().map(|reference| Totals::new(reference, &hand_ins)).unwrap_or_default();
        totals.students.sort_by(|a, b| host.collate(&a.name, &b.name));
        self.totals = Rc::new(totals);

        let mut grades = hand_ins.concat();
        automata_exercises::group(&mut grades);
        let mut group_sizes = BTreeMap::new();
        for grade in &grades {
            *group_sizes.entry(grade.group).or_insert(0) += 1;
        }
        let files = self.grades.iter().enumerate().flat_map(|(file, own)| std::iter::repeat_n(file, own.len()));
        let row = |(grade, file): (Grade, usize)| GradeRow {
            file,
            group_size: group_sizes[&grade.group],
            answer_key: RulingKey::of_answer(&self.files[file], &grade),
            grade: Rc::new(grade),
        };
        let mut rows: Vec<GradeRow> = grades.into_iter().zip(files).map(row).collect();
        rows.sort_by(|a, b| compare(&a.grade, &b.grade, self.order.column, host));
        if self.order.is_descending {
            rows.reverse();
        }
        self.rows = rows.into();
    }
}

fn compare(a: &Grade, b: &Grade, column: GradeColumn, host: &dyn Host) -> Ordering {
    let by_text = |text: fn(&Grade) -> String| host.collate(&text(a), &text(b));
    match column {
        GradeColumn::HandIn => host.collate(&a.file, &b.file),
        GradeColumn::Verdict => a.verdict.cmp(&b.verdict),
        GradeColumn::Score => a.final_score().total_cmp(&b.final_score()),
        // Answers that are in no group go last.
        GradeColumn::Group => (a.group.is_none(), a.group).cmp(&(b.group.is_none(), b.group)),
        GradeColumn::WronglyAccepted => by_text(|grade| grade.wrongly_accepted.clone().unwrap_or_default()),
        GradeColumn::WronglyRejected => by_text(|grade| grade.wrongly_rejected.clone().unwrap_or_default()),
        GradeColumn::States => a.states.cmp(&b.states),
        GradeColumn::Share => a.share.cmp(&b.share),
        GradeColumn::Remarks => by_text(|grade| grade.broken.concat() + &grade.notices.concat()),
    }
}
