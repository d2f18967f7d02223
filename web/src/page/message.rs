//! Everything that can happen to the page.

use automata_document::Notation;
use automata_editor::{Command, Edit, Event};

use crate::dialogs::Dialog;
use crate::{documents, exports, grading, live};

/// How every part of the page reports to it.
pub(crate) type Send = yew::Callback<Message>;

#[derive(Clone)]
pub(crate) enum Message {
    Editor(Event),
    /// A command from a button or menu, after which the keyboard goes back to the canvas.
    Canvas(Command),
    Live(live::Message),
    Documents(documents::Message),
    Exports(exports::Message),
    Grading(grading::Message),
    Dialog(Option<Dialog>),
    /// A formula with a completion added, after which typing goes on.
    Completed(automata_document::Written),
    ShowTable(bool),
    Notation(Notation),
    Toast(Toast),
    Dismiss(usize),
    /// Closes the dialog, and then does something.
    Chosen(Box<Message>),
    /// The progress of one lane's slow job.
    Progress(usize, Option<usize>),
    Cancel,
}

impl From<Edit> for Message {
    fn from(edit: Edit) -> Self {
        Self::Editor(Event::Edit(edit))
    }
}

impl Message {
    pub(crate) fn chosen(self) -> Self {
        Self::Chosen(Box::new(self))
    }

    pub(crate) fn error(text: impl Into<String>) -> Self {
        Self::Toast(Toast { tone: Tone::Error, ..Toast::notice(text) })
    }

    pub(crate) fn done(text: impl Into<String>) -> Self {
        Self::Toast(Toast { tone: Tone::Done, ..Toast::notice(text) })
    }
}

#[derive(Clone)]
pub(crate) struct Toast {
    pub(crate) text: String,
    pub(crate) tone: Tone,
    pub(crate) offers: Vec<(&'static str, Message)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tone {
    /// It goes by itself.
    Done,
    Notice,
    Error,
}

impl Toast {
    pub(crate) fn notice(text: impl Into<String>) -> Self {
        Self { text: automata_report::prose::capitalized(&text.into()), tone: Tone::Notice, offers: Vec::new() }
    }
}
