use automata_app::protocol::Markup;
use automata_app::{Action, Destination, ExportAction, Payload, Product};
use automata_diagram::svg;
use automata_document::{Content, Document, Operation, Setting, link};
use automata_editor::Edit;
use automata_notation::Kind;
use automata_vocabulary::export::Format;

use crate::tab::Tab;

fn downloading(product: Product) -> ExportAction {
    ExportAction::Download(product.into())
}

fn embedded(tab: &mut Tab) -> Document {
    let (_, frame) = tab.act(downloading(Product::Embed)).download();
    link::decode(frame.split('"').nth(1).unwrap()).unwrap()
}

#[test]
fn a_file_is_named_after_the_student_and_the_title() {
    let mut tab = Tab::new();
    assert_eq!(tab.retitle("?").act(downloading(Product::Format(Format::Jff))).download().0, "automaton.jff");
    tab.retitle("Sheet 2: ../DFAs").act(automata_app::WorkAction::SetName("Ádám K.".into()));
    let (name, _) = tab.act(downloading(Product::Solution(Markup::Latex))).download();
    assert_eq!(name, "Ádám-K-Sheet-2-DFAs.solution.tex");
}

#[test]
fn only_a_csv_file_has_a_byte_order_mark() {
    let mut tab = Tab::new();
    let csv = tab.act(downloading(Product::Format(Format::Csv))).download().1.strip_prefix('\u{feff}').unwrap().into();
    tab.act(Action::copy(Product::Format(Format::Csv)));
    assert_eq!(tab.delivered.last(), Some(&(Payload::Text(csv), Destination::Clipboard)));
}

#[test]
fn a_picture_of_a_regex_is_of_the_layout_on_screen() {
    let mut tab = Tab::new();
    tab.add(Kind::Regex, "ab(c|d)*").type_text("(x|ab)(c|d)*e").type_text("(xyz|ab)*(c|d)*e");
    let on_screen = svg::document(tab.app.editor().scene(), &svg::Paints::default());
    assert_eq!(tab.act(downloading(Product::Format(Format::Svg))).download().1, on_screen);
}

#[test]
fn an_embed_holds_the_open_item_and_nothing_else() {
    let mut tab = Tab::new();
    tab.add(Kind::Regex, "ab").act(Edit::Tests { accept: vec!["ab".into()], reject: Vec::new() });
    let document = embedded(tab.act(automata_app::WorkAction::SetName("me".into())));
    assert_eq!(document.items, Document::of(Content::written(Kind::Regex, "ab")).items);
    assert_eq!(document.view.settings, [(Setting::Word, "babab")].into_iter().collect());

    let document = embedded(tab.add(Kind::Formula, "min(R)"));
    let states: Vec<_> = document.items.iter().map(|item| item.content.drawing().unwrap().states.len()).collect();
    assert_eq!(states, [4]);
}

#[test]
fn a_report_that_failed_is_not_exported_as_a_solution() {
    let mut tab = Tab::new();
    tab.add(Kind::Description, "a^n b^n").act(Action::open_panel(Operation::Min));
    tab.act(downloading(Product::Solution(Markup::Markdown)));
    assert_eq!((tab.toasts(), tab.delivered.len()), (vec![tab.headline()], 0));
}

#[test]
fn word_of_a_copy_goes_by_itself() {
    let mut tab = Tab::new();
    assert_eq!(tab.act(ExportAction::Copied).toasts(), ["Copied to the clipboard"]);
    let timer = tab.timers.pop_back().unwrap();
    assert_eq!(tab.act(timer).toasts(), [""; 0]);
}
