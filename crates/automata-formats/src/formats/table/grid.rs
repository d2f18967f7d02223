//! Finds the cells, the header and the title in a table as it was typed or pasted.

use super::read::Marks;
use crate::ReadError;
use crate::shared::declarations::{declaration, split_outside};

pub(crate) struct Row {
    pub(crate) line: usize,
    pub(crate) cells: Vec<String>,
}

pub(crate) struct Grid {
    /// The lines above the header.
    pub(crate) above: Vec<Row>,
    /// The symbols, without the corner.
    pub(crate) header: Row,
    /// Each row starts with its state.
    pub(crate) rows: Vec<Row>,
}

impl Row {
    fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", |cell| cell)
    }

    pub(crate) fn text(&self) -> String {
        self.cells[..self.width()].join(" ")
    }
}

/// A line that declares something, as `F = {q1}` does, and is no row.
pub(crate) fn is_declaration(line: &str) -> bool {
    declaration(line).is_some()
        && !line.trim().contains('\t')
        && !line.split(['=', ':']).next().is_some_and(|key| key.contains([',', '\'']))
}

fn is_rule(line: &str) -> bool {
    line.chars().all(|next| "-=+|:─│┼━═ \t".contains(next)) && line.matches(['-', '=', '─', '━', '═']).count() >= 3
}

fn is_corner(cell: &str) -> bool {
    let cell = cell.trim().to_lowercase();
    ["", "δ", "∆", "delta", "\\delta", "state", "states", "q"].contains(&cell.as_str())
        || cell.ends_with(" state")
        || cell.contains(['\\', '/'])
}

/// Tab, bar, semicolon or comma, whichever parts nearly every line; else spaces.
fn separator(lines: &[(usize, &str)]) -> Option<char> {
    let after_corner =
        lines.first().and_then(|(_, line)| line.strip_prefix('δ')?.trim_start_matches(' ').chars().next());
    if let Some(mark @ ('\t' | ',' | ';')) = after_corner {
        return Some(mark);
    }
    let parts = |line: &str, mark: char| split_outside(line, |next| next == mark).len() > 1;
    ['\t', '|', '│', ';', ','].into_iter().find(|&mark| {
        let parted = lines.iter().filter(|(_, line)| parts(line, mark)).count();
        // The commas of `p,q` in a space-aligned table are not in its header.
        let header_is_spaced = mark == ','
            && lines
                .iter()
                .take_while(|(_, line)| !parts(line, mark))
                .any(|(_, line)| line.starts_with("  ") || line.starts_with("δ "));
        let from_first: usize = lines.iter().skip_while(|(_, line)| !parts(line, mark)).count();
        parted >= 2 && parted * 2 > from_first && (mark != ',' || !header_is_spaced)
            || (mark == '\t' && parted * 2 >= lines.len())
    })
}

fn cells(line: &str, separator: Option<char>) -> Vec<String> {
    let owned = |cells: Vec<&str>| cells.into_iter().map(|cell| cell.trim().to_owned()).collect::<Vec<_>>();
    match separator {
        Some(bar @ ('|' | '│')) => {
            let line = line.trim();
            let inside = line.strip_prefix(bar).and_then(|rest| rest.strip_suffix(bar)).unwrap_or(line);
            let plain = |cell: String| {
                let cell = if cell.matches("**").count() == 2 { cell.replace("**", "") } else { cell };
                cell.trim_matches(['`', '$']).replace("\\*", "*").replace("\\_", "_")
            };
            let cells = owned(split_outside(inside, |next| next == bar));
            let cells = cells.into_iter().map(|cell| if cell.len() > 1 { plain(cell) } else { cell });
            // With one bar only, as on a blackboard, spaces part the rest.
            if inside.matches(bar).count() == 1 && !line.ends_with(bar) {
                cells
                    .enumerate()
                    .flat_map(|(index, cell)| if index == 0 { vec![cell] } else { spaced(&cell) })
                    .collect()
            } else {
                cells.collect()
            }
        }
        Some(mark) if line.contains('"') && !line.contains('\'') || (mark != '\t' && line.contains('"')) => {
            let mut reader =
                csv::ReaderBuilder::new().has_headers(false).delimiter(mark as u8).from_reader(line.as_bytes());
            let record = reader.records().next().and_then(Result::ok).unwrap_or_default();
            if record.iter().any(|cell| cell.starts_with(" ") && cell.trim_start().starts_with('"')) {
                owned(split_outside(line, |next| next == mark))
            } else {
                owned(record.iter().collect())
            }
        }
        Some('\t') => owned(line.split('\t').collect()),
        Some(mark) => owned(split_outside(line, |next| next == mark)),
        None => spaced(line),
    }
}

/// Cells parted by spaces. A mark belongs to the name after it, and a name after a comma to the same cell.
fn spaced(line: &str) -> Vec<String> {
    let mut cells: Vec<String> = Vec::new();
    for piece in split_outside(line, char::is_whitespace).into_iter().filter(|piece| !piece.is_empty()) {
        match &mut cells[..] {
            [marks] if Marks::split(marks).1.is_empty() => marks.push_str(piece),
            [.., last] if last.len() > 1 && last.ends_with(',') => last.push_str(piece),
            _ => cells.push(piece.into()),
        }
    }
    cells
}

pub(crate) fn no_format() -> ReadError {
    ReadError::new(
        "this is in no format that we read; a transition table needs a header of symbols, then a row for each state with a cell for each symbol",
    )
}

pub(crate) fn grid(text: &str) -> Result<Grid, ReadError> {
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
    if let Some(row) = body.iter().find(|row| separator.is_none() && row.width() != header.cells.len() + 1) {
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

fn parted_header(rows: &[Row]) -> Option<usize> {
    let leading = &rows[..unmarked(rows)];
    let widest = rows.iter().map(Row::width).max()?;
    let empty_corner =
        leading.iter().rposition(|row| row.cell(0).is_empty() && row.width() > 1).filter(|&index| index < 6);
    let full = leading.iter().position(|row| {
        row.width() > 1
            && (row.width() == widest
                || is_corner(row.cell(0))
                || row.width() + 1 == widest && !row.cell(0).contains(' '))
    });
    // Only one line of headings may stand above the symbols, so that a row with a missing name is no header.
    empty_corner
        .filter(|&index| {
            full.is_none_or(|full| {
                index <= full + 1
                    && (index <= full || !rows[full].cell(0).is_empty() || rows[full].width() < rows[index].width())
            })
        })
        .or(full)
        .or_else(|| leading.iter().rposition(|row| row.width() + 1 >= widest))
}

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
