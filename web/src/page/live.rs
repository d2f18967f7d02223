//! Keeps the summary and the report up with the document, and steps through the report.

use std::rc::Rc;

use automata_document::{Document, Drawing, Kind, Panel, PracticeChange, Setting};
use automata_editor::{Edit, Event};
use automata_operations::Error;
use automata_operations::summary;
use automata_report::prose;
use automata_report::{Action, Report};
use automata_web::Job;
use gloo_timers::callback::Interval;

use crate::app::{App, PANEL, SUMMARY};
use crate::dialogs::Dialog;
use crate::message::Message as Page;

const PLAY_MS: u32 = 900;

#[derive(Default)]
pub(crate) struct Summary {
    pub(crate) error: Option<Error>,
    pub(crate) is_known: bool,
    facts: summary::Summary,
}

impl Summary {
    fn new(facts: std::result::Result<summary::Summary, Error>) -> Self {
        facts.map_or_else(Self::failed, |facts| Self { error: None, is_known: true, facts })
    }

    fn failed(error: Error) -> Self {
        Self { error: Some(error), ..Self::default() }
    }
}

impl std::ops::Deref for Summary {
    type Target = summary::Summary;

    fn deref(&self) -> &Self::Target {
        &self.facts
    }
}

#[derive(Clone)]
pub(crate) enum Message {
    Summary(Rc<Summary>),
    Report(Rc<Report>),
    /// Asks what a drawing accepts from one of its states.
    Inspect(Rc<Drawing>, usize),
    Future(String),
    Set(Setting, String),
    Act(Action),
    Step(usize),
    Play(bool),
    Tick,
    Retry,
}

impl From<Message> for Page {
    fn from(message: Message) -> Self {
        Self::Live(message)
    }
}

#[derive(Default)]
pub(crate) struct Live {
    pub(crate) summary: Rc<Summary>,
    pub(crate) report: Rc<Report>,
    /// Whether the report is of an earlier state of the document.
    pub(crate) is_pending: bool,
    pub(crate) is_cancelled: bool,
    /// None for the last.
    step: Option<usize>,
    player: Option<Interval>,
    pub(crate) future: String,
    asked: Option<Rc<Document>>,
    /// The name of the open item.
    place: Option<String>,
    inspected: Option<(Rc<Drawing>, usize)>,
}

impl Live {
    pub(crate) fn step(&self) -> usize {
        self.step.unwrap_or(usize::MAX).min(self.report.steps.len().saturating_sub(1))
    }

    pub(crate) fn is_playing(&self) -> bool {
        self.player.is_some()
    }

    pub(crate) fn forget_asked(&mut self) {
        self.asked = None;
    }

    /// Clears what was said of another item or document, so that it is never shown beside this one.
    pub(crate) fn start_afresh(&mut self) {
        *self = Self::default();
    }

    pub(crate) fn cancel(&mut self, summary: bool, report: bool) {
        if summary {
            self.summary = Rc::new(Summary::failed(Error::new("cancelled")));
        }
        if report {
            self.report = Rc::new(Report { headline: "Cancelled".into(), failed: true, ..Report::default() });
            (self.is_pending, self.is_cancelled) = (false, true);
        }
    }
}

