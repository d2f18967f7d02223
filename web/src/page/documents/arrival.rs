//! Decides what an opened file or link becomes: a document, an item, or a student's answer.

use automata_document::{Drawing, Item};
use automata_editor::{CLIPBOARD_TITLE, Command, Edit, Event};
use automata_web::Opened;

use crate::app::App;
use crate::browser::{self};
use crate::dialogs::Dialog;
use crate::message::{Message as Page, Toast};
use crate::storage::{self, Slot};

use super::{Message, Origin};

impl App {
    pub(super) fn take_in(&mut self, Opened { mut document, is_native, notices }: Opened, origin: Origin) {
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
                    document.view.panel = automata_document::Panel::named(self.panel());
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
}
