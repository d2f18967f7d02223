//! Every way out, for the page and the command alike.

use std::rc::Rc;

use automata_core::Alphabet;
use automata_diagram::svg::Paints;
use automata_diagram::{Scene, svg, tikz};
use automata_document::{Document, Machine, Notation};
use automata_formats::read::is_taken_for_regex;
use automata_formats::write::{self, Style};
pub use automata_formats::write::{Format, Output, with_latex_notice};
use automata_messages::msg;
use automata_notation::{Kind, regex};
use automata_report::{Figure, Report};

use crate::{Error, Result, Value};

/// The page that links open if no other is named.
pub const LOCAL_PAGE: &str = "http://localhost:8080/";

pub struct Export<'a> {
    pub notation: Notation,
    /// The address that a link starts with.
    pub page: &'a str,
    /// Whether a table is for a terminal.
    pub aligned: bool,
}

impl Export<'_> {
    /// A whole document, if the format holds one.
    pub fn document(&self, document: &Document, format: Format) -> Option<Result<Output>> {
        Some(write::document(document, format, &self.style())?.map_err(Error::from))
    }

    /// A regex or a grammar stays one if the format can hold it, and otherwise goes out as its automaton.
    pub fn value(&self, value: &Value, format: Format) -> Result<Output> {
        if write::holds_documents(format)
            && let Some(output) = self.document(&Document::of(value.to_content(self.notation)?), format)
        {
            return output;
        }
        if format == Format::Text
            && let Some(written) = value.written(self.notation)
        {
            let text =
                if written.kind == Kind::Regex { regex_file(&written.text, &value.alphabet()) } else { written.text };
            return Ok((text + "\n").into());
        }
        let machine = value.regular(msg!("value-this-language"))?;
        Ok(noting_lost_legend(write::machine(machine, format, &self.style())?, machine.needs_legend(), format))
    }

    /// A report's figure with its legend. One that only illustrates can only be a picture.
    pub fn figure(&self, figure: &Figure, format: Format) -> Result<Output> {
        if !figure.is_sketch {
            let output = self.value(&Machine::compile(&Rc::new(figure.with_legend())).into(), format)?;
            return Ok(noting_lost_legend(output, !figure.legend.is_empty(), format));
        }
        picture(&figure.scene(self.notation), &Paints::default(), format)
    }

    /// A picture of a report's figure as a step's slide has it.
    pub fn step(&self, report: &Report, figure: usize, step: usize, format: Format) -> Result<Output> {
        let scene = report.figures[figure].scene(self.notation);
        picture(&scene, &report.slide_paints(figure, step, &scene), format)
    }

    fn style(&self) -> Style<'_> {
        Style { notation: self.notation, page: self.page, aligned: self.aligned }
    }
}

fn picture(scene: &Scene, paints: &Paints, format: Format) -> Result<Output> {
    match format {
        Format::Svg => Ok(svg::document(scene, paints).into()),
        Format::Tikz => Ok(with_latex_notice(tikz::snippet(scene, paints, None))),
        _ => Err(Error::new(msg!("figure-only-as-picture"))),
    }
}

/// A regex such as `0` or `a->b` looks like another format, unless it is set off.
fn regex_file(printed: &str, alphabet: &Alphabet) -> String {
    let text = regex::protected(printed, alphabet);
    if is_taken_for_regex(&text) { text } else { format!("({})", text.replace("->", "-·>")) }
}

fn noting_lost_legend(mut output: Output, has_legend: bool, format: Format) -> Output {
    let holds_notes = matches!(format, Format::Svg | Format::Tikz | Format::Jff | Format::Json | Format::Link);
    if has_legend && !holds_notes {
        output.notices.push(msg!("figure-legend-lost"));
    }
    output
}
