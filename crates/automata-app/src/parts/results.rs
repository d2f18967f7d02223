//! What the workers have said of the open item, and which step of the report is shown.

use std::rc::Rc;

use automata_document::{Document, Drawing, Setting};
use automata_messages::Text;
use automata_report::Report;
use automata_vocabulary::summary::Summary;

use crate::protocol::Failure;

#[derive(Default)]
pub struct Results {
    summary: Option<Result<Rc<Summary>, Failure>>,
    report: Rc<Report>,
    report_state: ReportState,
    /// None for the last, which stays the last when the report changes.
    step: Option<usize>,
    is_playing: bool,
    /// Counts the presses of Play, so that the ticks of an earlier one do nothing.
    playing_number: usize,
    future: Text,
    /// The selected state that the future was last asked for.
    inspected: Option<(Rc<Drawing>, usize)>,
    /// The document that the workers were last asked about.
    asked: Option<Rc<Document>>,
    /// Whether they must be asked again, even about the same document.
    is_invalid: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ReportState {
    #[default]
    Current,
    /// It is of an earlier state of the document.
    Pending,
    /// Its job did not come to an end, and may if it is tried again.
    Interrupted,
}

/// How a document differs from the one that the workers were last asked about.
pub(crate) struct Changes {
    /// None after another document has been opened.
    pub(crate) before: Option<Rc<Document>>,
    pub(crate) items_changed: bool,
    pub(crate) is_other_item: bool,
    pub(crate) summary_is_stale: bool,
    pub(crate) report_is_stale: bool,
    pub(crate) hints_are_stale: bool,
}

impl Results {
    /// None until the first answer about this item has come, or if there is an [`error`](Self::error).
    pub fn summary(&self) -> Option<&Rc<Summary>> {
        self.summary.as_ref()?.as_ref().ok()
    }

    /// Why the open item has no value.
    pub fn error(&self) -> Option<&Failure> {
        self.summary.as_ref()?.as_ref().err()
    }

    pub fn report(&self) -> &Rc<Report> {
        &self.report
    }

    pub fn report_state(&self) -> ReportState {
        self.report_state
    }

    /// Whether the report is the answer to the last question, and no other is due.
    pub(crate) fn is_up_to_date(&self) -> bool {
        self.asked.is_some() && !self.is_invalid && self.report_state != ReportState::Pending
    }

    pub fn step(&self) -> usize {
        self.step.map_or(self.last_step(), |step| step.min(self.last_step()))
    }

    pub fn is_playing(&self) -> bool {
        self.is_playing
    }

    /// What is accepted from the state that was selected last. Empty if there is none.
    pub fn future(&self) -> &Text {
        &self.future
    }

    fn last_step(&self) -> usize {
        self.report.last_step()
    }

    pub(crate) fn changes(&self, now: &Rc<Document>) -> Changes {
        let before = self.asked.clone();
        let differs = |by: fn(&Document, &Document) -> bool| {
            before.as_ref().is_some_and(|before| !Rc::ptr_eq(before, now) && by(before, now))
        };
        let items_changed = differs(|a, b| a.items != b.items);
        let is_other_item = differs(|a, b| a.view.item != b.view.item || a.items.len() != b.items.len());
        let has_other_automata = differs(|a, b| {
            let conventions = [Setting::Construction, Setting::FullNames];
            conventions.iter().any(|&key| a.view.settings.get(key) != b.view.settings.get(key))
        });
        let summary_is_stale =
            before.is_none() || self.is_invalid || items_changed || is_other_item || has_other_automata;
        let report_is_stale = summary_is_stale || differs(|a, b| a.view != b.view || a.sheet != b.sheet);
        let is_other_language = differs(|a, b| {
            [Setting::Other, Setting::Against].iter().any(|&key| a.view.settings.get(key) != b.view.settings.get(key))
        });
        let hints_are_stale = summary_is_stale || is_other_language;
        Changes { before, items_changed, is_other_item, summary_is_stale, report_is_stale, hints_are_stale }
    }

    pub(crate) fn note_asked(&mut self, document: Rc<Document>) {
        self.asked = Some(document);
        self.is_invalid = false;
    }

    pub(crate) fn invalidate(&mut self) {
        self.is_invalid = true;
    }

    /// Forgets what was said of another item or document, so that it is never shown beside this one.
    pub(crate) fn start_afresh(&mut self) {
        *self = Self { playing_number: self.playing_number, ..Self::default() };
    }

    pub(crate) fn set_summary(&mut self, summary: Result<Rc<Summary>, Failure>) {
        self.summary = Some(summary);
    }

    pub(crate) fn set_report_state(&mut self, state: ReportState) {
        self.report_state = state;
    }

    pub(crate) fn set_report(&mut self, report: Result<Rc<Report>, Failure>) {
        let is_interrupted = report.as_ref().is_err_and(Failure::may_pass);
        self.report_state = if is_interrupted { ReportState::Interrupted } else { ReportState::Current };
        self.report = report.unwrap_or_else(|failure| {
            Rc::new(Report { headline: failure.message().capitalized(), failed: true, ..Report::default() })
        });
    }

    /// Forgets the report of a panel that has been left, or is tried again.
    pub(crate) fn clear_report(&mut self) {
        self.report = Rc::default();
        self.go_to_end();
        self.invalidate();
    }

    pub(crate) fn go_to(&mut self, step: usize) {
        self.step = (step < self.last_step()).then_some(step);
        self.is_playing = false;
    }

    /// Goes to a step of a report that may be yet to come.
    pub(crate) fn start_at(&mut self, step: usize) {
        self.step = Some(step);
        self.is_playing = false;
    }

    pub(crate) fn go_to_end(&mut self) {
        self.go_to(self.last_step());
    }

    /// Plays from this step, or at the end from the start. Gives the number that its ticks must carry.
    pub(crate) fn play(&mut self) -> usize {
        self.step = Some(if self.step() < self.last_step() { self.step() } else { 0 });
        self.is_playing = true;
        self.playing_number += 1;
        self.playing_number
    }

    pub(crate) fn pause(&mut self) {
        self.is_playing = false;
    }

    /// Goes a step on, and tells whether more are to come.
    pub(crate) fn tick(&mut self, number: usize) -> bool {
        if !self.is_playing || number != self.playing_number {
            return false;
        }
        self.go_to(self.step() + 1);
        self.is_playing = self.step.is_some();
        self.is_playing
    }

    /// Notes which state is selected, and tells whether that is news.
    pub(crate) fn note_selected(&mut self, selected: Option<(Rc<Drawing>, usize)>) -> bool {
        let identity = |(drawing, state): &(Rc<Drawing>, usize)| (Rc::as_ptr(drawing), *state);
        let is_news = selected.as_ref().map(identity) != self.inspected.as_ref().map(identity);
        self.inspected = selected;
        is_news
    }

    pub(crate) fn set_future(&mut self, future: Text) {
        self.future = future;
    }
}
