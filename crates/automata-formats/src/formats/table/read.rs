//! The automaton in a transition table.

use automata_document::{Document, DrawnState};
use automata_messages::{excerpt, msg};
use automata_notation::Word;
use automata_notation::text::{is_empty_word, leveled};
use automata_vocabulary::reading::{Drawn, Fate, Guidance, Harmless, Role};
use rustc_hash::{FxHashMap, FxHashSet};

use super::columns::{Column, columns};
use super::grid::{Grid, grid};
use super::row::Row;
use crate::context::Context;
use crate::input::{Input, TELLING_LINES};
use crate::shared::import::Import;
use crate::shared::marks::Marks;
use crate::shared::names::{Names, bare, is_nothing, members};
use crate::shared::symbols::{self, Label};
use crate::shared::unread;
use crate::shared::vocabulary::{self, Part};
use crate::whereabouts::on_line;
use crate::{OtherKind, ReadError, Unclaimed};

/// Whether it starts as the tables that we write do. Their quoted names could be anything to another reader.
pub(crate) fn is_ours(input: &Input) -> bool {
    let after_corner = input.first_line().strip_prefix('δ').map(|rest| rest.trim_start_matches(' '));
    after_corner.is_some_and(|rest| rest.starts_with(['\t', ','])) && input.exact().trim().contains('\n')
}

pub(crate) fn detect(input: &Input) -> bool {
    // In a long table, the first rows may lead only to later ones.
    let guidance = Guidance::default();
    let is_evident = |lines| {
        let grid = grid(input.plain_lines().take(lines), &mut Context::new(&guidance, false));
        grid.is_some_and(|grid| grid.is_of_automaton())
    };
    is_evident(TELLING_LINES) || (input.plain_lines().nth(TELLING_LINES).is_some() && is_evident(usize::MAX))
}

pub(crate) fn read(input: &Input, context: &mut Context) -> Result<Document, ReadError> {
    let mut grid = grid(input.plain_lines(), context).ok_or(Unclaimed::OtherTable)?;
    context.account.settle(grid.header.line, Fate::Header);
    for line in
        grid.rows.iter().map(|row| row.line).chain(grid.turned_lines.clone()).filter(|&line| line != grid.header.line)
    {
        context.used(line, Role::Row);
    }
    check_widths(&grid)?;
    let columns = columns(&grid, context)?;
    let mut states = States::default();
    for row in &grid.rows {
        states.add(row, &columns)?;
        if row.cell(0).matches('*').count() == 2 && row.cell(0).starts_with(|next| next != '\'') {
            context.assume("italics", &[], || {
                on_line(row.line, msg!("reader-table-italics", cell = excerpt(row.cell(0))))
            });
        }
    }
    let names = states.import.drawing().states.iter().map(|state| leveled(&state.name)).collect();
    grid.declared.settle(&names, &headings(&columns).collect(), context)?;
    let labels = labels(&grid, &columns, context)?;
    for (from, row) in grid.rows.iter().enumerate() {
        states.add_moves(from, row, &grid, &columns, &labels, context)?;
        check_remarks(row, &columns, &names, context);
    }
    let mut import = states.import;
    import.declare(labels.into_iter().flatten().flatten().chain(grid.declared.alphabet()));
    grid.declared.mark(&mut import, context)?;
    // Our own tables mark every state as it is.
    if !is_ours(input) {
        if !grid.declared.has(Part::Initial) {
            import.guess_start(None, context);
        }
        if !grid.declared.has(Part::Accepting) {
            import.check_accepting(context);
        }
    }
    let mut title = String::new();
    for (index, row) in grid.above.iter().chain(&grid.below).enumerate() {
        let (text, is_above) = (row.text(), index < grid.above.len());
        let is_caption = text.ends_with(':') || (text.starts_with('#') && text.len() > 1);
        let spans_header = is_above
            && row.cells.len() > 1
            && row.cells.iter().all(|cell| cell.is_empty() || vocabulary::field(cell).is_some());
        if is_above && index == 0 && (is_caption || unread::is_title(&text, &names)) {
            title = text.trim_matches(['#', ':', ' ']).into();
            context.pass(row.line, Harmless::Title);
        } else if is_caption || spans_header {
            context.pass(row.line, Harmless::Heading);
        } else {
            unread::tell(row.line, &text, &names, context);
        }
    }
    Ok(import.finish(&title, context))
}

fn check_widths(grid: &Grid) -> Result<(), ReadError> {
    let width = grid.header.cells.len();
    let Some(row) = grid.rows.iter().find(|row| grid.is_spaced && row.width() != width) else { return Ok(()) };
    let message = msg!("reader-table-spaced-row-width", cells = row.width() - 1, symbols = width - 1);
    Err(ReadError::at(row.line, message))
}

/// Leaves over the words in a cell's brackets that name another state. `states` are [leveled].
fn check_remarks(row: &Row, columns: &[Column], states: &FxHashSet<String>, context: &mut Context) {
    let cells = row.cells[1..].iter().zip(columns).filter(|(_, column)| matches!(column, Column::Moves(_)));
    for (_, targets, remark) in cells.map(|(cell, _)| Marks::split_with_remark(cell)) {
        if !remark.is_empty() && unread::names_another(remark, &Names::typed(targets).members, states) {
            context.leave_over(row.line, remark);
        }
    }
}

fn headings(columns: &[Column]) -> impl Iterator<Item = &str> {
    columns.iter().filter_map(|column| if let Column::Moves(heading) = column { Some(heading.as_str()) } else { None })
}

