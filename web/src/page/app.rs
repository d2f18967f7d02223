//! The page's state, and where each message goes.

use std::rc::Rc;

use automata_document::{Document, Notation};
use automata_editor::{Edit, Editor, Effect, Event};
use automata_web::{Job, Request};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::Uint8Array;
use serde::de::DeserializeOwned;
use yew::prelude::*;

use crate::dialogs::Dialog;
use crate::documents::Documents;
use crate::grading::Grading;
use crate::lane::{Lane, Reply};
use crate::live::Live;
use crate::message::{Message, Send, Toast, Tone};
use crate::{browser, canvas_input, storage};

/// Three workers, so that a slow report holds up neither the status line nor an export.
pub(crate) const SUMMARY: usize = 0;
pub(crate) const PANEL: usize = 1;
pub(crate) const TASKS: usize = 2;
const TOAST_MS: u32 = 4000;

pub(crate) struct App {
    pub(crate) send: Send,
    pub(crate) editor: Editor,
    /// The scene as it was before the present drag.
    pub(crate) resting_scene: Rc<automata_diagram::Scene>,
    pub(crate) notation: Notation,
    pub(crate) live: Live,
    pub(crate) documents: Documents,
    pub(crate) grading: Grading,
    pub(crate) lanes: [Lane; 3],
    pub(crate) progress: [Option<usize>; 3],
    pub(crate) dialog: Option<Dialog>,
    pub(crate) toasts: Vec<(usize, Toast)>,
    pub(crate) announcement: String,
    pub(crate) shows_table: bool,
    pub(crate) is_touch: bool,
    /// What gets the focus once the page is drawn.
    pub(crate) focus: Option<&'static str>,
    toast_count: usize,
    /// The toast of the last edit that was refused. It goes once an edit is made.
    refusal: Option<usize>,
    /// A dialog shows only the messages that come after this one.
    pub(crate) toasts_before_dialog: usize,
    was_typing: bool,
    listeners: Vec<EventListener>,
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let send = context.link().callback(|message| message);
        let (folder, notation) = (browser::start_release(), storage::notation());
        let mut app = Self {
            editor: Editor::new(automata_operations::gallery::EXAMPLES[0].document(), notation.empty_word),
            lanes: [SUMMARY, PANEL, TASKS]
                .map(|lane| Lane::new(&folder, send.reform(move |states| Message::Progress(lane, states)))),
            send,
            resting_scene: Rc::default(),
            notation,
            live: Live::default(),
            documents: Documents::default(),
            grading: Grading::default(),
            progress: [None; 3],
            dialog: None,
            toasts: Vec::new(),
            announcement: String::new(),
            shows_table: false,
            is_touch: browser::window()
                .match_media("(pointer: coarse)")
                .ok()
                .flatten()
                .is_some_and(|query| query.matches()),
            focus: None,
            toast_count: 0,
            refusal: None,
            toasts_before_dialog: 0,
            was_typing: false,
            listeners: Vec::new(),
        };
        app.editor.is_locked = browser::is_embedded();
        app.start_documents();
        app.keep_up();
        app
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        self.handle(message);
        self.keep_up();
        self.autosave();
        if !self.editor.is_arranging() {
            self.resting_scene = self.editor.scene().clone();
        }
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        self.frame()
    }

    fn rendered(&mut self, _: &Context<Self>, is_first: bool) {
        if is_first {
            self.listeners = canvas_input::listen(&self.send);
            self.listeners.extend(self.listen_for_documents());
        }
        canvas_input::sync(&self.editor, std::mem::replace(&mut self.was_typing, self.editor.typing.is_some()));
        self.focus.take().into_iter().for_each(browser::focus);
    }
}

