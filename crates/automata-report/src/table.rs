use std::iter::once;

use automata_document::Setting;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Table {
    pub header: Vec<Cell>,
    /// Each starts with its heading.
    pub rows: Vec<Vec<Cell>>,
    /// Whether it is a triangle of tiles, with its header underneath.
    pub triangular: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cell {
    pub text: String,
    /// The step that fills it in.
    pub step: Option<usize>,
    pub class: Option<usize>,
    pub faint: bool,
    pub marked: bool,
    /// The setting that selecting it makes.
    pub pick: Option<(Setting, String)>,
    pub entry: Option<Entry>,
}

/// A cell for the student to fill in. What is typed goes into the practice under its key.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    pub key: String,
    pub label: String,
    pub correct: Option<bool>,
}

impl Table {
    pub fn new(header: impl IntoIterator<Item = impl Into<Cell>>) -> Self {
        Self { header: header.into_iter().map(Into::into).collect(), ..Self::default() }
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = impl Into<Cell>>) {
        self.rows.push(cells.into_iter().map(Into::into).collect());
    }

    pub fn row_at(&mut self, step: usize, cells: impl IntoIterator<Item = impl Into<Cell>>) {
        self.row(cells.into_iter().map(|cell| cell.into().at(step)));
    }

    /// A plot's values, for where it cannot be drawn.
    pub(crate) fn of_plot(across: &str, up: &str, values: &[usize]) -> Self {
        let mut table = Self::new(once(across.to_owned()).chain((0..values.len()).map(|index| index.to_string())));
        table.row(once(up.to_owned()).chain(values.iter().map(usize::to_string)));
        table
    }

    /// The length of its longest row.
    pub(crate) fn width(&self) -> usize {
        self.rows.iter().map(Vec::len).fold(self.header.len(), usize::max)
    }
}

impl<T: Into<String>> From<T> for Cell {
    fn from(text: T) -> Self {
        Self { text: text.into(), ..Self::default() }
    }
}

impl Cell {
    pub fn at(self, step: usize) -> Self {
        Self { step: Some(step), ..self }
    }

    pub fn in_class(self, class: impl Into<Option<usize>>) -> Self {
        Self { class: class.into(), ..self }
    }

    pub fn marked(self, marked: bool) -> Self {
        Self { marked, ..self }
    }
}
