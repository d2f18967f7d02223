//! Opening and keeping documents. Nothing here replaces saved work.

mod arrival;
mod autosave;
mod listeners;

use std::rc::Rc;

use automata_document::{Document, Drawing, json};
use automata_editor::{Edit, Event};
use automata_formats::read::Reading;
use automata_web::{Job, Opened};
use gloo_events::EventListener;

use crate::app::{App, TASKS};
use crate::browser::{self, Incoming};
use crate::canvas_input::KEYS;
use crate::message::{Message as Page, Toast, Tone};
use crate::storage::{self, Slot};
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

impl App {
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
}
