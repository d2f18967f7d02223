//! Takes what the worker has written to the clipboard, a download or a dialog.

use std::rc::Rc;

use automata_document::text::escape_markup;
use automata_document::{Content, Item, Kind};
use automata_operations::export::Format;
use automata_report::Figure;
use automata_web::{Job, Output};
use wasm_bindgen::JsValue;

use crate::app::App;
use crate::browser;
use crate::dialogs::Dialog;
use crate::message::{Message as Page, Send, Toast};

#[derive(Clone, PartialEq)]
pub(crate) enum Product {
    Format(Format),
    Png {
        scale: u32,
    },
    Solution {
        as_latex: bool,
    },
    Embed,
    Figure(Rc<Figure>),
    /// A link that is also shown, under this heading.
    Share(&'static str),
    Sheet,
    Grades,
}

#[derive(Clone)]
pub(crate) enum Message {
    /// With a formula, its result is exported instead of the open item.
    Make {
        product: Product,
        formula: Option<String>,
        to_clipboard: bool,
    },
    Made {
        product: Product,
        output: Output,
        to_clipboard: bool,
    },
    Copy(String),
    Print,
}

impl From<Message> for Page {
    fn from(message: Message) -> Self {
        Self::Exports(message)
    }
}

impl Product {
    pub(crate) fn copied(self) -> Page {
        Message::Make { product: self, formula: None, to_clipboard: true }.into()
    }

    fn extension(&self) -> &'static str {
        match self {
            Self::Format(format) => format.names().1,
            Self::Png { .. } => "png",
            Self::Figure(_) => "tex",
            Self::Solution { as_latex: true } => "solution.tex",
            Self::Solution { as_latex: false } => "solution.md",
            Self::Embed => "html",
            Self::Share(_) | Self::Sheet => "txt",
            Self::Grades => "grades.csv",
        }
    }
}

fn deliver(content: &JsValue, file: Option<&str>, send: Send) {
    match file {
        Some(name) => browser::download(name, content),
        None => browser::when_settled(
            browser::copy(content),
            Box::new(move |copied| {
                send.emit(if copied.is_some() {
                    Page::done("Copied to the clipboard")
                } else {
                    Page::error(
                        "The browser did not allow copying; download it, or select the text and copy it yourself",
                    )
                });
            }),
        ),
    }
}

impl App {
    pub(crate) fn file_name(&self, extension: &str) -> String {
        let student = self.editor.document().view.settings.get(automata_document::Setting::Student);
        let title =
            format!("{student} {}", self.editor.document().title).replace(|next: char| !next.is_alphanumeric(), " ");
        let words: Vec<&str> = title.split_whitespace().take(8).collect();
        format!("{}.{extension}", if words.is_empty() { "automaton".into() } else { words.join("-") })
    }

    pub(crate) fn handle_exports(&mut self, message: Message) {
        match message {
            Message::Make { product, formula, to_clipboard } => {
                let mut document = self.viewed_document();
                let job = match &product {
                    Product::Format(format) => Job::Export(*format, formula.clone()),
                    Product::Png { .. } => Job::Export(Format::Svg, formula.clone()),
                    Product::Solution { as_latex } => Job::Solution { as_latex: *as_latex },
                    Product::Share(_) => Job::Export(Format::Link, None),
                    // Only the item goes onto the course page, not the solutions that may lie beside it.
                    Product::Embed if formula.is_some() || self.editor.item().content.kind() == Some(Kind::Formula) => {
                        Job::Export(Format::Link, formula.clone().or_else(|| Some(self.editor.item().name.clone())))
                    }
                    Product::Embed => {
                        let alone = Rc::make_mut(&mut document);
                        alone.items = vec![Item::new(&self.editor.item().name, self.editor.item().content.clone())];
                        alone.view.item = 0;
                        let word = automata_document::Setting::Word;
                        alone.view.settings = [(word, alone.view.settings.get(word))].into_iter().collect();
                        alone.view.progress = Default::default();
                        Job::Export(Format::Link, None)
                    }
                    Product::Figure(figure) => Job::Tikz(Figure::clone(figure)),
                    Product::Sheet => Job::Sheet,
                    Product::Grades => {
                        Job::GradesAsCsv(self.grading.sorted().into_iter().map(|(grade, _)| grade.clone()).collect())
                    }
                };
                // A picture of a regex or formula is of the very layout that is on the screen.
                if matches!(job, Job::Export(Format::Svg | Format::Tikz, None))
                    && !self.editor.drawing().states.is_empty()
                    && self.live.summary.error.is_none()
                {
                    let document = Rc::make_mut(&mut document);
                    document.items[document.view.item].content = Content::Automaton(self.editor.drawing().clone());
                }
                self.task(job, Some(document), move |output| Message::Made { product, output, to_clipboard }.into());
            }
            Message::Made { product, output: Output { text, notices }, to_clipboard } => {
                notices.into_iter().for_each(|notice| self.toast(Toast::notice(notice)));
                self.hand_over(&product, text, (!to_clipboard).then(|| self.file_name(product.extension())));
            }
            Message::Copy(text) => deliver(&text.into(), None, self.send.clone()),
            Message::Print => self.task(Job::Report { on_paper: true }, Some(self.viewed_document()), |report| {
                Page::Dialog(Some(Dialog::Print(Rc::new(report))))
            }),
        }
    }

    fn hand_over(&mut self, product: &Product, text: String, file: Option<String>) {
        let send = self.send.clone();
        let text = match *product {
            Product::Png { scale } => {
                return browser::when_settled(
                    browser::rasterize(&text, scale),
                    Box::new(move |png| match png {
                        Some(png) => deliver(&png, file.as_deref(), send),
                        None => send
                            .emit(Page::error("The picture is too large at this scale; choose a smaller one, or SVG")),
                    }),
                );
            }
            Product::Embed => {
                let (address, title) = (
                    escape_markup(&text.trim().replacen('#', "?embed#", 1)),
                    escape_markup(&self.editor.document().title),
                );
                format!(
                    "<iframe src=\"{address}\" title=\"{title} (automaton)\" width=\"720\" height=\"520\" style=\"max-width: 100%; border: 1px solid #ccc\"></iframe>\n"
                )
            }
            Product::Share(_) | Product::Sheet => {
                let heading = if let Product::Share(heading) = *product { heading } else { "The link for students" };
                self.dialog =
                    Some(Dialog::Share { heading, link: text.trim().into(), is_sheet: *product == Product::Sheet });
                text.trim().into()
            }
            // The mark tells a spreadsheet that the file is UTF-8.
            Product::Grades | Product::Format(Format::Csv) if file.is_some() => format!("\u{feff}{text}"),
            _ => text,
        };
        deliver(&text.into(), file.as_deref(), send);
    }
}
