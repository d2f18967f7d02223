//! Writes SVG and TikZ, which `automata-diagram` draws.

use automata_diagram::svg::Paints;
use automata_diagram::{Lettering, Scene, latex, svg, tikz};
use automata_document::Drawing;
use automata_messages::msg;
use automata_vocabulary::export::Output;

use crate::WriteError;
use crate::output::Style;

pub(crate) fn write_svg(drawing: &Drawing, style: &Style) -> Result<Output, WriteError> {
    Ok(svg::document(&scene(drawing, style), &Paints::default()).into())
}

pub(crate) fn write_tikz(drawing: &Drawing, style: &Style) -> Result<Output, WriteError> {
    Ok(with_latex_notice(tikz::snippet(&scene(drawing, style), &Paints::default(), drawing.symbols_comment())))
}

fn scene(drawing: &Drawing, style: &Style) -> Scene {
    Scene::new(drawing, Lettering::new(style.notation.empty_word))
}

/// Any LaTeX, with a warning if pdflatex cannot show all of it.
pub fn with_latex_notice(text: String) -> Output {
    let mut output = Output::from(text);
    if latex::has_stand_ins(&output.text) {
        output.notices.push(msg!("file-writer-latex-no-font"));
    }
    output
}
