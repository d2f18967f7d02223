use automata_app::parts::{GradeRow, Tally};
use automata_app::protocol::Lane;
use automata_app::{Action, Dialog, DocumentAction, GradeColumn, GradingAction, Incoming, LinkPurpose};
use automata_document::{Content, Kind, Panel};
use automata_editor::Edit;

use crate::tab::{CONTAINS_AB, Tab};

const RIGHT: &str = "b*aa*b(a|b)*";

fn teacher() -> Tab {
    let mut tab = Tab::new();
    tab.add(Kind::Regex, "(a|b)*ab(a|b)*").act(Action::open_panel(Panel::Grade));
    tab
}

fn dropping(files: &[(&str, &str)]) -> DocumentAction {
    DocumentAction::Files(files.iter().map(|&(name, text)| Incoming::file(name, text)).collect())
}

fn names(tab: &Tab) -> Vec<&str> {
    tab.app.grading().rows().iter().map(|row| row.grade.file.as_str()).collect()
}

#[test]
fn hand_ins_are_in_alphabetical_order_on_screen_and_in_the_csv() {
    let mut tab = teacher();
    tab.act(dropping(&["Zoltán", "Łukasz", "Béla", "Ádám", "de Vries"].map(|name| (name, RIGHT))));
    assert_eq!(names(&tab), ["Ádám", "Béla", "de Vries", "Łukasz", "Zoltán"]);
    tab.act(GradingAction::Sort(GradeColumn::HandIn)).act(GradingAction::Download);
    let firsts: Vec<_> = tab.download().1.lines().map(|line| line.split(',').next().unwrap()).collect();
    assert_eq!(firsts, ["\u{feff}file", "Zoltán", "Łukasz", "de Vries", "Béla", "Ádám"]);
}

#[test]
fn answers_with_one_wrong_language_are_a_group() {
    let mut tab = teacher();
    tab.act(dropping(&[("a", RIGHT), ("b", "a*b"), ("c", "<structure"), ("d", "(a|b)*"), ("e", "b|aa*b")]));
    assert_eq!(tab.app.grading().tally(), Tally { hand_ins: 5, graded: 5, correct: 1, wrong: 3, unreadable: 1 });
    tab.act(GradingAction::Sort(GradeColumn::Group));
    assert_eq!(names(&tab), ["b", "e", "d", "a", "c"]);
    let GradeRow { file, grade, group_size } = tab.app.grading().rows()[1].clone();
    assert_eq!(group_size, 2);
    tab.act(GradingAction::ShowHandIn { file, grade });
    let Some(Dialog::HandIn(_, hand_in)) = tab.app.screen().dialog() else { panic!("no hand-in is shown") };
    assert!(matches!(&hand_in.content, Content::Written(written) if written.text == "b|aa*b"));
}

#[test]
fn a_pasted_link_is_named_by_the_text_beside_or_above_it() {
    let link = Tab::new().link(LinkPurpose::Share);
    let mut tab = teacher();
    tab.act(DocumentAction::Pasted(format!("Ann: {link}\n{link} (Bo)\n\nCy\n{link}\n{link}\nDee forgot")));
    assert_eq!(names(&tab), ["Ann", "Bo", "Cy", "Dee forgot", "link 4"]);
    assert_eq!((tab.app.grading().tally().wrong, tab.app.grading().tally().unreadable), (4, 1));
}

#[test]
fn a_grade_from_before_a_new_start_is_dropped() {
    let mut tab = teacher();
    tab.begin(dropping(&[("commas.jff", CONTAINS_AB)])).act(GradingAction::ReadCommaLists(true));
    assert_eq!(tab.app.grading().tally(), Tally { hand_ins: 1, graded: 1, correct: 1, wrong: 0, unreadable: 0 });
    tab.begin(dropping(&[("late", RIGHT)])).act(GradingAction::Clear);
    assert_eq!(tab.app.grading().tally().graded, 0);
}

#[test]
fn cancelled_grading_keeps_what_is_done_and_can_go_on() {
    let mut tab = teacher();
    tab.begin(dropping(&[("a", RIGHT), ("b", RIGHT)])).answer(0);
    tab.begin(Action::Progress(Lane::Tasks, Some(0))).act(Action::CancelSlowJobs);
    assert_eq!((names(&tab), tab.app.grading().is_running()), (vec!["a"], false));
    assert_eq!(names(tab.act(GradingAction::Continue)), ["a", "b"]);
}

#[test]
fn grades_are_outdated_by_a_change_of_the_reference() {
    let mut tab = teacher();
    let is_outdated = |tab: &mut Tab| tab.app.grading().is_outdated_by(tab.app.document());
    assert!(!is_outdated(tab.act(dropping(&[("a", RIGHT)])).act(Edit::Title("Sheet 1".into()))));
    assert!(is_outdated(tab.type_text("a*")));
    assert!(!is_outdated(tab.act(GradingAction::Again)));
    assert_eq!(tab.app.grading().tally().wrong, 1);
}
