//! What is stale, and what is shown meanwhile.

use automata_app::parts::ReportState;
use automata_app::protocol::{Failure, Lane, Progress};
use automata_app::{Action, Address, Dialog, DocumentAction, ExportAction, LinkPurpose, ResultAction};
use automata_diagram::Point;
use automata_document::{Notation, Operation, Panel, Setting, Variant};
use automata_editor::{Button, Command, Edit, Event, Key, Pointer};
use automata_notation::Kind;
use automata_report::Action as Control;

use crate::tab::Tab;

fn lanes(tab: &Tab) -> Vec<Lane> {
    tab.jobs.iter().map(|(lane, ..)| *lane).collect()
}

fn pointer(at: Point) -> Pointer {
    Pointer { id: 1, at, time: 0.0, button: Button::Main, is_finger: false, shift: false, alt: false }
}

#[test]
fn a_first_visit_shows_the_first_example_determinized() {
    let tab = Tab::new();
    assert_eq!(tab.headline(), "A complete DFA with 4 states");
    assert_eq!(tab.accepts().unwrap(), "aa, ab, aaa, aab, baa, bab, …");
}

#[test]
fn an_answer_to_an_earlier_text_is_dropped_even_if_it_comes_last() {
    let mut tab = Tab::new();
    tab.add(Kind::Regex, "a").act(Action::open_panel(Operation::Min));
    tab.begin(tab.typing("aa"));
    tab.begin(tab.typing("aaa"));
    assert_eq!(tab.app.results().report_state(), ReportState::Pending);
    tab.answer(3).answer(2).settle();
    assert_eq!(tab.accepts().unwrap(), "aaa");
    assert_eq!(tab.headline(), "The minimal complete DFA has 5 states");
    assert_eq!(tab.app.results().report_state(), ReportState::Current);
}

#[test]
fn only_what_a_change_touches_is_asked_again() {
    let mut tab = Tab::new();
    assert_eq!(lanes(tab.begin(Edit::Title("Mine".into()))), []);
    assert_eq!(lanes(tab.begin(Action::set(Setting::Word, "ab"))), [Lane::Report]);
    assert_eq!(lanes(tab.settle().begin(Edit::Alphabet(vec!["c".into()]))), [Lane::Summary, Lane::Report]);
    assert_eq!(lanes(tab.settle().begin(Action::open_panel(Panel::Grade))), [Lane::Summary]);
}

#[test]
fn a_drag_asks_and_saves_nothing_until_it_ends() {
    let mut tab = Tab::new();
    let start = tab.app.editor().camera.to_screen(tab.app.editor().scene().states[1].center);
    let end = start + Point::new(0.0, 80.0);
    tab.act(Event::Down(pointer(start))).begin(Event::Move(pointer(end)));
    assert!(tab.app.editor().is_arranging());
    assert_eq!((lanes(&tab), tab.saved_titles()), (vec![], vec![]));
    tab.begin(Event::Up(pointer(end)));
    assert!(lanes(&tab).contains(&Lane::Report));
    assert_eq!(tab.saved_titles().len(), 1);
}

#[test]
fn nothing_said_of_one_item_is_shown_beside_another() {
    let mut tab = Tab::new();
    tab.add(Kind::Regex, "b").act(Action::set(Setting::Row, "3")).begin(Edit::OpenItem(0));
    assert_eq!((tab.accepts(), tab.headline()), (None, String::new()));
    assert_eq!(tab.app.document().view.settings.get(Setting::Row), "");
    tab.settle().begin(DocumentAction::New);
    assert_eq!((tab.accepts(), tab.headline()), (None, String::new()));
}

#[test]
fn a_broken_text_keeps_its_last_diagram() {
    let mut tab = Tab::new();
    tab.add(Kind::Regex, "ab").type_text("ab(");
    assert_eq!(tab.app.results().error().and_then(|error| error.readback().fault), Some(2..3));
    assert_eq!(tab.app.editor().drawing().states.len(), 4);
}

