use automata_document::Drawing;
use automata_editor::Edit;
use automata_editor::table::{TableEdit, header_for, is_block};

use crate::action::{Action, DocumentAction};

/// What a text does that is pasted into the table view, perhaps into the `cell` of a state and a column.
///
/// One cell's worth gives none, and is left to the field. Several cells fill the table from there if that is all they
/// can mean. Anything else is read as it would be on the canvas.
pub fn table_paste(text: &str, cell: Option<(usize, usize)>, drawing: &Drawing) -> Option<Action> {
    let lines = text.trim_end_matches(['\r', '\n']).lines();
    let rows: Vec<Vec<String>> = lines.map(|line| line.split('\t').map(String::from).collect()).collect();
    if rows.iter().map(Vec::len).sum::<usize>() < 2 {
        return None;
    }
    Some(match cell {
        Some((state, column)) if is_block(&rows, column, drawing) => {
            Edit::Table(TableEdit::Cells { state, column, rows }).into()
        }
        _ => {
            let text = header_for(&rows, drawing).unwrap_or_default() + text;
            let as_cells = cell.map(|(state, column)| TableEdit::Cells { state, column, rows });
            DocumentAction::PastedTable { text, as_cells }.into()
        }
    })
}
