//! Every way out, for the page and the command alike.

use automata_diagram::{Lettering, Scene, latex, placed, svg, tikz};
use automata_document::{Document, Drawing, Notation, json, link};
use automata_formats::write::{self, Output, TableStyle};
use automata_report::Figure;
use serde::{Deserialize, Serialize};

use crate::{Error, ErrorKind, Result, Value};

/// The page that links open if no other is named.
pub const LOCAL_PAGE: &str = "http://localhost:8080/";
const MOST_PICTURED_STATES: usize = 5000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    Json,
    Table,
    Csv,
    Text,
    Jff,
    Dot,
    Att,
    Mata,
    Svg,
    Tikz,
    Link,
}

impl Format {
    pub const ALL: [Self; 11] = [
        Self::Json,
        Self::Table,
        Self::Csv,
        Self::Text,
        Self::Jff,
        Self::Dot,
        Self::Att,
        Self::Mata,
        Self::Svg,
        Self::Tikz,
        Self::Link,
    ];

    /// Its name on the command line, and its files' extension.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Json => ("json", "json"),
            Self::Table => ("table", "tsv"),
            Self::Csv => ("csv", "csv"),
            Self::Text => ("text", "txt"),
            Self::Jff => ("jff", "jff"),
            Self::Dot => ("dot", "dot"),
            Self::Att => ("att", "att"),
            Self::Mata => ("mata", "mata"),
            Self::Svg => ("svg", "svg"),
            Self::Tikz => ("tikz", "tex"),
            Self::Link => ("link", "url"),
        }
    }
}

pub struct Export<'a> {
    pub notation: Notation,
    /// The address that a link starts with.
    pub page: &'a str,
    /// Whether a table is for a terminal.
    pub aligned: bool,
}

impl Export<'_> {
    /// A whole document, in one of the two formats that hold one.
    pub fn document(&self, document: &Document, format: Format) -> Option<Result<Output>> {
        match format {
            Format::Json => Some(Ok((json::write(document) + "\n").into())),
            Format::Link => Some(
                link::encode(document)
                    .map(|fragment| format!("{}#{fragment}\n", self.page).into())
                    .map_err(Error::from),
            ),
            _ => None,
        }
    }

    pub fn value(&self, value: &Value, format: Format) -> Result<Output> {
        let machine = || value.regular("this");
        let lettering = Lettering::new(self.notation.empty_word);
        let drawn = || -> Result<Drawing> {
            match machine()? {
                machine if machine.shown_states() > MOST_PICTURED_STATES => Err(Error::of(
                    ErrorKind::TooLarge,
                    format!(
                        "the automaton is past a picture's limit of {MOST_PICTURED_STATES} states; AT&T, .mata and tables hold any size"
                    ),
                )),
                machine => Ok(placed(machine.to_drawing(), lettering)),
            }
        };
        let table = |style| write::table(machine()?, self.notation, style).map(Output::from).map_err(Error::new);
        match format {
            Format::Json | Format::Link => self
                .document(&Document::of(value.to_content(self.notation)?), format)
                .unwrap_or_else(|| Ok(Output::default())),
            Format::Text => value
                .written(self.notation)
                .map_or_else(|| self.value(value, Format::Table), |written| Ok((written.text + "\n").into())),
            Format::Table => table(if self.aligned { TableStyle::Aligned } else { TableStyle::Tabs }),
            Format::Csv => table(TableStyle::Csv),
            Format::Jff => write::jflap(&drawn()?).map_err(Error::new),
            Format::Dot => Ok(write::dot(&machine()?.to_drawing(), self.notation.empty_word).into()),
            Format::Att => write::att(machine()?).map_err(Error::new),
            Format::Mata => Ok(write::mata(machine()?).into()),
            Format::Svg => Ok(svg::document(&Scene::new(&drawn()?, lettering), &[]).into()),
            Format::Tikz => Ok(with_latex_notice(tikz::snippet(&Scene::new(&drawn()?, lettering)))),
        }
    }

    /// A report's figure as TikZ.
    pub fn figure(&self, figure: &Figure) -> Output {
        with_latex_notice(tikz::snippet(&figure.scene(self.notation)))
    }
}

pub fn with_latex_notice(text: String) -> Output {
    let notice = latex::has_stand_ins(&text).then(|| {
        "pdflatex has no font for some characters and shows their codes; XeLaTeX and LuaLaTeX can show them".into()
    });
    Output { text, notices: Vec::from_iter(notice) }
}
