//! The one way out. Whatever is written, pictures aside, is read back by [`crate::read`] as the same language.

use automata_diagram::{Lettering, placed};
use automata_document::{Document, Machine};
pub use automata_vocabulary::export::{Format, Output};

use crate::WriteError;
pub use crate::formats::picture::with_latex_notice;
pub use crate::output::Style;
use crate::registry::{Writer, writer};

const MOST_PICTURED_STATES: usize = 5000;

/// Whether it holds a whole document, and not only an automaton.
pub fn holds_documents(format: Format) -> bool {
    matches!(writer(format), Writer::Document(_))
}

/// A whole document, if the format holds one.
pub fn document(document: &Document, format: Format, style: &Style) -> Option<Result<Output, WriteError>> {
    match writer(format) {
        Writer::Document(write) => Some(write(document, style)),
        Writer::Machine(_) | Writer::Picture(_) => None,
    }
}

/// An automaton. It is laid out if the format has positions and it has none.
pub fn machine(machine: &Machine, format: Format, style: &Style) -> Result<Output, WriteError> {
    match writer(format) {
        Writer::Document(write) => write(&Document::of(machine.to_drawing().into()), style),
        Writer::Machine(write) => write(machine, style),
        Writer::Picture(_) if machine.shown_states() > MOST_PICTURED_STATES => {
            Err(WriteError::TooLargeToPicture(MOST_PICTURED_STATES))
        }
        Writer::Picture(write) => {
            write(&placed(machine.to_drawing(), Lettering::new(style.notation.empty_word)), style)
        }
    }
}
