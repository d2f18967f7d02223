//! A browser may clear its storage. So it is asked not to, and all saved documents can go to a file and come back.

use automata_document::Notation;
use automata_document::text::counted;

use crate::action::DocumentAction;
use crate::app::App;
use crate::dialog::Dialog;
use crate::effect::{Destination, Effect, Payload};
use crate::incoming::Incoming;
use crate::parts::{Backup, Persistence, Restored, Saving, Toast};

const FILE_NAME: &str = "automata-workbench-backup.json";

/// Some browsers put the question to the user, so it waits until there is work to keep.
pub(crate) fn keep_up(app: &mut App) {
    if app.library.persistence() == Persistence::Unasked && app.library.saving() == Saving::Saved {
        app.library.set_persistence(Persistence::Asked);
        app.emit(Effect::AskForPersistence);
    }
}

pub(super) fn hear_answer(app: &mut App, persistence: Persistence) {
    app.library.set_persistence(persistence);
    // The header tells of any refusal. Only one with a deadline is worth an interruption, and only once.
    if let Some(warning) = persistence.warning().filter(|_| persistence == Persistence::ForSevenDays)
        && app.library.note_warning()
    {
        app.notices.show(Toast::notice(warning).offering("Download a backup", DocumentAction::DownloadAll));
    }
}

pub(super) fn download_all(app: &mut App) {
    let text = app.library.backup().write();
    app.emit(Effect::Deliver(Payload::Text(text), Destination::File(FILE_NAME.into())));
}

/// Restores the file if it is a backup, and tells whether it is one.
pub(super) fn restore(app: &mut App, file: &Incoming) -> bool {
    match Backup::read(&file.bytes) {
        None => return false,
        Some(Err(reason)) => app.notices.show(Toast::error(format!("Could not open {}: {reason}", file.name))),
        Some(Ok(backup)) => {
            let restored = app.library.restore(&backup);
            if app.notation() == Notation::default() {
                app.set_notation(backup.notation);
            }
            app.open_dialog(Dialog::Open);
            app.notices.show(report(restored));
        }
    }
    true
}

fn report(Restored { new, beside, already_here, without_room }: Restored) -> Toast {
    let mut text = format!("Restored {} from the backup.", counted(new + beside, "document"));
    let remarks = [
        (beside, "Kept beside a different version in this browser"),
        (already_here, "Here already"),
        (without_room, "Left out, because this browser's storage is full or blocked"),
    ];
    for (count, remark) in remarks.into_iter().filter(|&(count, _)| count > 0) {
        text += &format!(" {remark}: {count}.");
    }
    if without_room == 0 { Toast::notice(text) } else { Toast::error(text + " Make room, and open the backup again.") }
}
