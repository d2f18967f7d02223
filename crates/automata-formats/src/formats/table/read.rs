//! The automaton in a transition table.

use automata_document::text::{excerpt, is_empty_word, is_one_character};
use automata_document::{Document, DrawnState, Word, label};
use rustc_hash::{FxHashMap, FxHashSet};

use super::grid::{Grid, Row, grid, is_declaration, no_format};
use super::marks::Marks;
use crate::ReadError;
use crate::input::Input;
use crate::notice::Context;
use crate::shared::declarations::{Part, bare, declaration, is_nothing, members};
use crate::shared::import::{Import, as_one_symbol};

#[derive(Debug, thiserror::Error)]
#[error("there is no row for the state {}", excerpt(.0))]
struct NoRow(String);

/// The rows' states, by name and by how the row spells it.
#[derive(Default)]
struct States {
    import: Import,
    spellings: FxHashMap<String, usize>,
}

fn unspaced(text: &str) -> String {
    text.replace(", ", ",")
}

impl States {
    fn one(&self, text: &str) -> Option<usize> {
        let text = Marks::split(text).1;
        self.spellings.get(&unspaced(text)).copied().or_else(|| self.import.number(&bare(text)).ok())
    }

    /// A cell that spells a row's name is that state, even if it looks like a set.
    fn in_cell(&self, cell: &str) -> Result<Vec<usize>, NoRow> {
        if let Some(&state) = self.spellings.get(&unspaced(cell)) {
            return Ok(vec![state]);
        }
        let mut states = Vec::new();
        for member in members(cell) {
            let spaced = || member.split_whitespace().map(|name| self.one(name)).collect::<Option<Vec<_>>>();
            let found = self.one(member).map(|state| vec![state]).or_else(spaced);
            states.extend(found.ok_or_else(|| NoRow(member.into()))?);
        }
        Ok(states)
    }
}

/// What a column reads.
fn heading(cell: &str) -> Vec<Word> {
    let cell = ["Input ", "input "]
        .iter()
        .find_map(|word| cell.strip_prefix(word))
        .map_or(cell, |symbol| symbol.trim_start_matches(['=', ' ']));
    match bare(cell) {
        name if name.is_empty() && !cell.is_empty() => vec![Vec::new()],
        // It was in quotes.
        name if name != cell => vec![vec![name]],
        name if is_empty_word(&name) || ["eps", "epsilon", "lambda"].contains(&cell) => vec![Vec::new()],
        name if is_one_character(&name) => vec![vec![name]],
        name if name.contains(',') || label::symbol_list(&name).is_some() => {
            label::parse(&name, &[]).into_iter().map(as_one_symbol).collect()
        }
        name => vec![vec![name]],
    }
}

/// Tables come in too many shapes to be known by a sign, so any text that is left is tried as one.
pub(crate) fn detect(_: &Input) -> bool {
    true
}

pub(crate) fn read(input: &Input, context: &mut Context) -> Result<Document, ReadError> {
    let text = input.typed();
    let Grid { above, header, rows } = grid(text)?;
    let columns: Vec<Vec<Word>> = header.cells.iter().map(|cell| heading(cell)).collect();
    let mut seen = FxHashSet::default();
    for (cell, words) in header.cells.iter().zip(&columns).filter(|(cell, _)| !cell.is_empty()) {
        if !words.iter().all(|word| seen.insert(word)) {
            return Err(ReadError::at(header.line, format!("the header has {} twice", excerpt(cell))));
        }
    }
    let mut states = States::default();
    for row in &rows {
        let (Marks { initial, accepting }, spelling) = Marks::split(&row.cells[0]);
        if spelling.is_empty() {
            return Err(ReadError::at(row.line, "this row names no state"));
        }
        let state = DrawnState { name: bare(spelling), initial, accepting, ..DrawnState::default() };
        let number = states.import.add_state(&bare(spelling), state);
        let number = number.map_err(|_| ReadError::at(row.line, format!("{} already has a row", excerpt(spelling))))?;
        states.spellings.insert(unspaced(spelling), number);
    }
    for (from, row) in rows.iter().enumerate() {
        read_row(from, row, &header, &columns, &mut states, context)?;
    }
    states.import.declare(columns.iter().flatten().flatten().cloned());
    for (index, line) in text.lines().enumerate().filter(|(_, line)| is_declaration(line)) {
        declare(line, &mut states).map_err(|fault| ReadError::at(index + 1, fault))?;
    }
    let drawing = states.import.drawing();
    // Any two lines with commas in them would pass for a table without a start or a move.
    if drawing.edges.is_empty()
        && drawing.states.iter().all(|state| !state.initial)
        && !text.trim_start_matches('\n').starts_with(['δ', '\t'])
    {
        return Err(no_format());
    }
    for row in above.iter().skip(1) {
        context.notice("above", &[], || {
            format!("line {}: {} stands above the header, and was left out", row.line, excerpt(&row.text()))
        });
    }
    Ok(states.import.finish_typed(&above.first().map(Row::text).unwrap_or_default(), context))
}

fn read_row(
    from: usize,
    row: &Row,
    header: &Row,
    columns: &[Vec<Word>],
    states: &mut States,
    context: &mut Context,
) -> Result<(), ReadError> {
    if row.cells.len() <= columns.len() {
        context.notice("short", &[], || {
            format!(
                "line {}: the row of {} is short; its missing cells were read as no move",
                row.line,
                excerpt(&row.cells[0])
            )
        });
    }
    for (column, cell) in row.cells[1..].iter().enumerate() {
        let Some(symbol) = header.cells.get(column).filter(|symbol| !symbol.is_empty()) else {
            if is_nothing(cell) {
                continue;
            }
            return Err(ReadError::at(
                row.line,
                format!("{} stands under no symbol; in CSV, put a cell of several states in quotes", excerpt(cell)),
            ));
        };
        let targets = states
            .in_cell(cell)
            .map_err(|fault| ReadError::at(row.line, format!("under {}, {fault}", excerpt(symbol))))?;
        for to in targets {
            states.import.connect(from, columns[column].clone(), to, None)?;
        }
    }
    Ok(())
}

fn declare(line: &str, states: &mut States) -> Result<(), NoRow> {
    match declaration(line) {
        Some((Part::Alphabet, value)) => states.import.declare(label::parse_alphabet(value)),
        Some((part, value)) => {
            for number in states.in_cell(value)? {
                let state = states.import.state(number);
                state.initial |= part == Part::Initial;
                state.accepting |= part == Part::Accepting;
            }
        }
        None => {}
    }
    Ok(())
}
