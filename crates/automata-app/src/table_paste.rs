use automata_document::Drawing;
use automata_editor::Edit;
use automata_editor::table::{TableEdit, is_whole_table};

use crate::action::{Action, DocumentAction};

/// What a text does that is pasted into the table view, perhaps into the `cell` of a state and a column.
///
/// Several cells from a spreadsheet fill the table from there, or replace it if they are a whole table. One cell's
/// worth gives none, and is left to the field.
pub fn table_paste(text: &str, cell: Option<(usize, usize)>, drawing: &Drawing) -> Option<Action> {
    let lines = text.trim_end_matches(['\r', '\n']).lines();
    let rows: Vec<Vec<String>> = lines.map(|line| line.split('\t').map(String::from).collect()).collect();
    if rows.iter().map(Vec::len).sum::<usize>() < 2 {
        return None;
    }
    Some(match cell {
        Some((state, column)) if !is_whole_table(&rows, drawing) => {
            Edit::Table(TableEdit::Cells { state, column, rows }).into()
        }
        _ => DocumentAction::PastedTable(text.into()).into(),
    })
}
