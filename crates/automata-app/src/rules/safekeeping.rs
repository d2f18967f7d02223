//! A browser may clear its storage. So it is asked not to, and all saved documents can go to a file and come back.

use automata_document::Notation;
use automata_notation::text::{counted, excerpt};
use automata_report::prose::list;

use super::{autosave, class_storage};
use crate::action::DocumentAction;
use crate::app::App;
use crate::database::{Record, Transaction};
use crate::dialog::Dialog;
use crate::effect::{Destination, Effect, Payload};
use crate::incoming::Incoming;
use crate::parts::class_records::CLASSES;
use crate::parts::{Backup, FROM_BACKUP, Restored, Saving, Toast};
use crate::persistence::Persistence;

const FILE_NAME: &str = "automata-workbench-backup.json";
const MOST_NAMED_TITLES: usize = 3;

/// Some browsers put the question to the user, so it waits until there is work to keep.
pub(crate) fn keep_up(app: &mut App) {
    if app.library.saving() == Saving::Saved {
        ask_for_persistence(app);
    }
}

fn ask_for_persistence(app: &mut App) {
    if app.library.persistence() == Persistence::Unasked {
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
    app.transact(Transaction { read: Some(CLASSES.into()), ..Transaction::default() }, |app, classes| {
        let mut backup = app.library.backup();
        backup.add_classes(classes.as_deref().unwrap_or_default());
        app.emit(Effect::Deliver(Payload::Text(backup.write()), Destination::File(FILE_NAME.into())));
        if app.class.is_refused() {
            app.notices.show(Toast::error(
                "The class that you are grading could not be saved, so the backup lacks some of it. Download its grades too",
            ));
        } else if classes.is_err() {
            app.notices.show(Toast::error("This browser’s database is blocked, so the backup has no classes"));
        }
    });
}

pub(super) fn is_backup(file: &Incoming) -> bool {
    Backup::read(&file.bytes).is_some()
}

/// Restores the file if it is a backup, and tells whether it is one.
pub(super) fn restore(app: &mut App, file: &Incoming) -> bool {
    match Backup::read(&file.bytes) {
        None => return false,
        Some(Err(reason)) => app.notices.show(Toast::error(format!("Could not open {}: {reason}", file.name))),
        Some(Ok(backup)) => {
            let mut restored = app.library.restore(&backup);
            restore_classes(app, std::mem::take(&mut restored.class_records));
            autosave::follow_other_tabs(app);
            if app.notation() == Notation::default() {
                app.set_notation(backup.notation);
            }
            ask_for_persistence(app);
            app.open_dialog(Dialog::Open);
            app.notices.show(report(restored));
        }
    }
    true
}

fn restore_classes(app: &mut App, add: Vec<Record>) {
    if add.is_empty() {
        return;
    }
    app.transact(Transaction { add, ..Transaction::default() }, |app, outcome| match outcome {
        Ok(_) => class_storage::reload(app),
        Err(_) => app
            .notices
            .show(Toast::error("The backup’s classes were not restored: this browser’s database is full or blocked")),
    });
}

fn report(Restored { total, added, without_room, doubled, unreadable, .. }: Restored) -> Toast {
    let documents = counted(total, "document");
    let mut sentences = vec![match (added, total - added - without_room) {
        (0, _) if without_room == 0 => "Everything in this backup is here already.".into(),
        _ if added == total => format!("Restored {documents} from the backup."),
        (_, 0) => format!("Restored {added} of the backup's {documents}."),
        (_, here) => format!("Restored {added} of the backup's {documents}; this browser had {here} already."),
    }];
    if !doubled.is_empty() {
        let titles = listed(&doubled);
        sentences.push(format!(
            "This browser has another version of {titles}, so both are kept. The restored one is marked “{FROM_BACKUP}”."
        ));
    }
    if !unreadable.is_empty() {
        sentences.push(format!("Damaged, or from a newer release, and will not open: {}.", listed(&unreadable)));
    }
    if without_room > 0 {
        sentences.push("This browser's storage is full or blocked. Make room, and open the backup again.".into());
    }
    let text = sentences.join(" ");
    if without_room == 0 && unreadable.is_empty() { Toast::notice(text) } else { Toast::error(text) }
}

fn listed(titles: &[String]) -> String {
    list(titles.iter().map(|title| excerpt(if title.is_empty() { "Untitled" } else { title })), MOST_NAMED_TITLES)
}
