//! A class in the database: through reloads, in two tabs, and from earlier releases.

use std::rc::Rc;

use automata_app::{ClassAction, DocumentAction, GradingAction};

use crate::grading::{RIGHT, dropping, names, overrule, overrule_group, teacher};
use crate::safekeeping::tab_with_a_class;
use crate::tab::{Browser, PAGE, Tab};

#[test]
fn rulings_hold_for_a_group_and_survive_a_reload_and_a_second_tab() {
    let mut tab = teacher();
    tab.act(dropping(&[("a", RIGHT), ("b", "bb*"), ("c", "b*b"), ("d", "a(")]));
    let mut second = Tab::visit(&tab.browser, PAGE);
    overrule(overrule_group(&mut tab, 1, "0,5"), 3, 0, "2");
    assert_eq!((tab.totals(), tab.toasts().len()), (["1", "0.5", "0.5", "0"].map(String::from).into(), 1));
    overrule(&mut second, 2, 0, "0.25").act(dropping(&[("f", RIGHT)]));

    // A late hand-in joins its group, and one that is dropped again is not counted twice.
    tab.act(dropping(&[("a", RIGHT), ("e", "b+")]));
    for tab in [tab.reload(), second.hear_of_other_tabs()] {
        assert_eq!(tab.totals(), ["1", "0.5", "0.25", "0", "0.5", "1"]);
    }
    assert!(
        tab.act(GradingAction::Download).download().1.contains(",0.25,\"set by the teacher, in place of 0 points (")
    );
}

#[test]
fn a_class_is_deleted_only_when_the_teacher_says_yes_and_other_tabs_are_told() {
    let mut tab = teacher();
    let mut second = Tab::visit(&tab.act(dropping(&[("a", RIGHT), ("b.pdf", "%PDF")])).browser, PAGE);
    assert_eq!(tab.act(ClassAction::Clear).totals().len(), 2);
    tab.browser.says_yes.set(true);
    assert!(tab.act(ClassAction::Clear).reload().totals().is_empty() && tab.browser.database.borrow().is_empty());
    assert_eq!(second.hear_of_other_tabs().toasts(), ["This class was deleted in another tab"]);
    assert!(second.totals().is_empty());
}

#[test]
fn a_copy_of_a_document_shares_its_class_until_both_are_deleted() {
    let mut tab = teacher();
    overrule(tab.act(dropping(&[("a", "a")])), 0, 0, "0.5");
    Tab::visit(&tab.browser, PAGE).retitle("From the other tab");
    assert_eq!(
        (tab.retitle("From this tab").reload().totals(), tab.title()),
        (vec!["0.5".to_owned()], "From this tab")
    );
    tab.browser.says_yes.set(true);
    let [this, other] = [0, 1].map(|index| DocumentAction::Delete(tab.app.library().documents()[index].id.clone()));
    assert_eq!(tab.act(other).reload().totals(), ["0.5"]);
    assert!(tab.act(this).browser.database.borrow().is_empty());
}

#[test]
fn what_the_database_refuses_is_not_left_unasked_and_is_saved_with_the_next_change() {
    let mut tab = teacher();
    tab.browser.is_full.set(true);
    assert!(tab.act(dropping(&[("a", RIGHT)])).hear_of_other_tabs().app.has_unsaved_work());
    assert!(tab.act(DocumentAction::DownloadAll).toasts().last().unwrap().contains("the backup lacks"));
    assert_eq!(names(tab.act(DocumentAction::New)), ["a"]);
    tab.browser.is_full.set(false);
    assert!(!tab.act(dropping(&[("b", RIGHT)])).app.has_unsaved_work());
    assert_eq!(names(tab.reload()), ["a", "b"]);
}

fn older_keys(tab: &Tab) -> Vec<String> {
    tab.browser
        .storage
        .borrow()
        .keys()
        .filter(|key| key.contains(":hand-ins:") || key.contains(":grading:"))
        .cloned()
        .collect()
}

fn browser_with_older_class() -> Rc<Browser> {
    let browser = Rc::new(Browser::default());
    browser
        .storage
        .replace(serde_json::from_str(include_str!("../../../../tests/fixtures/version-2/storage.json")).unwrap());
    browser
}

#[test]
fn a_class_that_version_2_stored_moves_to_the_database_whole() {
    let mut tab = tab_with_a_class();
    assert_eq!((tab.reload().totals(), older_keys(&tab).len()), (["12.43", "12.43", "0"].map(String::from).into(), 0));
    assert_eq!(tab.app.grading().results().students[0].cells[0].grade.ruling.comment, "Go back on a.");

    let full = browser_with_older_class();
    full.is_full.set(true);
    let unmoved = Tab::visit(&full, PAGE);
    assert_eq!((unmoved.totals(), older_keys(&unmoved).len()), (tab.totals(), 2));
}

#[test]
fn a_ruling_of_version_2_on_one_file_is_its_students() {
    let checksum = crc32fast::hash(&{
        let tab = tab_with_a_class();
        let (submission, bytes) = tab.app.class().hand_ins().find(|(own, _)| own.name == "Nobody").unwrap();
        [submission.name.as_bytes(), bytes].concat()
    });
    let browser = browser_with_older_class();
    for stored in browser.storage.borrow_mut().values_mut() {
        *stored =
            stored.replace(r#""rulings":{"#, &format!(r#""rulings":{{"M":{{"answer {checksum}":{{"points":0.5}}}},"#));
    }
    assert_eq!(Tab::visit(&browser, PAGE).totals(), ["12.43", "12.43", "0.5"]);
}

#[test]
fn a_stored_class_that_cannot_be_read_is_told_of_and_kept_until_it_is_discarded() {
    let older = |part: &str| {
        let browser = browser_with_older_class();
        browser.storage.borrow_mut().iter_mut().find(|(key, _)| key.contains(part)).unwrap().1.truncate(20);
        Tab::visit(&browser, PAGE)
    };
    let mut newer = tab_with_a_class();
    *newer.browser.database.borrow_mut().values_mut().next().unwrap() = Default::default();
    newer.reload();
    for (mut tab, left) in [(older(":hand-ins:"), 0), (older(":grading:"), 3), (newer, 2)] {
        tab.act(dropping(&[("late", "a*")])).act(ClassAction::DiscardUnreadable);
        assert!(tab.reload().app.class().is_damaged());
        tab.browser.says_yes.set(true);
        let class = tab.act(ClassAction::DiscardUnreadable).reload().app.class();
        assert_eq!((class.is_damaged(), class.len()), (false, left + 1));
    }
}

#[test]
fn a_class_that_version_3_backed_up_opens_whole() {
    let mut tab = Tab::new();
    tab.open_file("backup.json", include_str!("../../../../tests/fixtures/version-3/backup.json"));
    tab.act(DocumentAction::Resume(tab.app.library().documents()[0].id.clone()));
    assert_eq!(tab.totals(), ["5.15", "0", "4.25", "0"]);
}