impl App {
    /// The open panel's name.
    pub(crate) fn panel(&self) -> &'static str {
        if self.editor.is_locked { "run" } else { self.editor.document().panel().name() }
    }

    /// The document with the panel that is really open.
    pub(crate) fn viewed_document(&self) -> Rc<Document> {
        let mut document = self.editor.document().clone();
        if document.view.panel != Panel::named(self.panel()) {
            Rc::make_mut(&mut document).view.panel = Panel::named(self.panel());
        }
        document
    }

    fn forget_passing_settings(&mut self) {
        self.editor.view_mut().settings.forget_passing();
    }

    /// After a change of item, the one that was left is the likeliest to be meant as the other.
    fn change_place(&mut self) {
        let place = self.editor.item().name.clone();
        let Some(left) = self.live.place.replace(place.clone()).filter(|left| *left != place) else { return };
        if self.editor.document().view.settings.get(Setting::Other) == place {
            self.editor.view_mut().settings.set(Setting::Other, left);
        }
    }

    /// Asks the workers again for whatever the last message has made stale.
    pub(crate) fn keep_up(&mut self) {
        if self.editor.is_arranging() {
            return;
        }
        self.change_place();
        let now = self.editor.document().clone();
        let asked = self.live.asked.take();
        let is_other_item = asked
            .as_ref()
            .is_some_and(|asked| asked.view.item != now.view.item || asked.items.len() != now.items.len());
        let has_other_work = asked.as_ref().is_none_or(|asked| !Rc::ptr_eq(asked, &now) && asked.items != now.items);
        if let Some(asked) = asked.as_ref().filter(|_| has_other_work) {
            self.editor.view_mut().progress.follow(&asked.items, &now.items);
        }
        if is_other_item {
            self.forget_passing_settings();
            self.live.start_afresh();
            self.change_place();
        } else if has_other_work && asked.is_some() {
            self.editor.view_mut().settings.unset(Setting::Checked);
        }
        self.live.asked = Some(self.editor.document().clone());
        if has_other_work || is_other_item {
            self.lanes[SUMMARY].clear();
            self.ask(SUMMARY, Job::Summary, None, None, |summary| {
                Message::Summary(Rc::new(
                    summary.map_or_else(|reason| Summary::failed(Error::new(reason)), Summary::new),
                ))
                .into()
            });
            self.live.inspected = None;
            self.live.future.clear();
        }
        if has_other_work || is_other_item || asked.is_some_and(|asked| asked.view != now.view) {
            self.ask_report();
        }
        self.inspect_selection();
    }

    fn ask_report(&mut self) {
        self.lanes[PANEL].clear();
        self.live.is_cancelled = false;
        self.live.is_pending = !["teach", "grade"].contains(&self.panel());
        if self.live.is_pending {
            self.ask(PANEL, Job::Report { on_paper: false }, Some(self.viewed_document()), None, |report| {
                let failed = |reason: String| Report {
                    headline: prose::capitalized(&prose::plain(&reason)),
                    failed: true,
                    ..Report::default()
                };
                Message::Report(Rc::new(report.unwrap_or_else(failed))).into()
            });
        }
    }

    fn inspect_selection(&mut self) {
        let selected = self.editor.selection.only_state().map(|state| (self.editor.drawing().clone(), state));
        let identity = |(drawing, state): &(Rc<Drawing>, usize)| (Rc::as_ptr(drawing), *state);
        if selected.as_ref().map(identity) == self.live.inspected.as_ref().map(identity) {
            return;
        }
        self.live.future.clear();
        self.live.inspected = selected.clone();
        selected.into_iter().for_each(|(drawing, state)| self.handle_live(Message::Inspect(drawing, state)));
    }

    pub(crate) fn handle_live(&mut self, message: Message) {
        let last = self.live.report.steps.len().saturating_sub(1);
        match message {
            Message::Summary(summary) => {
                // While a text is broken, the diagram of its last sound version stays, faded.
                if summary.error.is_none() {
                    self.editor.show_derived(summary.drawing.clone().unwrap_or_default());
                }
                self.live.summary = summary;
            }
            Message::Report(report) => {
                let solved = self.editor.item().name.clone();
                if self.panel() == "exercise"
                    && report.verdict == Some(true)
                    && !self.editor.document().view.progress.is_solved(&solved)
                {
                    self.editor.view_mut().progress.mark_solved(&solved);
                }
                (self.live.report, self.live.is_pending) = (report, false);
            }
            Message::Inspect(drawing, state) => {
                self.ask(SUMMARY, Job::Future(drawing, state), Some(Rc::default()), None, |future| {
                    Message::Future(future.unwrap_or_default()).into()
                });
            }
            Message::Future(future) => self.live.future = future,
            Message::Set(key, value) => self.set(key, value),
            Message::Act(action) => self.act(action),
            Message::Step(step) => (self.live.step, self.live.player) = (Some(step).filter(|&step| step < last), None),
            Message::Play(false) => self.live.player = None,
            Message::Play(true) => {
                let send = self.send.clone();
                self.live.step = Some(self.live.step()).filter(|&step| step < last).or(Some(0));
                self.live.player = Some(Interval::new(PLAY_MS, move || send.emit(Message::Tick.into())));
            }
            Message::Tick => {
                self.live.step = Some(self.live.step() + 1).filter(|&step| step < last);
                self.live.player.take_if(|_| self.live.step.is_none());
            }
            Message::Retry => self.live.forget_asked(),
        }
    }

    fn set(&mut self, key: Setting, value: String) {
        if key != Setting::Pair {
            (self.live.step, self.live.player) = (None, None);
        }
        if [Setting::NerodeView, Setting::CompareView].contains(&key) {
            self.forget_passing_settings();
        }
        let settings = &mut self.editor.view_mut().settings;
        if key == Setting::Pair {
            settings.unset(Setting::LookUp);
        }
        settings.set(key, value);
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::Set(settings) => settings.into_iter().for_each(|(key, value)| self.set(key, value)),
            Action::Open(panel) => {
                if panel.name() != self.panel() {
                    (self.live.report, self.live.step, self.live.player) = (Rc::default(), None, None);
                    self.forget_passing_settings();
                    self.live.forget_asked();
                }
                self.editor.view_mut().panel = Some(panel);
            }
            Action::Practice(change) => {
                let (item, panel) = (self.editor.item().name.clone(), self.editor.document().panel());
                self.editor.view_mut().progress.practice_mut(&item, panel).apply(change);
            }
            Action::NewProblem(contents, settings) => {
                self.act(Action::Add(contents));
                self.act(Action::Practice(PracticeChange::Start));
                self.act(Action::Set(settings));
            }
            Action::Add(contents) => {
                let (count, left) = (contents.len(), self.editor.item().name.clone());
                self.add_items(contents);
                let document = self.editor.document();
                let other = if count == 2 { document.items[document.items.len() - 1].name.clone() } else { left };
                self.keep_up();
                if self.panel() == "compare" {
                    self.set(Setting::Other, other);
                }
            }
            Action::Draw { formula, in_place } => {
                let is_replaced = in_place && self.editor.is_editable();
                self.task(Job::Draw(formula), None, move |drawing: Drawing| {
                    if is_replaced { Edit::Replace(drawing) } else { Edit::AddItems(vec![drawing.into()]) }.into()
                });
            }
            Action::RemoveStates(states) if self.editor.is_editable() => {
                self.edit(Event::Edit(Edit::RemoveStates(states)))
            }
            Action::RemoveStates(_) => {
                self.act(Action::Draw { formula: format!("trim({})", self.editor.item().name), in_place: false })
            }
            Action::Export(formula) => self.dialog = Some(Dialog::Export(Some(formula))),
        }
    }

    fn add_items(&mut self, contents: Vec<automata_document::Content>) {
        let is_formula = contents.first().is_some_and(|content| content.kind() == Some(Kind::Formula));
        self.edit(Event::Edit(Edit::AddItems(contents)));
        if is_formula {
            self.editor.view_mut().panel = Some(Panel::Steps);
        }
    }
}
