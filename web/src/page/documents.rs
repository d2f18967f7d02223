//! Opening and keeping documents. Nothing here replaces saved work.

use std::rc::Rc;

use automata_document::read::Reading;
use automata_document::{Document, Drawing, Item, json};
use automata_editor::{CLIPBOARD_TITLE, Command, Edit, Event};
use automata_web::{Job, Opened};
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DragEvent, KeyboardEvent};

use crate::app::{App, TASKS};
use crate::browser::{self, Incoming};
use crate::canvas_input::KEYS;
use crate::dialogs::Dialog;
use crate::message::{Message as Page, Send, Toast, Tone};
use crate::storage::{self, Saved, Slot};
use crate::{LAST_DOCUMENT, grading};

#[derive(Clone)]
pub(crate) enum Message {
    New,
    Example(usize),
    /// The address has a new fragment.
    Link,
    Files(Vec<Incoming>),
    Pasted(String),
    /// A whole table, pasted into the table view.
    PastedTable(String),
    Reread(Incoming, Reading, String),
    Opened(Box<Opened>, Origin),
    Resume(String),
    Rename(String, String),
    Delete(String),
    /// Downloads a saved document as it is, or with none the open one.
    Download(Option<String>),
}

#[derive(Clone)]
pub(crate) enum Origin {
    Example,
    Link(String),
    /// With the name of the item that an earlier reading of it made.
    File(Incoming, Option<String>),
    Table,
}

impl From<Message> for Page {
    fn from(message: Message) -> Self {
        Self::Documents(message)
    }
}

#[derive(Default)]
pub(crate) struct Documents {
    pub(crate) slot: Slot,
    /// The document as autosave last saw it.
    seen: Rc<Document>,
    /// Whether there is work that storage has refused.
    pub(crate) is_at_risk: bool,
    leave_guard: Option<EventListener>,
    /// Whether the page has nothing to show until its link is read.
    pub(crate) awaits_link: bool,
}

/// What the student has typed into practice tables, which is work as much as a drawing is.
fn typed_answers(document: &Document) -> usize {
    let answers = document
        .view
        .settings
        .iter()
        .filter(|(key, _)| key.contains("try:") && !key.contains("try:focus") && !key.contains("try:hint"));
    answers.map(|(_, value)| value.len()).sum()
}

fn is_in_field(event: &web_sys::Event) -> bool {
    browser::target_within(event, "input, textarea, dialog")
        .is_some_and(|element| !element.matches(KEYS).unwrap_or(false) || element.class_name().contains("open"))
}

fn receive(event: &web_sys::Event, data: Option<web_sys::DataTransfer>, send: &Send) {
    event.prevent_default();
    match data.and_then(|data| {
        data.get_data("text/plain").ok().filter(|text| !text.trim().is_empty() && !text.starts_with("file:"))
    }) {
        Some(text) => send.emit(Message::Pasted(text).into()),
        None => browser::with_files(event, send.reform(|files| Message::Files(files).into())),
    }
}

fn shortcut(event: &KeyboardEvent) -> Option<Page> {
    let key = automata_editor::Key::new(&event.key(), event.ctrl_key() || event.meta_key(), event.shift_key());
    match (key.0.as_str(), key.command()) {
        ("Ctrl+K", _) => Some(Page::Dialog(Some(Dialog::Palette { with_commands: true }))),
        (_, Some(command @ (Command::Undo | Command::Redo))) if !is_in_field(event) && !event.default_prevented() => {
            Some(Page::Editor(Event::Command(command)))
        }
        _ => None,
    }
}

