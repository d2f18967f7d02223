//! The cells of a Jupyter notebook.

use automata_notation::text::Cursor;

use crate::ReadError;
use crate::input::Input;
use crate::shared::literal::{Literal, Parser};

/// Each line of a cell stands on its line in the file, as far as the file has one for each.
#[derive(Default)]
pub(crate) struct Cells {
    pub(crate) code: String,
    pub(crate) notes: String,
}

/// By its keys as text, since Python writes and takes some things that JSON forbids.
pub(crate) fn detect_notebook(input: &Input) -> bool {
    input.is_json() && ["\"cells\"", "\"nbformat\""].iter().all(|key| input.exact().contains(key))
}

pub(crate) fn cells(input: &Input) -> Result<Cells, ReadError> {
    let notebook = Parser { text: Cursor::new(input.exact()) }.value(0)?;
    let mut cells = Cells::default();
    let mut line_counts = [0, 0];
    for cell in notebook.field("cells").map(Literal::members).unwrap_or_default() {
        let (text, lines) = match cell.field("cell_type").and_then(Literal::text) {
            Some("code") => (&mut cells.code, &mut line_counts[0]),
            _ => (&mut cells.notes, &mut line_counts[1]),
        };
        for piece in cell.field("source").map(Literal::all).unwrap_or_default() {
            for line in piece.text().unwrap_or_default().lines() {
                let blanks = piece.line.saturating_sub(*lines + 1);
                text.extend([&"\n".repeat(blanks), line, "\n"]);
                *lines += blanks + 1;
            }
        }
    }
    Ok(cells)
}
