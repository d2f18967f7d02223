//! A line that is only names.

use automata_notation::text::{after_arrow, split_outside, unquote};

use crate::shared::vocabulary::{self, Field, Part};
use crate::{OtherKind, ReadError};

#[derive(Clone)]
pub(super) struct Row<'a> {
    pub(super) line: usize,
    pub(super) text: &'a str,
    /// As one separator parts it. A cell may be empty, or a list.
    pub(super) cells: Vec<&'a str>,
    /// As every separator parts it.
    pub(super) tokens: Vec<&'a str>,
    /// What a heading, a word in front of it or the user says that it is.
    pub(super) part: Option<Part>,
    pub(super) is_users: bool,
    /// Whether no other row stands above it.
    pub(super) is_first: bool,
}

/// The columns of the source, the symbol and the target.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Order(pub(super) [usize; 3]);

fn cells(text: &str, mark: char) -> Vec<&str> {
    split_outside(text, |next| next == mark).into_iter().map(str::trim).collect()
}

/// By whatever parts it into a transition. The commas of `p a,b q` part symbols, and those of `p, a, q` cells.
fn split(text: &str) -> Vec<&str> {
    let marks = ['\t', '|', ';', ':', '>'].into_iter().filter(|&mark| mark != '>' || !text.contains("->"));
    if let Some(parted) = marks.map(|mark| cells(text, mark)).find(|cells| cells.len() >= 3) {
        return parted;
    }
    let commas = cells(text, ',');
    let spaced: Vec<&str> =
        split_outside(text, char::is_whitespace).into_iter().filter(|word| !word.is_empty()).collect();
    let is_heading = commas.iter().all(|cell| vocabulary::field(cell).is_some());
    let is_spaced = spaced.len() == 3 && spaced.iter().all(|cell| *cell == "," || !cell.ends_with(','));
    if commas.len() >= 3 && (is_heading || !is_spaced) { commas } else { spaced }
}

fn after_separator(text: &str) -> Option<&str> {
    let is_separator = |next: char| next.is_whitespace() || ",;:|=<>()[]{}⟨⟩".contains(next);
    after_arrow(text).or_else(|| text.strip_prefix("--")).or_else(|| text.strip_prefix(is_separator))
}

/// An arrow at the very start is a mark, and stays with its name.
pub(super) fn tokens(text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    let marked = after_arrow(text).or(text.strip_prefix('>')).map(str::trim_start).filter(|name| !name.is_empty());
    let (mut start, mut rest) = (0, marked.unwrap_or(text));
    loop {
        let at = text.len() - rest.len();
        let after = after_separator(rest);
        if (after.is_some() || rest.is_empty()) && at > start {
            tokens.push(&text[start..at]);
        }
        let Some(next) = rest.chars().next() else { return tokens };
        let quoted = || unquote(rest).filter(|_| at == start).map(|(_, after)| after);
        rest = after.or_else(quoted).unwrap_or(&rest[next.len_utf8()..]);
        if after.is_some() {
            start = text.len() - rest.len();
        }
    }
}

/// The three parts of `p-a-q` or of `0a1`, which could as well be one name.
fn unglued(name: &str) -> Option<Vec<&str>> {
    let hyphenated: Vec<&str> = name.split('-').collect();
    if hyphenated.len() == 3 && !hyphenated.contains(&"") {
        return Some(hyphenated);
    }
    let (at, symbol) = name.char_indices().find(|(_, next)| !next.is_ascii_digit())?;
    let (from, to) = (&name[..at], &name[at + symbol.len_utf8()..]);
    (!from.is_empty() && to.parse::<usize>().is_ok() && symbol.is_alphabetic())
        .then(|| vec![from, &name[at..at + symbol.len_utf8()], to])
}

impl<'a> Row<'a> {
    pub(super) fn new(line: usize, text: &'a str) -> Self {
        let text = text.trim();
        let inside = text.strip_prefix('|').and_then(|rest| rest.strip_suffix('|')).unwrap_or(text);
        let inside = inside.trim_end_matches([';', ',']);
        let mut tokens = tokens(inside);
        let mut cells = split(inside);
        match tokens[..] {
            [only] => tokens = unglued(only).unwrap_or(tokens),
            [_, "-", _, _, ..] => {
                tokens.remove(1);
                cells.clone_from(&tokens);
            }
            _ => {}
        }
        Self { line, text, cells, tokens, part: None, is_users: false, is_first: false }
    }

    /// With these tokens alone.
    pub(super) fn keep(&mut self, tokens: Vec<&'a str>) {
        self.cells.clone_from(&tokens);
        self.tokens = tokens;
    }

    /// Its three cells, if each is a name, a set or a list with commas. Else its tokens, if those are three.
    pub(super) fn triple(&self) -> Option<[&'a str; 3]> {
        let is_whole = |cell: &&str| {
            let is_set = cell.starts_with(['{', '[', '(']) && cell.ends_with(['}', ']', ')']) && self.tokens.len() > 3;
            let is_name = |name: &str| name.chars().count() == 1 || tokens(name.trim()) == [name.trim()];
            is_set || *cell == "," || cell.split(',').all(is_name)
        };
        let is_one = |cell: &&str| split_outside(cell, |next| next == ',').len() == 1 || *cell == ",";
        let are_whole = self.cells.iter().all(is_whole) && self.cells.first().is_some_and(is_one);
        let of_cells = <[&str; 3]>::try_from(&self.cells[..]).ok().filter(|_| are_whole);
        of_cells.or(self.tokens[..].try_into().ok())
    }

    /// Whether a sign ties each symbol to its target, as in `p a:q b:r`.
    pub(super) fn is_in_pairs(&self) -> bool {
        let groups = split_outside(self.text, char::is_whitespace).into_iter().map(|group| tokens(group).len());
        let groups: Vec<usize> = groups.filter(|&length| length > 0).collect();
        groups.ends_with(&[2, 2]) && self.tokens.len() % 2 == 1
    }

    /// Whether it has enough names for a transition.
    pub(super) fn is_long(&self) -> bool {
        // The commands that stand for a sign have been replaced by now.
        let is_command = |token: &&str| token.strip_prefix('\\').is_some_and(|name| name.len() > 3);
        (self.tokens.len() >= 3 || self.triple().is_some()) && !self.tokens.iter().any(is_command)
    }

    /// The order that it gives, if it is the heading of a list of transitions.
    pub(super) fn as_heading(&self) -> Option<Result<Order, ReadError>> {
        let fields: Vec<Option<Field>> = self.cells.iter().map(|cell| vocabulary::field(cell)).collect();
        let column = |wanted| {
            let mut columns = (0..fields.len()).filter(|&column| fields[column] == Some(wanted));
            columns.next().filter(|_| columns.next().is_none())
        };
        let order = Order([column(Field::From)?, column(Field::Symbol)?, column(Field::To)?]);
        Some(if fields.contains(&Some(Field::Storage)) {
            Err(OtherKind::Pushdown.on_line(self.line))
        } else if fields.contains(&Some(Field::Output)) {
            Err(OtherKind::Mealy.on_line(self.line))
        } else {
            Ok(order)
        })
    }
}
