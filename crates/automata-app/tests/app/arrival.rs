//! What an opened file or a pasted text becomes.

use automata_app::parts::Arrival;
use automata_app::{Action, Dialog, DocumentAction, ImportAction, Incoming, table_paste};
use automata_document::{Content, Document, Exercise, Operation, json};
use automata_editor::{Command, Edit, Event};
use automata_messages::Text;
use automata_notation::Kind;
use automata_vocabulary::reading::Reading;

use crate::tab::{CONTAINS_AB, Tab};

fn state_count(tab: &Tab) -> usize {
    tab.app.editor().drawing().states.len()
}

#[test]
fn a_file_takes_the_place_of_an_untouched_example_and_keeps_the_panel() {
    let mut tab = Tab::new();
    tab.act(Action::open_panel(Operation::Min)).act(Dialog::Open).open_file("contains-ab.jff", CONTAINS_AB);
    assert_eq!((tab.item_names(), tab.saved_titles()), (vec!["A"], vec!["contains-ab".into()]));
    assert_eq!((tab.app.panel(), tab.app.screen().dialog()), (Operation::Min.into(), None));
}

#[test]
fn a_file_joins_the_users_own_document_and_another_reading_replaces_it() {
    let mut tab = Tab::new();
    let file = Incoming::file("debut.csv", *b";a\n->*d\xe9but;d\xe9but\n");
    tab.retitle("Mine").act(DocumentAction::Files(vec![file]));
    assert!(remarks(&tab).unwrap().notices[0].offers.contains(&Reading::Greek));
    tab.act(DocumentAction::Reread(Reading::Greek));
    assert_eq!((tab.title(), tab.item_names()), ("Mine", vec!["A", "debut"]));
    assert_eq!(tab.app.editor().drawing().states[0].name, "dιbut");
}

fn remarks(tab: &Tab) -> Option<&Arrival> {
    tab.app.remarks().about(&tab.item().name)
}

#[test]
fn remarks_stay_with_their_item() {
    let mut tab = Tab::new();
    tab.retitle("Mine").open_file("moves.txt", "start: p\nfinal: q\np a q\nq b q\nGood luck to everyone!");
    assert_eq!(
        Text::from(&remarks(&tab).unwrap().notices[0].text).plain(),
        "line 5: “Good luck to everyone!” was left out"
    );
    tab.act(Edit::RemoveItem).add(Kind::Regex, "a").act(Edit::RenameItem("moves".into()));
    assert_eq!(remarks(&tab), None);
}

#[test]
fn notes_with_several_automata_add_an_item_for_each() {
    let table = "| | a |\n|-|-|\n| →*p | p |\n";
    let mut tab = Tab::new();
    tab.retitle("Mine").open_file("notes.md", &format!("# One\n{table}# Two\n{table}"));
    assert_eq!(tab.item_names(), ["A", "B", "C"]);
    assert_eq!(
        Text::from(&remarks(&tab).unwrap().notices[0].text).plain(),
        "2 automata were found, from lines 1 and 5 on"
    );
}

#[test]
fn our_own_file_opens_as_a_document_of_its_own() {
    let file = json::write(&Document::of(Content::written(Kind::Regex, "ab")));
    let mut tab = Tab::new();
    tab.retitle("Mine").open_file("theirs.json", &file);
    assert_eq!((tab.item_names(), tab.saved_titles()), (vec!["R"], vec!["theirs".into(), "Mine".into()]));
}

#[test]
fn a_file_that_cannot_be_read_changes_nothing() {
    let mut tab = Tab::new();
    let before = tab.app.document().clone();
    tab.act(Dialog::Open).open_file("stack.jff", "<structure><type>pda</type></structure>");
    assert!(tab.toasts()[0].starts_with("Could not open stack.jff: this is a pushdown automaton"));
    assert_eq!((tab.app.document(), tab.app.screen().dialog()), (&before, Some(&Dialog::Open)));
    assert_eq!(tab.app.notices().toasts_for_dialog().len(), 1);
    assert_eq!(tab.act(Dialog::Help).app.notices().toasts_for_dialog(), []);
}

#[test]
fn a_students_file_becomes_the_answer_and_can_be_undone() {
    let sheet = Tab::new().set_exercise("(a|b)*ab(a|b)*", Exercise::default());
    let mut student = Tab::visit(&Default::default(), &sheet);
    student.open_file("mine.jff", CONTAINS_AB);
    assert_eq!((student.item_names(), state_count(&student)), (vec!["E1"], 4));
    assert_eq!(student.toasts()[0], "Your answer is now mine.jff");
    assert_eq!(state_count(student.press("Undo")), 0);
}

#[test]
fn copied_states_are_pasted_into_the_drawing_of_another_tab() {
    let mut tab = Tab::new();
    tab.act(Event::Command(Command::SelectAll)).act(Event::Command(Command::Copy));
    let mut other = Tab::new();
    other.retitle("Mine").act(DocumentAction::Pasted(tab.clipboard));
    assert_eq!((other.title(), other.item_names(), state_count(&other)), ("Mine", vec!["A"], 6));
}

#[test]
fn a_document_titled_copied_states_opens_like_any_other() {
    let drawing = Tab::new().item().content.clone();
    let regex = Content::written(Kind::Regex, "ab*");
    let titled = |contents: &[&Content]| {
        let mut document = Document { title: "Copied states".into(), ..Document::default() };
        for &content in contents {
            document.add(content.clone());
        }
        document
    };
    for document in [titled(&[&regex]), titled(&[&drawing, &regex])] {
        let text = json::write(&document);
        assert_eq!(**Tab::new().open_file("mine.json", &text).app.document(), document);
        assert_eq!(**Tab::new().act(DocumentAction::Pasted(text)).app.document(), document);
    }
    let document = titled(&[&drawing]);
    assert_eq!(**Tab::new().open_file("mine.json", &json::write(&document)).app.document(), document);
}

