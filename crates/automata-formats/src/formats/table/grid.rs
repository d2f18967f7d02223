//! Finds the header, the rows and the title in a table as it was typed or pasted.

use super::cells::{cells, separator};
use super::marks::Marks;
use crate::ReadError;
use crate::shared::declarations::declaration;

pub(super) struct Row {
    pub(super) line: usize,
    pub(super) cells: Vec<String>,
}

pub(super) struct Grid {
    /// The lines above the header.
    pub(super) above: Vec<Row>,
    /// The symbols, without the corner.
    pub(super) header: Row,
    /// Each row starts with its state.
    pub(super) rows: Vec<Row>,
}

impl Row {
    fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", |cell| cell)
    }

    pub(super) fn text(&self) -> String {
        self.cells[..self.width()].join(" ")
    }
}

/// A line that declares something, as `F = {q1}` does, and is no row.
pub(super) fn is_declaration(line: &str) -> bool {
    declaration(line).is_some()
        && !line.trim().contains('\t')
        && !line.split(['=', ':']).next().is_some_and(|key| key.contains([',', '\'']))
}

/// A line that is only drawn, as under a header.
fn is_rule(line: &str) -> bool {
    line.chars().all(|next| "-=+|:─│┼━═ \t".contains(next)) && line.matches(['-', '=', '─', '━', '═']).count() >= 3
}

/// What people write above the states, where the header's symbols have not yet begun.
fn is_corner(cell: &str) -> bool {
    let cell = cell.trim().to_lowercase();
    ["", "δ", "∆", "delta", "\\delta", "state", "states", "q"].contains(&cell.as_str())
        || cell.ends_with(" state")
        || cell.contains(['\\', '/'])
}

pub(super) fn no_format() -> ReadError {
    ReadError::new(
        "this is in no format that we read; a transition table needs a header of symbols, then a row for each state \
         with a cell for each symbol",
    )
}

pub(super) fn grid(text: &str) -> Result<Grid, ReadError> {
    let lines = text.lines().enumerate().map(|(index, line)| (index + 1, line));
    let lines: Vec<_> = lines
        .filter(|(_, line)| {
            !line.trim().is_empty() && !is_rule(line) && !is_declaration(line) && !line.starts_with("sep=")
        })
        .collect();
    let separator = separator(&lines);
    let mut rows: Vec<Row> = lines
        .iter()
        .map(|&(line, text)| Row { line, cells: cells(text, separator) })
        .filter(|row| row.width() > 0)
        .collect();
    merge_mark_column(&mut rows);
    let header = if separator.is_some() { parted_header(&rows) } else { spaced_header(&rows) };
    let header = header.filter(|&header| header + 1 < rows.len()).ok_or_else(no_format)?;
    let body = rows.split_off(header + 1);
    let mut header = rows.remove(header);
    header.cells.truncate(header.width());
    let lacks_corner = !is_corner(header.cell(0)) && body.iter().map(Row::width).max() == Some(header.width() + 1);
    let lacks_corner = lacks_corner || (separator.is_none() && body[0].width() == header.width() + 1);
    if !lacks_corner {
        header.cells.remove(0);
    }
    if separator.is_none()
        && let Some(row) = body.iter().find(|row| row.width() != header.cells.len() + 1)
    {
        let message = format!(
            "this row has {} cells for {} symbols; with only spaces between cells, write - for no move",
            row.width() - 1,
            header.cells.len()
        );
        return Err(ReadError::at(row.line, message));
    }
    Ok(Grid { above: rows, header, rows: body })
}

/// Joins a first column that is empty or holds only → and * to the names after it.
fn merge_mark_column(rows: &mut [Row]) {
    while rows.iter().filter(|row| row.width() > 1).count() > 1
        && rows.iter().filter(|row| row.width() > 1).all(|row| Marks::split(row.cell(0)).1.is_empty())
    {
        for row in rows.iter_mut().filter(|row| row.width() > 1) {
            let marks = row.cells.remove(0);
            row.cells[0].insert_str(0, &marks);
        }
    }
}

/// How many rows come before the first with a mark, and so may be the header.
fn unmarked(rows: &[Row]) -> usize {
    rows.iter().position(|row| Marks::split(row.cell(0)).0.any()).unwrap_or(rows.len())
}

/// The header's index, where a separator parts the cells.
fn parted_header(rows: &[Row]) -> Option<usize> {
    let leading = &rows[..unmarked(rows)];
    let widest = rows.iter().map(Row::width).max()?;
    let is_full = |row: &Row| {
        let lacks_only_corner = row.width() + 1 == widest && !row.cell(0).contains(' ');
        row.width() > 1 && (row.width() == widest || is_corner(row.cell(0)) || lacks_only_corner)
    };
    let first_full = leading.iter().position(is_full);
    let last_with_empty_corner =
        leading.iter().rposition(|row| row.cell(0).is_empty() && row.width() > 1).filter(|&index| index < 6);
    match (first_full, last_with_empty_corner) {
        (Some(full), Some(empty)) => {
            // Only one line of headings may stand above the symbols, so that a row with a missing name is no header.
            let is_under_headings =
                empty == full + 1 && (!rows[full].cell(0).is_empty() || rows[full].width() < rows[empty].width());
            Some(if empty <= full || is_under_headings { empty } else { full })
        }
        (Some(index), None) | (None, Some(index)) => Some(index),
        (None, None) => leading.iter().rposition(|row| row.width() + 1 >= widest),
    }
}

/// The header's index, where only spaces part the cells, so that an empty corner leaves no trace.
fn spaced_header(rows: &[Row]) -> Option<usize> {
    let marked = unmarked(rows);
    let width = rows.get(marked).or(rows.last())?.width();
    let leading = &rows[..marked];
    let short = leading
        .iter()
        .rposition(|row| row.width() + 1 == width && row.cells.iter().all(|cell| cell.chars().count() <= 2));
    let cornered = leading.iter().position(|row| row.width() == width && is_corner(row.cell(0)));
    cornered
        .or(short)
        .or_else(|| leading.iter().position(|row| (row.width() == width || row.width() + 1 == width) && width > 1))
}