#[test]
fn the_future_of_a_state_goes_with_its_selection() {
    let mut tab = Tab::new();
    let right = Event::Key(Key::new("ArrowRight", false, false));
    tab.act(right.clone()).act(right.clone());
    assert_eq!(tab.app.results().future().plain(), "From q1 it accepts a, b");
    tab.begin(right).act(Event::Command(Command::Escape));
    assert_eq!(tab.app.results().future().plain(), "");
}

#[test]
fn a_slow_report_can_be_cancelled_and_tried_again() {
    let mut tab = Tab::new();
    let progress = Progress::Working { states: 900, steps: 5000 };
    tab.begin(Action::open_panel(Operation::Min)).begin(Action::Progress(Lane::Report, Some(progress)));
    assert_eq!(tab.app.progress(), Some(progress));
    tab.act(Action::CancelSlowJobs);
    assert_eq!((tab.headline().as_str(), tab.app.progress()), ("Cancelled", None));
    assert_eq!(tab.app.results().report_state(), ReportState::Interrupted);
    assert!(tab.accepts().is_some());
    assert_eq!(tab.act(ResultAction::Retry).headline(), "The minimal complete DFA has 4 states");
}

#[test]
fn nothing_goes_on_waiting_for_a_cancelled_task() {
    let cancel = |tab: &mut Tab| {
        tab.begin(Action::Progress(Lane::Tasks, Some(Progress::Loading))).begin(Action::CancelSlowJobs);
    };
    let mut tab = Tab::new();
    let address = Address::parse(&tab.link(LinkPurpose::Share));
    cancel(tab.begin(DocumentAction::Navigated(address)));
    assert_eq!(tab.toasts().last().unwrap(), "Could not open the link: cancelled");
    let again = tab.app.notices().toasts().last().unwrap().offers[0].action.clone();
    assert!(tab.act(again).toasts().is_empty());

    cancel(tab.begin(ExportAction::Offer(None)));
    let Some(Dialog::Export(_, Some(preview))) = tab.app.screen().dialog() else { panic!("the preview still waits") };
    assert_eq!(**preview, Err(Failure::Cancelled));
}

#[test]
fn a_worker_that_fails_says_so_in_the_headline() {
    let mut tab = Tab::new();
    let (_, ticket, _) = tab.begin(Action::set(Setting::Word, "a")).jobs.pop_back().unwrap();
    tab.act(Action::Answered(ticket, Box::new(Err(Failure::WorkerLost))));
    assert_eq!(
        tab.headline(),
        "Part of the page did not load; reload, and if that does not help, tell the site's owner that a file is missing or altered"
    );
    assert!(tab.app.results().report().failed);
    assert_eq!(tab.app.results().report_state(), ReportState::Interrupted);
}

#[test]
fn playing_goes_from_the_start_to_the_end_at_one_pace() {
    let mut tab = Tab::new();
    let last = tab.app.results().step();
    tab.act(ResultAction::Play).act(ResultAction::Pause).act(ResultAction::Play);
    let mut steps = Vec::new();
    while let Some(tick) = tab.timers.pop_front() {
        steps.push(tab.act(tick).app.results().step());
    }
    // The first tick is of the playing that was paused.
    assert_eq!(steps, Vec::from_iter(0..=last));
    assert!(!tab.app.results().is_playing());
}

#[test]
fn compare_holds_a_new_item_against_the_one_that_was_open() {
    let mut tab = Tab::new();
    tab.add(Kind::Words, "x").act(Edit::OpenItem(0)).act(Action::open_panel(Operation::Compare));
    tab.add(Kind::Regex, "(a|b)*a(a|b)");
    assert_eq!(tab.headline(), "R and A are equivalent");
    assert_eq!(tab.act(Edit::OpenItem(0)).headline(), "A and R are equivalent");
    assert_eq!(tab.act(Edit::RenameItem("M".into())).headline(), "M and R are equivalent");
}

