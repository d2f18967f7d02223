//! Tells a table's rows from the declarations and the prose around them.

use std::borrow::Cow;

use automata_notation::text::{is_sentence, unlisted};
use automata_vocabulary::reading::Harmless;

use super::cells::{cells, rows, separator};
use super::headings::symbols_among_phrases;
use super::row::Row;
use crate::context::Context;
use crate::input::Line;
use crate::shared::declared::Declared;
use crate::shared::marks::Marks;
use crate::shared::statements::declarations;
use crate::shared::vocabulary::Part;

#[derive(Default)]
pub(super) struct Lines {
    pub(super) rows: Vec<Row>,
    /// Each has one cell.
    pub(super) prose: Vec<Row>,
    pub(super) declared: Declared,
    pub(super) is_spaced: bool,
    pub(super) is_markdown: bool,
}

impl Lines {
    pub(super) fn sort<'a>(text: impl Iterator<Item = Line<'a>>, context: &mut Context) -> Self {
        let mut sorted = Self::default();
        let mut lines = Vec::new();
        for Line { number, text } in text {
            let has_cells = text.trim_end().contains(['\t', '|']) || has_quoted_cell(text);
            if let Some(part) = context.given_role(number).and_then(Part::of_role) {
                sorted.declared.add_given(number, part, text);
            } else if is_rule(text) || text.starts_with("sep=") || is_org_setting(text) {
                context.pass(number, Harmless::Markup);
                sorted.is_markdown |= text.trim_start().starts_with('|');
            } else if let Some(found) = declarations(unlisted(text)).filter(|_| !has_cells) {
                for declaration in found {
                    sorted.declared.add(number, declaration);
                }
            } else {
                lines.push((number, text));
            }
        }
        let shortened =
            lines.iter().enumerate().find_map(|(index, (_, text))| Some((index, symbols_among_phrases(text)?)));
        if let Some((index, header)) = &shortened {
            lines[*index].1 = header;
        }
        sorted.add_rows(&lines);
        // A line with one of its quotes is a part of a cell that has several lines.
        for (line, _) in lines.iter().filter(|(_, text)| text.contains('"')) {
            context.pass(*line, Harmless::Markup);
        }
        for blank in sorted.rows.extract_if(.., |row| row.width() == 0) {
            context.pass(blank.line, Harmless::Markup);
        }
        sorted
    }

    fn add_rows(&mut self, lines: &[(usize, &str)]) {
        let likely_rows: Vec<(usize, &str)> = lines.iter().copied().filter(|(_, text)| !is_prose(text)).collect();
        let separator = if self.is_markdown { Some('|') } else { separator(&likely_rows) };
        let width = likely_rows.last().map_or(0, |(_, last)| cells(last, separator).len());
        self.is_spaced = separator.is_none();
        let mut inside = Vec::new();
        // A spreadsheet writes a cell of several lines in quotes.
        let mut has_open_quote = false;
        for &(line, text) in lines {
            let is_in_quotes = has_open_quote && separator.is_some();
            has_open_quote ^= text.matches('"').count() % 2 == 1
                && !text.contains('\'')
                && (is_in_quotes || has_quoted_cell(text) || text.contains(['\t', ';']));
            let has_words = text.trim().contains(' ');
            let is_outside = match separator {
                _ if self.is_markdown => !text.trim_start().starts_with('|'),
                _ if is_in_quotes => false,
                Some('\t') => !text.contains('\t') && has_words,
                Some(bar @ ('|' | '│')) => !text.contains(bar),
                Some(_) => is_prose(text) || (has_words && !has_quoted_cell(text) && cells(text, separator).len() == 1),
                None => {
                    is_prose(text) && !Marks::split(text.trim()).0.any() && text.split_whitespace().count() != width
                }
            };
            if is_outside {
                self.prose.push(Row { line, cells: vec![text.trim().into()] });
            } else {
                // Markdown needs no bar at a row's end.
                let is_open = self.is_markdown && !text.trim_end().ends_with('|');
                inside.push((line, if is_open { Cow::Owned(format!("{text}|")) } else { text.into() }));
            }
        }
        self.rows = rows(&inside, separator);
    }
}

/// A line that is only drawn, as under a header.
fn is_rule(line: &str) -> bool {
    let fewest_strokes = if line.starts_with('|') { 2 } else { 3 };
    line.chars().all(|next| "-=+|:─│┼━═┌┐└┘├┤┬┴ \t".contains(next))
        && line.matches(['-', '=', '─', '━', '═']).count() >= fewest_strokes
}

/// Org's `#+NAME:`, and its rows that group or align the columns.
fn is_org_setting(line: &str) -> bool {
    let is_layout = |cell: &str| {
        let inside = cell.strip_prefix('<').and_then(|rest| rest.strip_suffix('>'));
        ["", "/", "<", ">"].contains(&cell)
            || inside.is_some_and(|inside| inside.chars().all(|next| "lcr0123456789".contains(next)))
    };
    let line = line.trim();
    line.starts_with("#+")
        || (line.starts_with('|') && line.contains('<') && line.split('|').map(str::trim).all(is_layout))
}

/// Words with single spaces between them, and few commas.
fn is_prose(text: &str) -> bool {
    let text = text.trim();
    let has_cells = text.contains(['\t', '|', ';'])
        || text.contains("  ")
        || text.matches(',').count() * 2 >= text.split(' ').count();
    !has_cells && !has_quoted_cell(text) && is_sentence(text)
}

/// What stands in quotes may look like anything.
fn has_quoted_cell(text: &str) -> bool {
    Marks::split(text).1.starts_with(['\'', '"']) || text.contains(",'") || text.contains(",\"")
}
