//! Autosave, two tabs, and storage that refuses.

use std::rc::Rc;

use automata_app::parts::Saving;
use automata_app::{Action, DocumentAction, LinkPurpose};
use automata_document::{Operation, Panel, json};

use crate::tab::{Browser, PAGE, Tab};

fn id_of(tab: &Tab, title: &str) -> String {
    tab.app.library().documents().into_iter().find(|document| document.title == title).unwrap().id
}

fn browser_with(record: &str) -> Rc<Browser> {
    let browser = Rc::new(Browser::default());
    let stored = [("automata-workbench:document:old", record), ("automata-workbench:open", "old")];
    browser.storage.borrow_mut().extend(stored.map(|(key, value)| (key.into(), value.into())));
    browser
}

#[test]
fn a_document_is_saved_once_it_is_changed_and_then_its_view_too() {
    let mut tab = Tab::new();
    tab.act(DocumentAction::Example(1)).act(Action::open_panel(Operation::Min));
    assert_eq!((tab.app.library().saving(), tab.saved_titles()), (Saving::NotYet, vec![]));
    tab.retitle("Mine").act(Action::open_panel(Operation::Nerode)).reload();
    assert_eq!((tab.title(), tab.app.panel()), ("Mine", Operation::Nerode.into()));
    assert_eq!(tab.app.library().saving(), Saving::Saved);
}

#[test]
fn a_link_never_replaces_saved_work() {
    let mut tab = Tab::new();
    let link = tab.retitle("Theirs").link(LinkPurpose::Share);
    let mut other = Tab::visit(&tab.retitle("Mine").browser, &link);
    assert_eq!((other.title(), other.address.as_str()), ("Theirs", link.as_str()));
    other.retitle("Theirs, changed");
    assert_eq!(other.saved_titles(), ["Theirs, changed", "Mine"]);
    assert_eq!(other.address, PAGE);
    assert_eq!(other.reload().title(), "Theirs, changed");
}

#[test]
fn a_cut_link_says_so_and_shows_the_last_work() {
    let mut tab = Tab::new();
    let link = tab.retitle("Mine").link(LinkPurpose::Share);
    let other = Tab::visit(&tab.browser, &link[..link.len() - 9]);
    assert_eq!(
        other.toasts(),
        ["Could not open the link: this link is cut or damaged; ask for it again, and copy all of it"]
    );
    assert_eq!((other.title(), other.app.library().awaits_link()), ("Mine", false));
}

#[test]
fn the_tab_that_writes_second_gets_a_copy() {
    let mut first = Tab::new();
    let mut second = Tab::visit(&first.retitle("Both").browser, PAGE);
    second.retitle("Second");
    first.act(Action::open_panel(Operation::Min));
    assert_eq!(first.saved_titles(), ["Second"]);
    assert_eq!(second.reload().app.panel(), Operation::Det.into());

    first.retitle("First");
    assert!(first.toasts()[0].starts_with("Another tab has changed this document"));
    assert_eq!(first.saved_titles(), ["First", "Second"]);
    assert_eq!((first.reload().title(), second.reload().title()), ("First", "Second"));
}

#[test]
fn work_that_storage_refuses_is_not_left_unasked() {
    let mut tab = Tab::new();
    tab.browser.is_full.set(true);
    tab.retitle("Precious").retitle("More precious");
    assert_eq!(tab.toasts(), ["Your work is not being saved: this browser's storage is full or blocked"]);
    let (name, text) = tab.press("Download the document").download();
    assert_eq!((name, json::read(text).unwrap().title.as_str()), ("More-precious.json", "More precious"));

    assert_eq!(tab.act(DocumentAction::New).act(DocumentAction::Example(2)).title(), "More precious");
    tab.browser.says_yes.set(true);
    assert_eq!(tab.act(DocumentAction::New).title(), "");
}

#[test]
fn deleting_a_document_makes_room_for_the_one_at_risk() {
    let mut tab = Tab::new();
    tab.retitle("Old").act(DocumentAction::New).browser.is_full.set(true);
    tab.retitle("New").browser.is_full.set(false);
    let delete = DocumentAction::Delete(id_of(&tab, "Old"));
    assert_eq!(tab.act(delete.clone()).saved_titles(), ["Old"]);
    tab.browser.says_yes.set(true);
    assert_eq!(tab.act(delete).saved_titles(), ["New"]);
    assert_eq!(tab.app.library().saving(), Saving::Saved);
}

#[test]
fn a_document_that_is_not_open_can_be_renamed() {
    let mut tab = Tab::new();
    tab.retitle("Old").act(DocumentAction::New);
    let id = id_of(&tab, "Old");
    tab.act(DocumentAction::Rename { id: id.clone(), title: "Homework".into() });
    assert_eq!((tab.title(), tab.saved_titles()), ("", vec!["Homework".into()]));
    assert_eq!(tab.act(DocumentAction::Resume(id)).title(), "Homework");
}

#[test]
fn a_version_1_autosave_opens_whole() {
    let tab = Tab::visit(&browser_with(include_str!("../../../../tests/fixtures/version-1/autosave.txt")), PAGE);
    let whole = json::read(include_str!("../../../../tests/fixtures/version-1/document.json")).unwrap();
    assert_eq!(**tab.app.document(), whole);
}

#[test]
fn a_record_that_cannot_be_read_is_left_alone_and_can_be_downloaded() {
    let mut tab = Tab::visit(&browser_with("{}\n{\"format\": cut"), PAGE);
    assert_eq!(tab.press("Download it").download().1, "{\"format\": cut");
    assert_eq!(tab.retitle("Mine").saved_titles(), ["Mine", ""]);
}

#[test]
fn an_embedded_view_runs_words_and_keeps_nothing() {
    let mut tab = Tab::new();
    let link = tab.link(LinkPurpose::Share);
    let stored = tab.retitle("Mine").browser.storage.borrow().clone();
    let mut embedded = Tab::visit(&tab.browser, &link.replacen('#', "?embed#", 1));
    assert_eq!((embedded.app.panel(), embedded.app.screen().address().in_workbench()), (Panel::RUN, link));
    assert_eq!(*embedded.retitle("Changed").browser.storage.borrow(), stored);
}