#[test]
fn cells_fill_the_table_and_a_whole_table_replaces_it() {
    let mut tab = Tab::new();
    let paste = |tab: &Tab, text| table_paste(text, Some((2, 0)), tab.app.editor().drawing());
    assert_eq!(paste(&tab, "q0\r\n"), None);
    tab.act(paste(&tab, "q2\tq0\n").unwrap());
    assert_eq!((state_count(&tab), tab.app.editor().drawing().edges.len()), (3, 5));
    tab.act(paste(&tab, "\t0\n→*even\todd\nodd\teven\n").unwrap());
    assert_eq!((tab.item_names(), state_count(&tab)), (vec!["A"], 2));
}

#[test]
fn what_is_read_late_replaces_nothing_that_the_user_has_gone_on_to() {
    let mut tab = Tab::new();
    let drawing = tab.item().content.clone();
    tab.act(Edit::AddItems(vec![drawing.clone()]));
    tab.begin(DocumentAction::PastedTable { text: "\t0\n→*p\tp".into(), as_cells: None }).act(Edit::OpenItem(0));
    assert_eq!((&tab.app.document().items[0].content, tab.item_names()), (&drawing, vec!["A", "B", "C"]));

    let mut tab = Tab::new();
    tab.open_file("a.att", "0\t1\ta\t0.5\n1").begin(DocumentAction::Reread(Reading::ZeroSymbol));
    assert_eq!(state_count(tab.act(DocumentAction::New)), 0);

    let sheet = Tab::new().set_exercise("a", Exercise::default());
    let mut student = Tab::visit(&Default::default(), &sheet);
    student.begin(DocumentAction::Files(vec![Incoming::file("mine.jff", CONTAINS_AB)]));
    student.act(Edit::SetContent(0, drawing)).act(Edit::OpenItem(0)).act(ImportAction::Accept);
    assert_eq!((state_count(student.act(Edit::OpenItem(0))), student.item_names()), (3, vec!["E1", "mine"]));
}

#[test]
fn of_several_files_none_becomes_the_answer() {
    let sheet = Tab::new().set_exercise("a", Exercise::default());
    let mut student = Tab::visit(&Default::default(), &sheet);
    student.act(DocumentAction::Files(["one.txt", "two.txt"].map(|name| Incoming::file(name, "ab*")).into()));
    assert!(student.toasts()[0].starts_with("Your answer is unchanged"));
    assert_eq!((state_count(student.act(Edit::OpenItem(0))), student.item_names()), (0, vec!["E1", "one", "two"]));
}

#[test]
fn an_offer_of_undo_ends_with_the_next_edit() {
    let sheet = Tab::new().set_exercise("a", Exercise::default());
    let mut student = Tab::visit(&Default::default(), &sheet);
    assert_eq!(student.open_file("mine.txt", "ab*").toasts(), ["Your answer is now mine.txt"]);
    assert!(student.type_text("ab").toasts().is_empty());
}

#[test]
fn cells_that_may_be_a_table_go_through_the_reader_and_the_other_reading_is_offered() {
    let pasted = |text| {
        let mut tab = Tab::new();
        tab.act(table_paste(text, Some((0, 0)), tab.app.editor().drawing()).unwrap()).act(ImportAction::Accept);
        tab
    };
    let names =
        |tab: &Tab| tab.app.editor().drawing().states.iter().map(|state| state.name.clone()).collect::<Vec<_>>();
    let table = pasted("State\ta\tb\nq0\tq1\tq0\nq1\tq1\tq0");
    assert_eq!(names(&table), ["q0", "q1"]);
    assert_eq!(table.toasts(), ["What you pasted was read as a whole table, and replaces A"]);

    for text in ["q1\tq3", "q1\tq3\nq3\tq0"] {
        let mut tab = pasted(text);
        assert_eq!(names(tab.press("Fill the cells with it instead")), ["q0", "q1", "q2", "q3"], "{text}");
        assert_eq!(tab.toasts(), [""; 0]);
    }
}

#[test]
fn pasted_rows_without_a_header_get_the_one_on_the_screen() {
    for (text, expected) in [
        ("→A\tB\tC\nB\tA\tC\n*C\tC\tC", (3, vec!["a", "b"])),
        ("→p0\tp1\tp0\n*p1\tp1\tp0", (2, vec!["a", "b"])),
        ("δ\t0\t1\n→0\t1\t0\n*1\t1\t0", (2, vec!["0", "1"])),
    ] {
        let mut tab = Tab::new();
        tab.act(table_paste(text, None, tab.app.editor().drawing()).unwrap());
        let drawing = tab.app.editor().drawing().clone();
        assert_eq!((drawing.states.len(), Vec::from_iter(drawing.symbols())), expected, "{text}");
        assert_eq!(tab.press("Undo").item(), Tab::new().item());
    }
}

#[test]
fn a_link_that_has_an_edited_copy_offers_it() {
    let link = Tab::new().retitle("Theirs").link(automata_app::LinkPurpose::Share);
    let mut tab = Tab::visit(&Default::default(), &link);
    assert_eq!(tab.toasts(), [""; 0]);
    tab.retitle("Mine");
    let mut again = Tab::visit(&tab.browser, &link);
    assert_eq!(again.title(), "Theirs");
    assert_eq!(again.press("Open my copy").title(), "Mine");
}
