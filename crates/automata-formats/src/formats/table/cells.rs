//! What parts a table's cells, and the cells of one line.

use std::borrow::Cow;

use automata_notation::text::split_outside;

use super::row::Row;
use crate::shared::marks::Marks;

/// Tab, bar, semicolon or comma, whichever parts nearly every line; else none, for spaces. The lines are numbered.
pub(super) fn separator(lines: &[(usize, &str)]) -> Option<char> {
    let after_corner =
        lines.first().and_then(|(_, line)| line.strip_prefix('δ')?.trim_start_matches(' ').chars().next());
    if let Some(mark @ ('\t' | ',' | ';')) = after_corner {
        return Some(mark);
    }
    ['\t', '|', '│', ';', ','].into_iter().find(|&mark| separates(mark, lines))
}

fn separates(mark: char, lines: &[(usize, &str)]) -> bool {
    let is_parted = |(_, line): &(usize, &str)| split_outside(line, |next| next == mark).len() > 1;
    let parted = lines.iter().filter(|line| is_parted(line)).count();
    if mark == '\t' && parted * 2 >= lines.len() {
        return true;
    }
    let (above, rest) = lines.split_at(lines.iter().position(is_parted).unwrap_or(lines.len()));
    // The commas of `p,q` in a space-aligned table are not in its header.
    if mark == ',' && above.iter().any(|(_, line)| line.starts_with("  ") || line.starts_with("δ ")) {
        return false;
    }
    parted >= 2 && parted * 2 > rest.len()
}

pub(super) fn cells(line: &str, separator: Option<char>) -> Vec<String> {
    match separator {
        Some(bar @ ('|' | '│')) => barred(line.trim(), bar),
        Some('\t') => trimmed(line.split('\t')),
        Some(mark) => trimmed(split_outside(line, |next| next == mark)),
        None => spaced(line),
    }
}

fn trimmed<'a>(cells: impl IntoIterator<Item = &'a str>) -> Vec<String> {
    cells.into_iter().map(|cell| cell.trim().to_owned()).collect()
}

/// Cells between bars, as in Markdown.
fn barred(line: &str, bar: char) -> Vec<String> {
    let inside = line.strip_prefix(bar).and_then(|rest| rest.strip_suffix(bar)).unwrap_or(line);
    let mut cells = trimmed(split_outside(inside, |next| next == bar));
    // With one bar only, as on a blackboard, spaces part the rest.
    if inside.matches(bar).count() == 1 && !line.ends_with(bar) {
        for rest in cells.split_off(1) {
            cells.extend(spaced(&rest));
        }
    }
    cells
}

/// The rows on these numbered lines. One with CSV's quotes may take several lines.
pub(super) fn rows(lines: &[(usize, Cow<str>)], separator: Option<char>) -> Vec<Row> {
    let plain = |(line, text): &(usize, Cow<str>)| Row { line: *line, cells: cells(text, separator) };
    let Some(mark @ ('\t' | ',' | ';')) = separator else { return lines.iter().map(plain).collect() };
    // A double quote between our single ones is a symbol, and CSV knows no quote after a space, though people type them.
    let is_csv = |text: &str| {
        let is_ours = mark == '\t' && text.contains('\'') && !text.starts_with('"');
        text.contains('"') && !is_ours && !text.contains(&format!("{mark} \""))
    };
    let text: String = lines
        .iter()
        .flat_map(|(_, text)| [if is_csv(text) || !text.contains('"') { text } else { "-" }, "\n"])
        .collect();
    let mut builder = csv::ReaderBuilder::new();
    let mut reader = builder.has_headers(false).flexible(true).delimiter(mark as u8).from_reader(text.as_bytes());
    let row = |record: csv::StringRecord| {
        let first = lines.get(record.position()?.line() as usize - 1)?;
        let cells = record.iter().map(|cell| cell.trim().replace('\n', ", "));
        Some(if is_csv(&first.1) { Row { line: first.0, cells: cells.collect() } } else { plain(first) })
    };
    reader.records().map_while(Result::ok).filter_map(row).collect()
}

/// Cells parted by spaces. A mark belongs to the name after it, and a name after a comma to the same cell.
fn spaced(line: &str) -> Vec<String> {
    let mut cells: Vec<String> = Vec::new();
    for piece in split_outside(line, char::is_whitespace).into_iter().filter(|piece| !piece.is_empty()) {
        match &mut cells[..] {
            [marks] if Marks::split(marks).1.is_empty() => marks.push_str(piece),
            [name] if piece.starts_with(['(', '[']) && Marks::of_words(piece).is_some() => name.push_str(piece),
            [.., last] if last.len() > 1 && last.ends_with(',') => last.push_str(piece),
            _ => cells.push(piece.into()),
        }
    }
    cells
}
