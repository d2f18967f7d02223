//! The preview of a text whose reading is not sure.

use automata_app::{Action, Dialog, DocumentAction, ImportAction, Incoming};
use automata_document::Operation;
use automata_editor::{Command, Event};
use automata_vocabulary::reading::{Fate, Reading, Role};

use crate::tab::{CONTAINS_AB, Tab};

const LAB: &str = "# lab 2\nq0 q1\na b\nq0\nkoniec: q1\nq0 q0 b\nq0 q1 a\nq1 q1 a";

fn pasted(text: &str) -> Tab {
    let mut tab = Tab::new();
    tab.retitle("Mine").act(DocumentAction::Pasted(text.into()));
    tab
}

fn is_asking(tab: &Tab) -> bool {
    matches!(tab.app.screen().dialog(), Some(Dialog::Import { .. }))
}

fn fate(tab: &Tab, line: usize) -> Option<Fate> {
    tab.app.imports().current().unwrap().examined.review.as_ref().unwrap().lines[line - 1].fate
}

fn accepting(tab: &Tab) -> Vec<&str> {
    tab.app.editor().drawing().states.iter().filter(|state| state.accepting).map(|state| state.name.as_str()).collect()
}

#[test]
fn a_sure_reading_opens_at_once_and_any_other_waits_for_the_user() {
    let sure = pasted("start: p\nfinal: q\np a q\nq b q");
    assert_eq!((is_asking(&sure), sure.item_names()), (false, vec!["A", "B"]));
    let mut tab = pasted(LAB);
    assert_eq!((is_asking(&tab), tab.item_names(), fate(&tab, 5)), (true, vec!["A"], Some(Fate::LeftOver)));
    tab.act(ImportAction::SetRole(5, Some(Role::Accepting))).act(ImportAction::Accept);
    assert_eq!((is_asking(&tab), tab.item_names(), accepting(&tab)), (false, vec!["A", "B"], vec!["q1"]));
    assert_eq!(tab.act(Event::Command(Command::Undo)).item_names(), ["A"]);
}

#[test]
fn a_refused_text_is_mended_in_the_preview() {
    let mut tab = pasted("\ta\n→*p\tz");
    assert!(is_asking(tab.act(ImportAction::Accept)));
    tab.act(ImportAction::Edit("\ta\n→*p\tp".into())).act(ImportAction::Accept);
    assert_eq!((is_asking(&tab), accepting(&tab)), (false, vec!["p"]));
}

#[test]
fn a_role_stays_with_its_line_while_the_text_is_edited() {
    let mut tab = pasted(LAB);
    tab.act(ImportAction::SetRole(5, Some(Role::Accepting)));
    let roles = |tab: &Tab| tab.app.imports().current().unwrap().guidance().roles.keys().copied().collect::<Vec<_>>();
    assert_eq!(roles(tab.act(ImportAction::Edit(format!("# mine\n{LAB}")))), [6]);
    assert_eq!(roles(tab.act(ImportAction::Edit(format!("# mine\n{}", LAB.replace("c: q1", "c: q0"))))), [6]);
    assert_eq!(roles(tab.act(ImportAction::Edit(format!("# mine\n{}", LAB.replace("koniec: q1\n", ""))))).len(), 0);
}

#[test]
fn what_is_accepted_while_it_is_being_read_is_the_newest_reading() {
    let mut tab = pasted(LAB);
    tab.begin(ImportAction::SetRole(5, Some(Role::Accepting))).act(ImportAction::Accept);
    assert_eq!(accepting(&tab), ["q1"]);
}

#[test]
fn work_in_a_preview_that_was_closed_can_be_had_back() {
    assert_eq!(pasted(LAB).act(Action::CloseDialog).toasts().len(), 0);
    let mut tab = pasted(LAB);
    tab.act(ImportAction::SetRole(5, Some(Role::Accepting))).act(Action::CloseDialog);
    assert_eq!((is_asking(&tab), tab.item_names()), (false, vec!["A"]));
    assert_eq!(fate(tab.press("Go back to it"), 5), Some(Fate::Used(Role::Accepting)));
}

#[test]
fn several_files_are_asked_about_in_turn() {
    let mut tab = Tab::new();
    tab.retitle("Mine")
        .act(DocumentAction::Files(["one.txt", "two.txt", "three.txt"].map(|name| Incoming::file(name, LAB)).into()));
    tab.act(ImportAction::Accept).act(Action::CloseDialog).act(ImportAction::Accept);
    assert_eq!((is_asking(&tab), tab.item_names()), (false, vec!["A", "one", "three"]));
}

#[test]
fn a_choice_can_be_changed_afterwards_and_replaces_the_item() {
    let mut tab = Tab::new();
    tab.retitle("Mine").act(DocumentAction::Files(vec![Incoming::file("ab.jff", CONTAINS_AB)]));
    let guidance = tab.app.imports().current().unwrap().guidance().clone();
    tab.act(ImportAction::Guide(guidance.choosing(Reading::CommaLists))).act(ImportAction::Accept);
    assert_eq!(tab.act(Action::open_panel(Operation::Min)).headline(), "4 states reduce to 3");
    tab.act(DocumentAction::Review).act(ImportAction::Guide(guidance)).act(ImportAction::Accept);
    assert_eq!(tab.item_names(), ["A", "ab"]);
    assert!(tab.app.editor().drawing().symbols().contains(","));
}