impl App {
    pub(crate) fn handle(&mut self, message: Message) {
        match message {
            Message::Editor(event) => self.edit(event),
            Message::Canvas(command) => {
                self.focus = Some(canvas_input::KEYS).filter(|_| !self.shows_table);
                self.edit(Event::Command(command));
            }
            Message::Live(message) => self.handle_live(message),
            Message::Documents(message) => self.handle_documents(message),
            Message::Exports(message) => self.handle_exports(message),
            Message::Grading(message) => self.handle_grading(message),
            Message::Dialog(dialog) => (self.dialog, self.toasts_before_dialog) = (dialog, self.toast_count),
            Message::Chosen(message) => {
                self.dialog = None;
                self.handle(*message);
            }
            Message::Completed(written) => {
                self.edit(Event::Edit(Edit::Written(written)));
                self.focus = Some(".source textarea");
            }
            Message::ShowTable(shows_table) => self.shows_table = shows_table,
            Message::Notation(notation) => {
                self.notation = notation;
                storage::keep_notation(notation);
                self.editor.set_empty_word(notation.empty_word);
                self.live.forget_asked();
            }
            Message::Toast(toast) => self.toast(toast),
            Message::Dismiss(id) => self.toasts.retain(|(known, _)| *known != id),
            Message::Progress(lane, states) => self.progress[lane] = states,
            Message::Cancel => {
                let slow = self.progress.map(|progress| progress.is_some());
                self.lanes.iter().zip(slow).filter(|(_, is_slow)| *is_slow).for_each(|(lane, _)| lane.clear());
                self.live.cancel(slow[SUMMARY], slow[PANEL]);
                if slow[TASKS] {
                    self.grading.stop();
                }
            }
        }
    }

    pub(crate) fn edit(&mut self, event: Event) {
        match &event {
            Event::Down(pointer) => self.is_touch = pointer.is_finger,
            Event::Edit(Edit::AddItems(contents)) => {
                self.focus = Some(if contents.first().is_some_and(|content| content.kind().is_some()) {
                    ".source textarea"
                } else {
                    canvas_input::KEYS
                });
            }
            _ => {}
        }
        let had_menu = self.editor.menu.is_some();
        let before = self.refusal.map(|_| self.editor.document().clone());
        let effects = self.editor.handle(event);
        if before.is_some_and(|before| before.items != self.editor.document().items) {
            self.drop_refusal();
        }
        for effect in effects {
            match effect {
                // A live region is only read when it changes.
                Effect::Announce(text) => self.announcement = if text == self.announcement { text + " " } else { text },
                Effect::Refuse(text) => {
                    self.drop_refusal();
                    self.handle(Message::error(text));
                    self.refusal = Some(self.toast_count);
                }
                Effect::Copy(text) => browser::when_settled(browser::copy(&text.into()), Box::new(drop)),
                Effect::Tidy(from) => self.task(Job::Tidy(from.clone()), None, |to| Edit::Arrange { from, to }.into()),
            }
        }
        if had_menu != self.editor.menu.is_some() {
            self.focus = Some(if had_menu { canvas_input::KEYS } else { ".menu button" });
        }
    }

    fn drop_refusal(&mut self) {
        self.refusal.take().into_iter().for_each(|id| self.handle(Message::Dismiss(id)));
    }

    pub(crate) fn toast(&mut self, toast: Toast) {
        self.toast_count += 1;
        let (id, send) = (self.toast_count, self.send.clone());
        if toast.tone == Tone::Done {
            Timeout::new(TOAST_MS, move || send.emit(Message::Dismiss(id))).forget();
        }
        self.toasts.retain(|(_, known)| known.text != toast.text && known.tone != Tone::Done);
        self.toasts.push((id, toast));
    }

    fn post(&self, lane: usize, job: Job, document: Option<Rc<Document>>, bytes: Option<&Uint8Array>, reply: Reply) {
        self.lanes[lane].queue(
            &Request { job, document, notation: self.notation, page: browser::page_address() },
            bytes,
            reply,
        );
    }

    /// Gives a worker a job, on the open document unless another is given.
    pub(crate) fn ask<T: DeserializeOwned>(
        &self,
        lane: usize,
        job: Job,
        document: Option<Rc<Document>>,
        bytes: Option<&Uint8Array>,
        then: impl FnOnce(Result<T, String>) -> Message + 'static,
    ) {
        let send = self.send.clone();
        let document = document.or_else(|| Some(self.editor.document().clone()));
        self.post(lane, job, document, bytes, Box::new(move |reply| send.emit(then(reply.and_then(parse)))));
    }

    /// A job whose failure is shown as an error.
    pub(crate) fn task<T: DeserializeOwned>(
        &self,
        job: Job,
        document: Option<Rc<Document>>,
        then: impl FnOnce(T) -> Message + 'static,
    ) {
        self.ask(TASKS, job, document, None, |answer| answer.map_or_else(Message::error, then));
    }
}

fn parse<T: DeserializeOwned>(answer: &[u8]) -> Result<T, String> {
    postcard::from_bytes(answer).map_err(|error| error.to_string())
}
