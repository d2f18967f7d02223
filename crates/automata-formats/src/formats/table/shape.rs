//! Tries each shape that a table can have, and takes the one in which most cells name a state.

use automata_messages::msg;
use automata_notation::text::leveled;
use automata_vocabulary::reading::Reading;
use rustc_hash::FxHashSet;

use super::grid::Grid;
use super::headings::symbol_in;
use super::row::Row;
use crate::context::Context;
use crate::shared::marks::Marks;
use crate::shared::names::{bare, is_nothing, members};
use crate::shared::vocabulary::{self, Field, Part};
use crate::whereabouts::on_line;

fn look(cell: &str) -> String {
    leveled(&bare(Marks::split_with_remark(cell).1).replace(", ", ","))
}

/// How many of some cells name states, and how many name anything.
pub(super) fn count<'a>(cells: impl Iterator<Item = &'a str>, states: &FxHashSet<String>) -> (usize, usize) {
    let names_state = |cell: &&str| {
        let is_state = |name: &str| states.contains(&look(name));
        is_state(cell)
            || members(cell.trim_matches(['[', ']']))
                .iter()
                .any(|member| is_state(member) || member.split(' ').all(is_state))
    };
    let filled: Vec<&str> = cells.filter(|cell| !is_nothing(cell)).collect();
    (filled.iter().copied().filter(names_state).count(), filled.len())
}

/// What speaks for taking a grid as a row for each state and a column for each symbol, and what against.
struct Fit {
    /// The cells that name a state, the marks beside the states, and a corner such as δ.
    explained: usize,
    /// The other cells of their columns, repeated states and headings, and rows above the header.
    unexplained: usize,
}

impl Grid {
    pub(super) fn column(&self, index: usize) -> impl Iterator<Item = &str> {
        self.rows.iter().map(move |row| row.cell(index))
    }