impl App {
    pub(crate) fn listen_for_documents(&self) -> Vec<EventListener> {
        let on = |name: &'static str, listener: fn(&web_sys::Event, &Send)| {
            let send = self.send.clone();
            EventListener::new_with_options(
                &browser::window(),
                name,
                EventListenerOptions::enable_prevent_default(),
                move |event| listener(event, &send),
            )
        };
        let mut listeners = vec![on("hashchange", |_, send| send.emit(Message::Link.into()))];
        if !self.editor.is_locked {
            listeners.extend([
                on("dragover", |event, _| event.prevent_default()),
                on("drop", |event, send| receive(event, event.unchecked_ref::<DragEvent>().data_transfer(), send)),
                on("paste", |event, send| {
                    if !is_in_field(event) {
                        receive(event, event.unchecked_ref::<ClipboardEvent>().clipboard_data(), send);
                    }
                }),
                on("keydown", |event, send| {
                    if let Some(message) = event.dyn_ref().and_then(shortcut) {
                        event.prevent_default();
                        send.emit(message);
                    }
                }),
            ]);
        }
        listeners
    }

    pub(crate) fn start_documents(&mut self) {
        self.show(self.editor.document().as_ref().clone(), Slot::default());
        if let Some(id) = storage::last_open().filter(|_| !self.editor.is_locked) {
            self.resume(&id);
        }
        self.documents.awaits_link = browser::fragment().len() > 1;
        self.handle_documents(Message::Link);
    }

    /// Whether the open document may be left. If storage has refused it, the user decides.
    fn may_leave(&self) -> bool {
        !self.documents.is_at_risk
            || browser::window()
                .confirm_with_message(
                    "The open document could not be saved in this browser. Leave it, and lose the changes?",
                )
                .unwrap_or(false)
    }

    fn show(&mut self, document: Document, slot: Slot) {
        self.editor.open(document);
        self.live.start_afresh();
        self.grading = grading::Grading::default();
        slot.remember();
        LAST_DOCUMENT.set(json::write(self.editor.document()));
        self.documents = Documents { slot, seen: self.editor.document().clone(), ..Documents::default() };
    }

    fn switch_to(&mut self, document: Document, slot: Slot) -> bool {
        let may_leave = self.may_leave();
        if may_leave {
            self.toasts.clear();
            self.show(document, slot);
        }
        may_leave
    }

    fn resume(&mut self, id: &str) {
        match Slot::load(id) {
            Ok((slot, document)) => _ = self.switch_to(document, slot),
            Err(reason) => self.toast(Toast {
                offers: vec![("Download it", Message::Download(Some(id.into())).into())],
                ..Toast::notice(format!("A saved document could not be opened, and is left as it is: {reason}"))
            }),
        }
    }

    fn read(&self, incoming: &Incoming, readings: Vec<Reading>, origin: Origin) {
        let name = incoming.name.clone();
        self.ask(TASKS, Job::Open(readings), Some(Rc::default()), Some(&incoming.bytes), move |opened| match opened {
            Ok(opened) => Message::Opened(Box::new(opened), origin).into(),
            Err(reason) => Page::error(format!("Could not open {name}: {reason}")),
        });
    }

    pub(crate) fn handle_documents(&mut self, message: Message) {
        match message {
            Message::New => {
                if self.switch_to(Document::of(Drawing::default().into()), Slot::default()) {
                    browser::drop_fragment();
                    (self.shows_table, self.focus) = (false, Some(KEYS));
                }
            }
            Message::Example(index) => self.task(Job::Example(index), Some(Rc::default()), |opened| {
                Message::Opened(Box::new(opened), Origin::Example).into()
            }),
            Message::Link if browser::fragment().len() > 1 => {
                let link = browser::page_address() + &browser::fragment();
                self.read(&Incoming::text("the link", &link), Vec::new(), Origin::Link(link.clone()));
            }
            Message::Link => {}
            Message::Files(files) if files.is_empty() => {
                self.handle(Page::error("There was no file or text that could be read"))
            }
            Message::Files(files) if self.panel() == "grade" && self.dialog.is_none() => {
                self.handle_grading(grading::Message::Add(files))
            }
            Message::Files(files) => {
                self.toasts.retain(|(_, toast)| self.documents.is_at_risk && toast.tone == Tone::Error);
                files.iter().for_each(|file| self.read(file, Vec::new(), Origin::File(file.clone(), None)));
            }
            Message::Pasted(text) if self.panel() == "grade" && self.dialog.is_none() => {
                self.handle_grading(grading::Message::Links(text))
            }
            Message::Pasted(text) => {
                self.handle_documents(Message::Files(vec![Incoming::text("the pasted text", &text)]))
            }
            Message::PastedTable(text) => {
                self.read(&Incoming::text("the pasted table", &text), Vec::new(), Origin::Table)
            }
            Message::Reread(file, reading, item) => {
                self.toasts.clear();
                self.read(&file, vec![reading], Origin::File(file.clone(), Some(item)));
            }
            Message::Opened(opened, origin) => self.take_in(*opened, origin),
            Message::Resume(id) => {
                browser::drop_fragment();
                self.resume(&id);
            }
            Message::Rename(id, title) if self.documents.slot.id.as_ref() == Some(&id) => {
                self.edit(Event::Edit(Edit::Title(title)))
            }
            Message::Rename(id, title) => {
                let renamed = Slot::load(&id).ok().and_then(|(mut slot, document)| {
                    let document = Document { title, ..document };
                    slot.save(&document, &json::write(&document), true)
                });
                if renamed.is_none() {
                    self.handle(Page::error("The document could not be renamed"));
                }
            }
            Message::Delete(id) => {
                if browser::window()
                    .confirm_with_message("Delete this document from this browser? That cannot be undone.")
                    .unwrap_or(false)
                {
                    storage::delete(&id);
                    if self.documents.slot.id == Some(id) {
                        self.show(Document::of(Drawing::default().into()), Slot::default());
                    } else if self.documents.is_at_risk {
                        self.save(true);
                    }
                }
            }
            Message::Download(id) => {
                let text = id
                    .and_then(|id| storage::record(&id))
                    .map_or_else(|| json::write(self.editor.document()), |(_, text)| text);
                browser::download(&self.file_name("json"), &text.into());
            }
        }
    }

    fn take_in(&mut self, Opened { mut document, is_native, notices }: Opened, origin: Origin) {
        let first = document.items[document.view.item].content.clone();
        self.dialog.take_if(|dialog| matches!(dialog, Dialog::Open));
        match &origin {
            Origin::Link(link) => {
                match storage::made_from(link).filter(|_| document.is_sheet() && !self.editor.is_locked) {
                    Some(id) => {
                        self.resume(&id);
                        self.handle(Page::done("Your earlier work on this sheet is restored"));
                    }
                    None => _ = self.switch_to(document, Slot::for_link(link)),
                }
            }
            Origin::Example => {
                if self.switch_to(document, Slot::default()) {
                    browser::drop_fragment();
                }
            }
            Origin::Table => self.edit(Event::Edit(first.drawing().map_or_else(
                || Edit::AddItems(vec![first.clone()]),
                |drawing| Edit::Replace(Drawing::clone(drawing)),
            ))),
            Origin::File(..) if is_native && document.title == CLIPBOARD_TITLE => {
                first.drawing().into_iter().for_each(|part| self.edit(Event::Paste(Drawing::clone(part))))
            }
            Origin::File(file, _)
                if self.editor.item().task().is_some() && document.items.iter().all(|item| item.exercise.is_none()) =>
            {
                self.edit(Event::Edit(Edit::SetContent(self.editor.document().view.item, first)));
                let undo = vec![("Undo", Page::Editor(Event::Command(Command::Undo)))];
                self.toast(Toast {
                    offers: undo,
                    ..Toast::notice(format!("Your answer to {} is now {}", self.editor.item().name, file.name))
                });
            }
            // A file joins the user's own document, so that it can be compared with what is there.
            Origin::File(file, earlier)
                if !is_native && (self.documents.slot.id.is_some() || self.documents.is_at_risk) =>
            {
                let earlier = earlier.as_ref().and_then(|name| self.editor.document().find(name));
                self.edit(Event::Edit(earlier.map_or_else(
                    || Edit::AddItems(vec![first.clone()]),
                    |item| Edit::SetContent(item, first.clone()),
                )));
                let stem = file.name.rsplit_once('.').map_or("", |(stem, _)| stem).replace(['-', ' '], "_");
                if Item::is_valid_name(&stem) && stem.len() <= 20 && self.editor.document().find(&stem).is_none() {
                    self.edit(Event::Edit(Edit::RenameItem(stem)));
                }
            }
            Origin::File(file, _) => {
                if document.title.is_empty() {
                    document.title = file.name.rsplit_once('.').map_or("", |(stem, _)| stem).into();
                }
                if !is_native {
                    document.view.panel = self.panel().into();
                }
                if self.switch_to(document, Slot::default()) {
                    browser::drop_fragment();
                    self.save(true);
                }
            }
        }
        for notice in notices {
            let (prefix, offers) = match &origin {
                Origin::File(file, _) => (
                    format!("In {}: ", file.name),
                    notice
                        .offers
                        .iter()
                        .map(|&reading| {
                            (
                                reading.names().1,
                                Message::Reread(file.clone(), reading, self.editor.item().name.clone()).into(),
                            )
                        })
                        .collect(),
                ),
                _ => (String::new(), Vec::new()),
            };
            self.toast(Toast { offers, ..Toast::notice(prefix + &notice.text) });
        }
    }

    /// A document that was only looked at, such as an example or a link, is not saved.
    pub(crate) fn autosave(&mut self) {
        self.documents.awaits_link &= self.toasts.is_empty();
        let (now, seen) = (self.editor.document(), &self.documents.seen);
        if !Rc::ptr_eq(now, seen) && !self.editor.is_arranging() && !self.editor.is_locked {
            let is_work =
                now.title != seen.title || now.items != seen.items || typed_answers(now) != typed_answers(seen);
            self.save(is_work || self.documents.is_at_risk);
        }
    }

    fn save(&mut self, is_work: bool) {
        let document = self.editor.document().clone();
        let text = json::write(&document);
        let saved = self.documents.slot.save(&document, &text, is_work);
        LAST_DOCUMENT.set(text);
        self.documents.seen = document;
        if !is_work {
            return;
        }
        let was_at_risk = std::mem::replace(&mut self.documents.is_at_risk, saved.is_none());
        match saved {
            None if was_at_risk => {}
            None => {
                let offers = vec![
                    ("Download the document", Message::Download(None).into()),
                    ("Make room", Page::Dialog(Some(Dialog::Open))),
                ];
                self.toast(Toast {
                    tone: Tone::Error,
                    offers,
                    ..Toast::notice("Your work is not being saved: this browser's storage is full or blocked")
                });
                self.documents.leave_guard = Some(EventListener::new_with_options(
                    &browser::window(),
                    "beforeunload",
                    EventListenerOptions::enable_prevent_default(),
                    web_sys::Event::prevent_default,
                ));
            }
            Some(saved) => {
                self.documents.leave_guard = None;
                self.documents.slot.remember();
                browser::drop_fragment();
                if matches!(saved, Saved::AsCopy) {
                    self.toast(Toast::notice("Another tab has changed this document, so this tab's version is now saved as a separate one. Both are under Open"));
                }
            }
        }
    }
}
