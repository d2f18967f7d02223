//! Saves each change, and says so when it cannot.

use std::rc::Rc;

use automata_document::json;
use gloo_events::{EventListener, EventListenerOptions};

use crate::LAST_DOCUMENT;
use crate::app::App;
use crate::browser::{self};
use crate::dialogs::Dialog;
use crate::message::{Message as Page, Toast, Tone};
use crate::storage::Saved;

use super::Message;

impl App {
    /// A document that was only looked at, such as an example or a link, is not saved.
    pub(crate) fn autosave(&mut self) {
        self.documents.awaits_link &= self.toasts.is_empty();
        let (now, seen) = (self.editor.document(), &self.documents.seen);
        if !Rc::ptr_eq(now, seen) && !self.editor.is_arranging() && !self.editor.is_locked {
            let is_work = now.title != seen.title
                || now.items != seen.items
                || !now.view.progress.has_same_answers(&seen.view.progress);
            self.save(is_work || self.documents.is_at_risk);
        }
    }

    pub(super) fn save(&mut self, is_work: bool) {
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