/// What each column reads. One that holds no moves reads nothing.
fn labels(grid: &Grid, columns: &[Column], context: &mut Context) -> Result<Vec<Vec<Word>>, ReadError> {
    let (line, alphabet) = (grid.header.line, grid.declared.alphabet());
    let mut labels: Vec<Label> = headings(columns).map(|heading| Label::of_symbols(heading, line, &alphabet)).collect();
    symbols::settle(&mut labels, &alphabet, context)?;
    let mut seen = FxHashSet::default();
    for (heading, label) in headings(columns).zip(&labels) {
        if !label.words.iter().all(|word| seen.insert(word)) {
            return Err(ReadError::at(line, msg!("reader-table-heading-twice", heading = excerpt(heading))));
        }
    }
    let mut words = labels.into_iter().map(|label| label.words);
    let of_column =
        |column: &Column| if let Column::Moves(_) = column { words.next().unwrap_or_default() } else { Vec::new() };
    Ok(columns.iter().map(of_column).collect())
}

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
    fn add(&mut self, row: &Row, columns: &[Column]) -> Result<(), ReadError> {
        let (marks, spelling, remark) = Marks::split_with_remark(row.cell(0));
        if spelling.is_empty() {
            return Err(ReadError::at(row.line, msg!("reader-table-row-unnamed")));
        }
        let mut state = DrawnState { name: bare(spelling), caption: remark.into(), ..DrawnState::default() };
        marks.put_on(&mut state);
        for (column, cell) in columns.iter().zip(&row.cells[1..]) {
            match column {
                Column::Flags(marks) if vocabulary::flag(cell) != Some(false) => marks.put_on(&mut state),
                Column::Marks => Marks::of_cell(cell).unwrap_or_default().put_on(&mut state),
                Column::Remarks if state.caption.is_empty() => state.caption.clone_from(cell),
                _ => {}
            }
        }
        let number = self.import.add_state(&bare(spelling), state);
        let number =
            number.map_err(|_| ReadError::at(row.line, msg!("reader-table-second-row", state = excerpt(spelling))))?;
        self.spellings.insert(unspaced(spelling), number);
        Ok(())
    }

    fn one(&self, text: &str) -> Option<usize> {
        let text = Marks::split_with_remark(text).1;
        self.spellings.get(&unspaced(text)).copied().or_else(|| self.import.number(&bare(text)).ok())
    }

    /// A cell that spells a row's name is that state, even if it looks like a set. The error is the name that no row has.
    fn in_cell<'a>(&self, cell: &'a str) -> Result<Vec<usize>, &'a str> {
        let is_set = cell.starts_with(['{', '[']) && !cell.starts_with("{ ");
        if let Some(state) = self.spellings.get(&unspaced(cell)).copied().or_else(|| self.one(cell).filter(|_| is_set))
        {
            return Ok(vec![state]);
        }
        let listed = cell.strip_prefix(['[', '(']).and_then(|rest| rest.strip_suffix([']', ')']));
        let mut states = Vec::new();
        for member in members(listed.filter(|_| self.one(cell).is_none()).unwrap_or(cell)) {
            let spaced = || member.split_whitespace().map(|name| self.one(name)).collect::<Option<Vec<_>>>();
            states.extend(self.one(member).map(|state| vec![state]).or_else(spaced).ok_or(member)?);
        }
        Ok(states)
    }

    fn add_moves(
        &mut self,
        from: usize,
        row: &Row,
        grid: &Grid,
        columns: &[Column],
        labels: &[Vec<Word>],
        context: &mut Context,
    ) -> Result<(), ReadError> {
        let line = row.line;
        if grid.turned_lines.is_empty() {
            context.drew(line, Role::Row, Drawn::State(from));
        }
        if columns.iter().skip(row.cells.len() - 1).any(|column| matches!(column, Column::Moves(_))) {
            context
                .assume("short", &[], || on_line(line, msg!("reader-table-short-row", state = excerpt(row.cell(0)))));
        }
        for (index, cell) in row.cells[1..].iter().enumerate() {
            let targets = match (columns.get(index).unwrap_or(&Column::Blank), self.in_cell(cell)) {
                (Column::Moves(_), Ok(targets)) => targets,
                (Column::Moves(_), Err(_)) if is_empty_word(cell) => {
                    context.notice("ε-cell", &[], || {
                        on_line(line, msg!("reader-table-empty-word-cell", cell = excerpt(cell)))
                    });
                    continue;
                }
                (Column::Moves(_), Err(name)) => {
                    return Err(self.no_row(cell, name, grid.header.cell(index + 1)).on_line(line));
                }
                (Column::Blank, _) if !is_nothing(cell) => {
                    return Err(ReadError::at(line, msg!("reader-table-stray-cell", cell = excerpt(cell))));
                }
                _ => continue,
            };
            for to in targets {
                context.drew(*grid.turned_lines.get(index).unwrap_or(&line), Role::Row, Drawn::Edge(from, to));
                self.import.connect(from, labels[index].clone(), to, None)?;
            }
        }
        Ok(())
    }

    fn no_row(&self, cell: &str, name: &str, heading: &str) -> ReadError {
        let parts: Vec<&str> = cell.trim_matches(['(', ')']).split([',', '/']).map(str::trim).collect();
        match parts[..] {
            [_, _, _] if parts.iter().any(|part| ["L", "R"].contains(part)) => OtherKind::TuringMove.into(),
            [state, _] if cell.contains('/') && self.one(state).is_some() => OtherKind::Output(cell.into()).into(),
            _ => ReadError::new(msg!("reader-table-no-row", heading = excerpt(heading), state = excerpt(name))),
        }
    }
}