    /// Those after the first, without the cells that short rows lack. One row may be very long, and all others short.
    fn filled_columns(&self) -> Vec<Vec<&str>> {
        let mut columns = vec![Vec::new(); self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)];
        for row in &self.rows {
            for (column, cell) in columns.iter_mut().zip(row.cells.iter().skip(1)) {
                column.push(cell.as_str());
            }
        }
        columns
    }

    pub(super) fn states(&self) -> FxHashSet<String> {
        self.column(0).map(look).collect()
    }

    fn marks(&self) -> usize {
        self.column(0).filter(|cell| Marks::split(cell).0.any()).count()
    }

    fn fit(&self) -> Fit {
        let states = self.states();
        let width = self.rows.iter().map(Row::width).max().unwrap_or(0);
        // A column in which no cell names a state holds flags or remarks, and says nothing.
        let columns = self.filled_columns().into_iter().map(|cells| count(cells.into_iter(), &states));
        let columns = columns.filter(|&(named, _)| named > 0);
        let (named, filled) = columns.fold((0, 0), |sum, column| (sum.0 + column.0, sum.1 + column.1));
        // In a list of transitions, the first line starts with a state as the others do.
        let has_no_header = !self.has_corner && states.contains(&look(self.header.cell(0)));
        let repeats = self.rows.len() - states.len();
        let headings: FxHashSet<&String> = self.header.cells[1..].iter().collect();
        let rows_above = self.above.iter().filter(|row| row.width() == width).count();
        Fit {
            explained: named + self.marks() + usize::from(self.has_corner && named > 0),
            unexplained: filled - named
                + rows_above
                + (self.header.cells.len() - 1 - headings.len())
                + repeats * if self.has_corner { 1 } else { width }
                + named * usize::from(has_no_header),
        }
    }

    /// Whether there is evidence that it is a transition table.
    pub(super) fn is_of_automaton(&self) -> bool {
        let Fit { explained, unexplained } = self.fit();
        let is_blank = || self.rows.iter().flat_map(|row| &row.cells[1..]).all(|cell| is_nothing(cell));
        explained > unexplained
            || (self.has_corner && (self.header.cell(0) == "δ" || (self.header.cell(0).is_empty() && is_blank())))
    }

    /// In the usual shape. Of two that explain as much, the more usual is taken, and the other is offered.
    pub(super) fn arranged(self, context: &mut Context) -> Self {
        let turned = self.turned().filter(|_| !context.prefers(Reading::StatesInRows));
        if let Some(turned) = turned.clone().filter(|_| context.prefers(Reading::StatesInColumns)) {
            return turned;
        }
        let explained = |grid: &Self| grid.fit().explained;
        if turned.as_ref().is_some_and(|turned| explained(turned) == explained(&self)) {
            context.notice("shape", &[Reading::StatesInColumns], || {
                on_line(self.header.line, msg!("reader-table-may-be-turned"))
            });
        }
        let others: Vec<Self> =
            self.by_later_column().into_iter().chain(turned).chain(self.by_pairs_of_states()).collect();
        // The last of equals wins.
        others.into_iter().rev().chain([self]).max_by_key(explained).expect("it has its own shape")
    }

    /// With the states from a later column that is headed "State".
    fn by_later_column(&self) -> Option<Self> {
        let is_heading = |cell: &String| {
            vocabulary::part(cell) == Some(Part::States)
                && vocabulary::field(cell) != Some(Field::To)
                && bare(cell) == *cell
        };
        let column = self.header.cells.iter().position(is_heading).filter(|&column| column > 0)?;
        let mut grid = Self { has_corner: true, ..self.clone() };
        for row in grid.rows.iter_mut().chain([&mut grid.header]).filter(|row| column < row.cells.len()) {
            row.cells[..=column].rotate_right(1);
            if self.header.cell(0) == "#" {
                row.cells.remove(1);
            }
        }
        Some(grid).filter(|grid| grid.states().len() == grid.rows.len())
    }

    /// With the states from the header, if the first column can be symbols. A line of marks above them goes with them.
    fn turned(&self) -> Option<Self> {
        let in_header: FxHashSet<String> = self.header.cells[1..].iter().map(|cell| look(cell)).collect();
        let names_states =
            self.rows.iter().any(|row| count(row.cells[1..].iter().map(String::as_str), &in_header).0 > 0);
        let are_distinct = in_header.len() + 1 == self.header.cells.len() && self.states().len() == self.rows.len();
        let is_about_states = vocabulary::part(self.header.cell(0)) == Some(Part::States);
        if !names_states
            || !are_distinct
            || is_about_states
            || self.marks() > 0
            || self.column(0).any(|cell| symbol_in(cell).is_none())
        {
            return None;
        }
        let mut grid = self.clone();
        let has_marks =
            |row: &mut Row| row.cells.len() > 1 && row.cells.iter().all(|cell| Marks::of_cell(cell).is_some());
        let marks = grid.above.pop_if(has_marks);
        let lines: Vec<&Row> = [&self.header].into_iter().chain(&self.rows).chain(&marks).collect();
        grid.turned_lines = lines[1..].iter().map(|row| row.line).collect();
        let turned =
            |column| Row { line: self.header.line, cells: lines.iter().map(|row| row.cell(column).into()).collect() };
        (grid.header, grid.rows) = (turned(0), (1..self.header.cells.len()).map(turned).collect());
        if marks.is_some() {
            grid.header.cells[lines.len() - 1] = "kind".into();
        }
        Some(grid)
    }

    /// From a matrix with the same states above and beside it, whose cells hold the symbols and no states.
    fn by_pairs_of_states(&self) -> Option<Self> {
        let (states, targets) = (self.states(), &self.header.cells[1..]);
        let body = || self.rows.iter().flat_map(|row| &row.cells[1..]).map(String::as_str);
        let is_square =
            targets.len() == states.len() && targets.iter().map(|cell| look(cell)).collect::<FxHashSet<_>>() == states;
        if !is_square || count(body(), &states).0 > 0 || self.rows.iter().any(|row| row.width() > targets.len() + 1) {
            return None;
        }
        let mut seen = FxHashSet::default();
        let symbols: Vec<&str> = body().flat_map(members).filter(|symbol| seen.insert(*symbol)).collect();
        let by_symbols = |row: &Row| {
            let reached = |symbol| {
                let reached = (0..targets.len()).filter(|index| members(row.cell(index + 1)).contains(symbol));
                reached.map(|index| Marks::split(&targets[index]).1).collect::<Vec<_>>().join(", ")
            };
            Row { line: row.line, cells: [row.cell(0).into()].into_iter().chain(symbols.iter().map(reached)).collect() }
        };
        let header =
            Row { line: self.header.line, cells: [""].iter().chain(&symbols).map(|&cell| cell.into()).collect() };
        Some(Self { header, rows: self.rows.iter().map(by_symbols).collect(), is_spaced: false, ..self.clone() })
    }
}