#[test]
fn the_notation_reaches_the_answers_and_is_remembered() {
    let mut tab = Tab::new();
    tab.add(Kind::Regex, "a?").act(Action::SetNotation(Notation { empty_word: 'λ', ..Notation::default() }));
    assert_eq!(tab.accepts().unwrap(), "λ, a");
    assert_eq!(tab.reload().accepts().unwrap(), "λ, a");
}

#[test]
fn a_chosen_method_shows_at_once_and_is_remembered() {
    for variant in Variant::all() {
        let Some([usual, other]) = variant.operations() else { continue };
        let mut tab = Tab::new();
        tab.add(Kind::Regex, "a*b").act(Control::Open(usual.into()));
        assert_eq!(tab.app.panel(), usual.into());
        assert_eq!(tab.act(Control::Prefer(variant, true)).app.panel(), other.into());
        tab.act(Control::Open(Operation::Run.into())).reload();
        assert_eq!(tab.act(Control::Open(usual.into())).app.panel(), other.into());
        assert_eq!(tab.act(Control::Prefer(variant, false)).app.panel(), usual.into());
    }
}

#[test]
fn substitution_is_only_for_regexes() {
    let mut tab = Tab::new();
    tab.act(Control::Prefer(Variant::Substitution, true)).act(Control::Open(Operation::Hom.into()));
    assert_eq!(tab.app.panel(), Operation::Hom.into());
}

#[test]
fn a_formula_means_the_same_whatever_the_method() {
    let mut tab = Tab::new();
    let before = tab.add(Kind::Formula, "star(A)").headline();
    assert_eq!(tab.act(Control::Prefer(Variant::FreshStar, true)).headline(), before);
}

#[test]
fn a_refusal_stays_until_an_edit_is_made() {
    let mut tab = Tab::new();
    tab.act(Edit::RenameItem("my dfa".into())).act(Event::Command(Command::Fit));
    assert_eq!(tab.toasts().len(), 1);
    assert_eq!(tab.act(Edit::RenameItem("M".into())).toasts(), [""; 0]);
}

#[test]
fn hints_come_after_the_verdict_and_go_with_the_drawing_they_are_for() {
    let shown = |tab: &Tab| tab.app.hints().shown().map(<[_]>::len);
    let mut tab = Tab::new();
    tab.act(Action::open_panel(Operation::Compare));
    assert_eq!(lanes(tab.begin(Action::set(Setting::Against, "the second symbol from the end is b"))), [Lane::Report]);
    tab.answer(0);
    assert_eq!((tab.headline().as_str(), lanes(&tab), shown(&tab)), ("A and L differ", vec![Lane::Hints], None));
    assert_eq!(shown(tab.settle().act(ResultAction::NextHint)), Some(2));
    assert_eq!(shown(tab.act(Action::set(Setting::ShowPairs, "on"))), Some(2));
    assert_eq!(shown(tab.begin(Action::set(Setting::Against, "ends with a"))), None);
    assert_eq!(shown(tab.settle()), Some(1));
}

#[test]
fn a_name_in_compare_is_never_read_as_a_regex() {
    use automata_document::Setting;
    let mut tab = Tab::new();
    let copy = tab.item().content.clone();
    tab.act(Edit::AddItems(vec![copy])).act(Action::open_panel(Operation::Compare));
    assert_eq!(tab.act(Action::set(Setting::Against, "A ")).headline(), "B and A are equivalent");
    assert_eq!(tab.act(Edit::OpenItem(0)).headline(), "A and B are equivalent");
    assert_eq!(tab.act(Action::set(Setting::Against, "A")).headline(), "A and A are equivalent");

    tab.act(Action::set(Setting::Against, "B")).act(Event::Command(Command::Undo));
    let report = tab.app.results().report();
    assert_eq!(report.verdict, None);
    assert!(report.readback.warnings[0].plain().starts_with("There is no item B any more"));
    assert_eq!(tab.act(Action::set(Setting::Against, "B")).headline(), "A and R differ");
}
