//! Lines that the user calls rows of a table, which then needs no header and no names.

use automata_messages::msg;
use automata_notation::text::{characters, split_outside};
use automata_vocabulary::reading::Role;

use super::census::name;
use super::row::tokens;
use super::sorted::Sorted;
use crate::ReadError;
use crate::context::Context;
use crate::shared::vocabulary::Part;

/// A cell may be a set, or a list with commas if something else parts the cells.
fn cells(text: &str) -> Vec<&str> {
    let parted = |is_mark: fn(char) -> bool| {
        let cells = split_outside(text, is_mark).into_iter().map(|cell| cell.trim().trim_end_matches([',', ':']));
        Some(cells.filter(|cell| !cell.is_empty()).collect::<Vec<_>>()).filter(|cells| cells.len() > 1)
    };
    parted(|next| next.is_whitespace() || ";|:".contains(next))
        .or_else(|| parted(|next| next == ','))
        .unwrap_or(vec![text.trim()])
}

/// In the order in which they are written.
fn listed(sorted: &Sorted, part: Part) -> Vec<String> {
    let declared = sorted.outline.declared.members(part).map(|(_, name)| name);
    let rows = sorted.rows.iter().filter(|row| row.part == Some(part));
    let in_rows = rows.flat_map(|row| tokens(row.text.rsplit([':', '=']).next().unwrap_or(row.text))).map(name);
    declared.chain(in_rows).map(String::from).collect()
}

/// Without the words in front that say what the list is, as far as the `fewest` and the `most` names that it can have tell.
fn without_key(mut names: Vec<String>, fewest: usize, most: usize) -> Vec<String> {
    let is_word = |name: &&String| name.chars().count() > 2 && name.chars().all(char::is_alphabetic);
    let words = names.iter().take_while(is_word).count();
    let is_all_key = match &names[words..] {
        [] => false,
        [written_together] => written_together.chars().count() >= fewest,
        others => others.len() >= fewest,
    };
    names.split_off(if is_all_key { words } else { words.min(names.len().saturating_sub(most)) })
}

pub(super) fn add_moves(sorted: &mut Sorted, context: &mut Context) -> Result<(), ReadError> {
    let rows: Vec<(usize, &str, Vec<&str>)> =
        sorted.matrix.iter().map(|line| (line.number, line.text, cells(line.text))).collect();
    let Some((first_line, _, first)) = rows.first() else { return Ok(()) };
    // A row may begin with its state's name.
    let mut symbols = without_key(listed(sorted, Part::Alphabet), first.len() - 1, first.len());
    let mut states = without_key(listed(sorted, Part::States), rows.len(), rows.len());
    match &symbols[..] {
        [] => {
            return Err(ReadError::at(*first_line, msg!("reader-table-no-symbols")));
        }
        [only] if first.len() >= only.chars().count() => symbols = characters(only),
        _ => {}
    }
    if states.len() != rows.len() {
        let names = |number: usize| rows.iter().flat_map(|(.., cells)| cells).any(|cell| cell.parse() == Ok(number));
        let lowest = usize::from(!names(0) && names(rows.len()));
        states = (lowest..lowest + rows.len()).map(|number| number.to_string()).collect();
    }
    for ((line, text, cells), unnamed) in rows.iter().zip(&states) {
        let (from, targets) = match cells.len().checked_sub(symbols.len()) {
            Some(0) => (unnamed.as_str(), &cells[..]),
            Some(1) => (cells[0], &cells[1..]),
            _ => {
                context.fault(*line, msg!("reader-table-row-width", cells = cells.len(), symbols = symbols.len()));
                continue;
            }
        };
        context.used(*line, Role::Row);
        for (symbol, &target) in symbols.iter().zip(targets) {
            sorted.add_move(*line, [from, symbol, if target == "-1" { "∅" } else { target }], text, context)?;
        }
    }
    Ok(())
}
