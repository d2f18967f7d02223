//! Saves each change, and says so when it cannot.

use std::rc::Rc;

use automata_document::Document;

use crate::action::DocumentAction;
use crate::app::App;
use crate::dialog::Dialog;
use crate::parts::{SaveOutcome, Saving, Toast};

/// A document that has only been looked at, such as an example or a link, gets no record.
pub(crate) fn keep_up(app: &mut App) {
    let (now, seen) = (app.document(), app.library.seen());
    if Rc::ptr_eq(now, seen) || app.editor.is_arranging() || app.is_embedded() {
        return;
    }
    if has_other_work(now, seen) || app.library.saving() == Saving::Refused {
        save(app);
    } else {
        app.library.save_view(now.clone());
    }
}

/// What a student has typed into practice tables is work as much as a drawing is.
fn has_other_work(a: &Document, b: &Document) -> bool {
    a.title != b.title || a.items != b.items || !a.view.progress.has_same_answers(&b.view.progress)
}

pub(crate) fn save(app: &mut App) {
    let has_warned = app.library.saving() == Saving::Refused;
    match app.library.save_work(app.document().clone()) {
        Ok(outcome) => {
            app.drop_link();
            if let SaveOutcome::AsCopy { has_class } = outcome {
                if !has_class {
                    app.grading.note_files_saved(false);
                }
                app.notices.show(Toast::notice(
                    "Another tab has changed this document, so this tab's version is now saved as a separate one. \
                     Both are under Open",
                ));
            }
        }
        Err(_) if has_warned => {}
        Err(_) => app.notices.show(
            Toast::error("Your work is not being saved: this browser's storage is full or blocked")
                .offering("Download the document", DocumentAction::Download)
                .offering("Make room", Dialog::Open),
        ),
    }
}
