//! Decides what an opened file, text or link becomes: a document, an item, a part of a drawing, or a student's answer.

use automata_document::{Content, Document, Drawing, Item};
use automata_editor::{CLIPBOARD_TITLE, Command, Edit, Event};
use automata_formats::read::Reading;

use super::{autosave, editing, switching};
use crate::action::DocumentAction;
use crate::app::App;
use crate::dialog::Dialog;
use crate::incoming::Incoming;
use crate::parts::{Saving, Slot, Toast};
use crate::protocol::{Lane, Open, Opened};

const LONGEST_NAME_FROM_FILE: usize = 20;

pub(super) enum Origin {
    /// The page's address.
    Link(String),
    /// The table view.
    Table,
    /// A file, or a text pasted anywhere else. It may replace the item that an earlier reading of it made.
    User { replaces: Option<String> },
}

/// Has it read, and takes it in.
pub(super) fn open(app: &mut App, file: Incoming, readings: Vec<Reading>, origin: Origin) {
    let request = Open { file: file.clone(), readings, notation: app.notation() };
    app.ask(Lane::Tasks, request, move |app, opened| {
        if matches!(origin, Origin::Link(_)) {
            app.library.set_awaits_link(false);
        }
        match opened {
            Ok(opened) => take_in(app, opened, &file, origin),
            Err(reason) => app.notices.show(Toast::error(format!("Could not open {}: {reason}", file.name))),
        }
    });
}

fn take_in(app: &mut App, opened: Opened, file: &Incoming, origin: Origin) {
    if app.screen.dialog() == Some(&Dialog::Open) {
        app.screen.close_dialog();
    }
    let Opened { document, is_native, notices } = opened;
    match &origin {
        Origin::Link(link) => take_link(app, document, link),
        Origin::Table => take_table(app, document.open_item().content.clone()),
        Origin::User { replaces } => take_from_user(app, document, is_native, file, replaces.as_deref()),
    }
    for notice in notices {
        if !matches!(origin, Origin::User { .. }) {
            app.notices.show(Toast::notice(notice.text));
            continue;
        }
        let mut toast = Toast::notice(format!("In {}: {}", file.name, notice.text));
        for reading in notice.offers {
            let reread = DocumentAction::Reread { file: file.clone(), reading, item: app.editor.item().name.clone() };
            toast = toast.offering(reading.names().1, reread);
        }
        app.notices.show(toast);
    }
}

/// A sheet's link leads back to the student's own work on it. Any other link opens as it is.
fn take_link(app: &mut App, document: Document, link: &str) {
    if document.is_sheet()
        && !app.is_embedded()
        && let Some(id) = app.library.made_from(link)
    {
        if switching::resume(app, &id) {
            app.confirm_done("Your earlier work on this sheet is restored");
        }
    } else {
        switching::switch_to(app, document, Slot::for_link(link));
    }
}

fn take_table(app: &mut App, content: Content) {
    match content.drawing() {
        Some(drawing) => editing::edit(app, Edit::Replace(Drawing::clone(drawing))),
        None => editing::edit(app, Edit::AddItems(vec![content])),
    }
}

fn take_from_user(app: &mut App, document: Document, is_native: bool, file: &Incoming, replaces: Option<&str>) {
    let content = document.open_item().content.clone();
    if let Some(part) = copied_states(&document).filter(|_| is_native && !file.is_file) {
        editing::handle(app, Event::Paste(part.clone()));
    } else if app.editor.item().task().is_some() && document.items.iter().all(|item| item.exercise.is_none()) {
        take_as_answer(app, content, file);
    } else if !is_native && app.library.saving() != Saving::NotYet {
        // It joins the user's own document, so that it can be compared with what is there.
        take_as_item(app, content, file, replaces);
    } else {
        take_as_document(app, document, is_native, file);
    }
}

/// The editor copies states as a document with a special title. A user may choose that title too, so a document is
/// taken for copied states only if it holds nothing that pasting them would lose.
fn copied_states(document: &Document) -> Option<&Drawing> {
    let content = &document.open_item().content;
    let as_copied = Document { title: CLIPBOARD_TITLE.into(), ..Document::of(content.clone()) };
    content.drawing().map(|drawing| &**drawing).filter(|_| *document == as_copied)
}

fn take_as_answer(app: &mut App, content: Content, file: &Incoming) {
    editing::edit(app, Edit::SetContent(app.document().view.item, content));
    let toast = Toast::notice(format!("Your answer to {} is now {}", app.editor.item().name, file.name));
    app.notices.show(toast.offering("Undo", Event::Command(Command::Undo)));
}

fn take_as_item(app: &mut App, content: Content, file: &Incoming, replaces: Option<&str>) {
    match replaces.and_then(|name| app.document().find(name)) {
        Some(item) => editing::edit(app, Edit::SetContent(item, content)),
        None => editing::edit(app, Edit::AddItems(vec![content])),
    }
    let name = file.stem().replace(['-', ' '], "_");
    if Item::is_valid_name(&name) && name.len() <= LONGEST_NAME_FROM_FILE && app.document().find(&name).is_none() {
        editing::edit(app, Edit::RenameItem(name));
    }
}

fn take_as_document(app: &mut App, mut document: Document, is_native: bool, file: &Incoming) {
    if document.title.is_empty() {
        document.title = file.stem().into();
    }
    if !is_native {
        document.view.panel = Some(app.panel());
    }
    if switching::switch_to(app, document, Slot::default()) {
        app.drop_link();
        autosave::save(app);
    }
}
