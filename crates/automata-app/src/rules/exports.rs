//! Has a worker write a product, and takes it to the clipboard, a download or a dialog.

use std::rc::Rc;

use automata_document::text::escape_markup;
use automata_document::{Content, Document, Item, Kind, Setting, Settings, View};
use automata_formats::write::Output;
use automata_operations::export::Format;
use automata_report::Audience;

use crate::action::ExportAction;
use crate::app::App;
use crate::dialog::Dialog;
use crate::effect::{Destination, Effect, Payload};
use crate::parts::Toast;
use crate::product::{LinkPurpose, Product};
use crate::protocol::{Explain, Export, Subject};

/// It tells a spreadsheet that a file is UTF-8.
const BYTE_ORDER_MARK: char = '\u{feff}';
const MOST_WORDS_IN_FILE_NAME: usize = 8;

pub(crate) fn handle(app: &mut App, action: ExportAction) {
    match action {
        ExportAction::Download { product, formula } => {
            let destination = Destination::File(file_name(app.document(), product.extension()));
            make(app, product, formula, destination);
        }
        ExportAction::Copy { product, formula } => make(app, product, formula, Destination::Clipboard),
        ExportAction::CopyText(text) => app.emit(Effect::Deliver(Payload::Text(text), Destination::Clipboard)),
        ExportAction::Print => {
            let request =
                Explain { document: app.viewed_document(), notation: app.notation(), audience: Audience::Paper };
            app.task(request, |app, report| app.open_dialog(Dialog::Print(report)));
        }
        ExportAction::Copied => app.confirm_done("Copied to the clipboard"),
        ExportAction::CopyRefused => app.notices.show(Toast::error(
            "The browser did not allow copying; download it, or select the text and copy it yourself",
        )),
        ExportAction::PictureTooLarge => {
            app.notices.show(Toast::error("The picture is too large at this scale; choose a smaller one, or SVG"));
        }
    }
}

pub(super) fn download_text(app: &mut App, text: String, extension: &str) {
    let destination = Destination::File(file_name(app.document(), extension));
    app.emit(Effect::Deliver(Payload::Text(text), destination));
}

pub(super) fn for_spreadsheet(csv: &str) -> String {
    format!("{BYTE_ORDER_MARK}{csv}")
}

fn file_name(document: &Document, extension: &str) -> String {
    let title = format!("{} {}", document.view.settings.get(Setting::Student), document.title);
    let words = title.split(|character: char| !character.is_alphanumeric()).filter(|word| !word.is_empty());
    let stem = words.take(MOST_WORDS_IN_FILE_NAME).collect::<Vec<_>>().join("-");
    format!("{}.{extension}", if stem.is_empty() { "automaton" } else { &stem })
}

fn make(app: &mut App, product: Product, formula: Option<String>, destination: Destination) {
    let subject = subject(&product, formula, app.editor.item());
    let document = match (&product, &subject) {
        (Product::Embed, Subject::Open(_)) => Rc::new(open_item_alone(&app.viewed_document())),
        (_, Subject::Open(Format::Svg | Format::Tikz)) => as_on_screen(app),
        _ => app.viewed_document(),
    };
    let request = Export { document, subject, notation: app.notation(), page: app.screen.address().page().into() };
    app.task(request, move |app, output| hand_over(app, &product, output, destination));
}

fn subject(product: &Product, formula: Option<String>, open: &Item) -> Subject {
    let in_format = |format| match formula.clone() {
        Some(formula) => Subject::Formula(formula, format),
        None => Subject::Open(format),
    };
    match product {
        Product::Format(format) => in_format(*format),
        Product::Png { .. } => in_format(Format::Svg),
        Product::Solution(markup) => Subject::Solution(*markup),
        // A formula cannot leave its inputs behind, so its result goes instead.
        Product::Embed if formula.is_none() && open.content.kind() == Some(Kind::Formula) => {
            Subject::Formula(open.name.clone(), Format::Link)
        }
        Product::Embed => in_format(Format::Link),
        Product::Figure(figure) => Subject::Figure(figure.clone()),
        Product::Link(LinkPurpose::Share | LinkPurpose::HandIn) => Subject::Open(Format::Link),
        Product::Link(LinkPurpose::Sheet) => Subject::Sheet,
    }
}

/// Only the item goes onto a course page, not the solutions that may lie beside it.
fn open_item_alone(document: &Document) -> Document {
    let item = document.open_item();
    let settings = Settings::from_iter([(Setting::Word, document.view.settings.get(Setting::Word))]);
    Document {
        title: document.title.clone(),
        items: vec![Item::new(&item.name, item.content.clone())],
        view: View { panel: document.view.panel, settings, ..View::default() },
    }
}

/// A picture of a regex or formula is of the very layout that is on the screen.
fn as_on_screen(app: &App) -> Rc<Document> {
    let mut document = app.viewed_document();
    let drawing = app.editor.drawing();
    if !drawing.states.is_empty() && app.results.error().is_none() {
        let document = Rc::make_mut(&mut document);
        document.items[document.view.item].content = Content::Automaton(drawing.clone());
    }
    document
}

fn hand_over(app: &mut App, product: &Product, output: Output, destination: Destination) {
    let Output { text, notices } = output;
    let payload = match *product {
        Product::Png { scale } => Payload::Png { svg: text, scale },
        Product::Embed => Payload::Text(frame(text.trim(), &app.document().title)),
        Product::Link(purpose) => {
            app.open_dialog(Dialog::Link { purpose, link: text.trim().into() });
            Payload::Text(text.trim().into())
        }
        Product::Format(Format::Csv) if destination != Destination::Clipboard => Payload::Text(for_spreadsheet(&text)),
        _ => Payload::Text(text),
    };
    for notice in notices {
        app.notices.show(Toast::notice(notice));
    }
    app.emit(Effect::Deliver(payload, destination));
}

fn frame(link: &str, title: &str) -> String {
    let address = escape_markup(&link.replacen('#', "?embed#", 1));
    let title = escape_markup(title);
    format!(
        "<iframe src=\"{address}\" title=\"{title} (automaton)\" width=\"720\" height=\"520\" \
         style=\"max-width: 100%; border: 1px solid #ccc\"></iframe>\n"
    )
}
