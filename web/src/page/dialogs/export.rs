use automata_operations::export::Format;
use automata_report::prose;
use yew::prelude::*;

use crate::app::App;
use crate::exports::{Message, Product};
use crate::live;
use crate::widgets::{button, element, said, select, text, when, with};

const FILES: [(Format, &str, &str); 8] = [
    (Format::Json, "Workbench file", "Everything in the document, as JSON."),
    (Format::Jff, "JFLAP", "For JFLAP 7."),
    (Format::Table, "Table", "With tabs, to paste into a spreadsheet."),
    (Format::Csv, "CSV", "The transition table."),
    (Format::Text, "Text", "A regex or grammar as it is typed."),
    (Format::Dot, "DOT", "For Graphviz."),
    (Format::Att, "AT&T", "For foma and HFST."),
    (Format::Mata, ".mata", "For Mata."),
];

impl App {
    pub(super) fn export_dialog(&self, formula: Option<&String>) -> Html {
        let send = &self.send;
        let row = |product: Product, title: &str, help: Html| {
            let make = |verb: &str, to_clipboard| {
                let message = Message::Make { product: product.clone(), formula: formula.cloned(), to_clipboard };
                with(button(send, "small", verb, message.into()), "aria-label", &format!("{verb} {title}"))
            };
            element(
                "li",
                "",
                vec![
                    text("strong", "", title),
                    element("span", "muted", vec![help]),
                    make("Download", false),
                    make("Copy", true),
                ],
            )
        };
        let scale = self
            .editor
            .document()
            .view
            .settings
            .get(automata_document::Setting::PngScale)
            .parse()
            .unwrap_or(2)
            .clamp(1, 8);
        let scales = [1, 2, 4, 8].map(|scale: u32| (scale.to_string(), format!("{scale}× as large")));
        let scales = with(
            select(
                &scale.to_string(),
                &scales,
                send.reform(|scale| live::Message::Set(automata_document::Setting::PngScale, scale).into()),
            ),
            "aria-label",
            "PNG scale",
        );
        let is_written = formula.is_some() || self.editor.item().content.kind().is_some();
        let files = FILES
            .iter()
            .filter(|(format, ..)| is_written || *format != Format::Text)
            .map(|&(format, title, help)| row(Product::Format(format), title, help.into()));
        let print = element(
            "li",
            "",
            vec![
                text("strong", "", "Print view"),
                text("span", "muted", "A clean page to print or save as PDF."),
                with(button(send, "small", "Show", Message::Print.into()), "aria-label", "Show the print view"),
            ],
        );
        let has_solution = !["teach", "grade"].contains(&self.panel());
        element(
            "div",
            "",
            vec![
                said("h3", "", &format!("A picture of {}", prose::name(formula.unwrap_or(&self.editor.item().name)))),
                element(
                    "ul",
                    "formats",
                    vec![
                        row(Product::Format(Format::Svg), "SVG", "Sharp at any size.".into()),
                        row(Product::Png { scale }, "PNG", scales),
                        row(Product::Format(Format::Tikz), "TikZ", "For LaTeX's automata library.".into()),
                        row(Product::Embed, "Embed", "A runnable view for a course page.".into()),
                    ],
                ),
                when(has_solution, || text("h3", "", "The worked solution in the open tab")),
                when(has_solution, || {
                    element(
                        "ul",
                        "formats",
                        vec![
                            row(
                                Product::Solution { as_latex: true },
                                "LaTeX",
                                "Tables, steps and diagrams; for pdflatex.".into(),
                            ),
                            row(Product::Solution { as_latex: false }, "Markdown", "With Mermaid diagrams.".into()),
                            print,
                        ],
                    )
                }),
                text("h3", "", "A file"),
                element("ul", "formats", files.collect()),
            ],
        )
    }
}
