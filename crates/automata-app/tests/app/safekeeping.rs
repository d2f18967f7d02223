//! Lasting storage, and backups.

use std::rc::Rc;

use automata_app::parts::Persistence;
use automata_app::{DocumentAction, Effect};
use automata_document::Notation;

use crate::tab::{Browser, PAGE, Tab};

const FROZEN_BACKUP: &str = include_str!("../../../../tests/fixtures/version-2/backup.json");

fn backup_of(tab: &mut Tab) -> String {
    tab.act(DocumentAction::DownloadAll).download().1.into()
}

fn stored_work(tab: &Tab) -> Vec<(String, String)> {
    let stored = tab.browser.storage.borrow().clone();
    stored.into_iter().filter(|(key, _)| key.matches(':').count() == 2).collect()
}

fn tab_with_a_class() -> Tab {
    let browser = Rc::new(Browser::default());
    let stored = serde_json::from_str(include_str!("../../../../tests/fixtures/version-2/storage.json")).unwrap();
    browser.storage.replace(stored);
    Tab::visit(&browser, PAGE)
}

#[test]
fn persistence_is_asked_for_once_there_is_work_and_a_deadline_is_told_once() {
    let mut tab = Tab::new();
    assert_eq!(tab.act(DocumentAction::Example(1)).requests, []);
    assert_eq!(tab.retitle("Mine").retitle("Still mine").requests, [Effect::AskForPersistence]);
    assert!(tab.act(DocumentAction::Persistence(Persistence::WhileThereIsRoom)).toasts().is_empty());
    let deadline = DocumentAction::Persistence(Persistence::ForSevenDays);
    assert!(tab.act(deadline.clone()).toasts()[0].contains("seven days"));
    assert!(tab.press("Download a backup").download().1.contains("Still mine"));
    assert!(tab.reload().act(deadline).toasts().is_empty());
}

#[test]
fn a_backup_brings_back_documents_classes_and_notation() {
    let mut old = tab_with_a_class();
    let notation = Notation { empty_word: 'λ', ..Notation::default() };
    old.act(DocumentAction::New).retitle("Second").act(automata_app::Action::SetNotation(notation));
    let mut new = Tab::new();
    new.open_file("backup.json", &backup_of(&mut old));
    assert_eq!(new.toasts(), ["Restored 2 documents from the backup."]);
    assert_eq!((stored_work(&new), new.app.notation()), (stored_work(&old), notation));
}

#[test]
fn a_frozen_backup_opens_whole() {
    let mut tab = Tab::new();
    let id = tab.open_file("backup.json", FROZEN_BACKUP).app.library().documents()[0].id.clone();
    let original = tab_with_a_class();
    assert_eq!(tab.act(DocumentAction::Resume(id)).app.document(), original.app.document());
    assert_eq!(tab.app.grading().rows()[0].grade.ruling.comment, "Go back on a.");
}

#[test]
fn restoring_replaces_nothing_and_adds_nothing_twice() {
    let mut tab = Tab::new();
    let backup = backup_of(tab.retitle("Monday"));
    assert_eq!(tab.open_file("b", &backup).toasts(), ["Restored 0 documents from the backup. Here already: 1."]);
    tab.retitle("Tuesday").open_file("b", &backup);
    assert!(tab.toasts()[0].ends_with("Kept beside a different version in this browser: 1."));
    assert_eq!(tab.open_file("b", &backup).saved_titles(), ["Tuesday", "Monday"]);
    assert_eq!(tab.reload().title(), "Tuesday");
}

#[test]
fn a_backup_holds_work_that_storage_refused_and_says_what_it_cannot_restore() {
    let mut full = Tab::new();
    full.browser.is_full.set(true);
    let backup = backup_of(full.retitle("Precious"));
    assert_eq!(Tab::new().open_file("b", &backup).saved_titles(), ["Precious"]);
    assert!(full.open_file("b", &backup).toasts().last().unwrap().contains("storage is full or blocked: 1."));
}

#[test]
fn a_cut_or_newer_backup_is_refused_and_a_document_about_backups_is_not_one() {
    let newer = FROZEN_BACKUP.replacen("\"version\": 1", "\"version\": 2", 1);
    for (text, wanted) in [(&FROZEN_BACKUP[..900], "cut or damaged"), (&newer, "has version 2")] {
        let mut tab = Tab::new();
        assert!(tab.open_file("b", text).toasts()[0].contains(wanted), "{:?}", tab.toasts());
        assert!(tab.saved_titles().is_empty());
    }
    let title = "automata-workbench-backup";
    let file = Tab::new().retitle(title).act(DocumentAction::Download).download().1.to_owned();
    assert_eq!(Tab::new().open_file("b", &file).title(), title);
}
