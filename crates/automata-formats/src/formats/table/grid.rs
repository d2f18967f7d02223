//! A table as its header, its rows and what stands around them.

use super::header::{is_corner, parted_header, spaced_header};
use super::lines::Lines;
use super::row::Row;
use crate::context::Context;
use crate::input::Line;
use crate::shared::declared::Declared;
use crate::shared::marks::Marks;

#[derive(Clone)]
pub(super) struct Grid {
    /// The lines above the header.
    pub(super) above: Vec<Row>,
    /// The lines of prose below it.
    pub(super) below: Vec<Row>,
    /// It starts with the corner, which is empty if the table has none.
    pub(super) header: Row,
    pub(super) rows: Vec<Row>,
    /// Whether only spaces part the cells, so that an empty one leaves no trace.
    pub(super) is_spaced: bool,
    /// Whether the corner is there, and is what people write in it.
    pub(super) has_corner: bool,
    pub(super) declared: Declared,
    /// If rows and columns have been swapped, the line of each column.
    pub(super) turned_lines: Vec<usize>,
}

/// In the usual shape. None if it has no header with a row below it.
pub(super) fn grid<'a>(text: impl Iterator<Item = Line<'a>>, context: &mut Context) -> Option<Grid> {
    let Lines { mut rows, prose, declared, is_spaced, is_markdown } = Lines::sort(text, context);
    merge_mark_column(&mut rows);
    read_plus_and_minus(&mut rows);
    let header = if is_spaced { spaced_header(&rows) } else { parted_header(&rows) };
    let header = header.filter(|&header| header + 1 < rows.len())?;
    let body = rows.split_off(header + 1);
    let mut header = rows.remove(header);
    header.cells.truncate(header.width());
    let is_one_short = body.iter().map(Row::width).max() == Some(header.width() + 1);
    let lacks_corner = (is_one_short && !is_markdown && !is_corner(header.cell(0)))
        || (is_spaced && body[0].width() == header.width() + 1);
    let has_corner = !lacks_corner && is_corner(header.cell(0));
    if lacks_corner {
        header.cells.insert(0, String::new());
    }
    let (mut above, below): (Vec<Row>, Vec<Row>) = prose.into_iter().partition(|row| row.line <= header.line);
    above.append(&mut rows);
    above.sort_by_key(|row| row.line);
    Some(
        Grid { above, below, header, rows: body, is_spaced, has_corner, declared, turned_lines: Vec::new() }
            .arranged(context),
    )
}

/// Some books put − before the start, + before accepting states, and ± before one that is both.
fn read_plus_and_minus(rows: &mut [Row]) {
    let signed = |row: &Row| {
        let (sign, name) = row.cell(0).split_at_checked(row.cell(0).chars().next()?.len_utf8())?;
        let marks = [("-", "→"), ("−", "→"), ("+", "*"), ("±", "→*")].into_iter().find(|(own, _)| *own == sign)?.1;
        name.starts_with(char::is_alphanumeric).then(|| format!("{marks}{name}"))
    };
    let has_one_start = rows.iter().filter_map(signed).filter(|name| name.starts_with('→')).count() == 1;
    // The states of a counter may be called -1 and +1.
    let are_names =
        || rows.iter().flat_map(|row| &row.cells[1..]).any(|cell| cell.len() > 1 && cell.starts_with(['-', '+']));
    if has_one_start && !are_names() {
        for row in rows {
            row.cells[0] = signed(row).unwrap_or_else(|| row.cell(0).into());
        }
    }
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
