//! Lines that are only names, such as `q0 a q1`. The other lines tell which of them are moves, and in what order.

use automata_notation::text::{excerpt, is_empty_word, is_sentence};
use rustc_hash::{FxHashMap, FxHashSet};

use super::row::{Order, Row};
use crate::notice::{Context, Reading};
use crate::shared::declared::Declared;
use crate::shared::vocabulary::{self, Part};
use crate::{OtherKind, ReadError};

/// No more lines than this stand before the moves to give the states, the alphabet and so on.
const MOST_HEADER_LINES: usize = 9;

const USUAL: Order = Order([0, 1, 2]);
const SYMBOL_LAST: Order = Order([0, 2, 1]);
const SYMBOL_FIRST: Order = Order([1, 0, 2]);

/// The states and the symbols that rows have in an order.
struct Names<'a> {
    sources: FxHashSet<&'a str>,
    symbols: FxHashSet<&'a str>,
    targets: FxHashSet<&'a str>,
}

impl<'a> Names<'a> {
    fn of(rows: &[Row<'a>], order: Order) -> Self {
        let [sources, symbols, targets] =
            order.0.map(|column| rows.iter().filter(|row| row.cells.len() >= 3).map(|row| row.name(column)).collect());
        Self { sources, symbols, targets }
    }

    fn is_state(&self, name: &str) -> bool {
        self.sources.contains(name) || self.targets.contains(name)
    }

    fn clashes(&self) -> usize {
        self.symbols.iter().filter(|symbol| self.is_state(symbol)).count()
    }

    /// Targets are mostly sources too, and symbols are not states. What is declared counts for more.
    fn fit(&self, declared: &Declared) -> (usize, isize) {
        let listed = |part| declared.members(part).map(|(_, name)| name).collect::<FxHashSet<_>>();
        let (states, alphabet, accepting) = (listed(Part::States), listed(Part::Alphabet), listed(Part::Accepting));
        let agreements = [
            self.symbols.iter().all(|symbol| alphabet.contains(symbol) || is_empty_word(symbol)),
            self.sources.union(&self.targets).all(|state| states.contains(state)),
            accepting.iter().all(|state| self.is_state(state)),
        ];
        let shared = self.sources.intersection(&self.targets).count();
        (agreements.iter().filter(|&&agrees| agrees).count(), shared as isize - self.clashes() as isize)
    }
}

pub(super) fn likeliest_order(rows: &[Row], declared: &Declared, context: &mut Context) -> Order {
    if context.prefers(Reading::SymbolLast) {
        return SYMBOL_LAST;
    }
    let fit = |order| Names::of(rows, order).fit(declared);
    // The last of equals wins.
    let order = [SYMBOL_FIRST, SYMBOL_LAST, USUAL].into_iter().max_by_key(|&order| fit(order)).unwrap_or(USUAL);
    let names = Names::of(rows, order);
    let is_doubtful = order == USUAL && fit(USUAL).0 == fit(SYMBOL_LAST).0 && names.clashes() == names.symbols.len();
    if let Some(row) =
        rows.iter().rfind(|row| row.cells.len() >= 3).filter(|_| is_doubtful || (order != USUAL && names.clashes() > 0))
    {
        let (columns, offers) = match order {
            USUAL => ("from, symbol, to", &[Reading::SymbolLast][..]),
            SYMBOL_LAST => ("from, to, symbol", &[][..]),
            _ => ("symbol, from, to", &[][..]),
        };
        context.notice("order", offers, || {
            format!("line {}: transitions such as {} were read as {columns}", row.line, excerpt(row.text))
        });
    }
    order
}

/// Takes out the rows of prose. Three long words are a move only if one of them is a state in another row.
pub(super) fn take_prose<'a>(rows: &mut Vec<Row<'a>>) -> Vec<Row<'a>> {
    let mut counts = FxHashMap::<&str, usize>::default();
    for row in rows.iter().filter(|row| row.cells.len() == 3) {
        for name in row.cells.iter().collect::<FxHashSet<_>>() {
            *counts.entry(name).or_default() += 1;
        }
    }
    let is_known = |row: &Row| {
        let is_shared = |name: &&str| counts.get(name).is_some_and(|&count| count > usize::from(row.cells.len() == 3));
        row.cells.iter().filter(|name| is_shared(name)).count() * 2 >= row.cells.len()
    };
    let is_prose = |row: &Row| is_sentence(row.text) && !is_known(row) && row.as_heading().is_none();
    rows.extract_if(.., |row| is_prose(row)).collect()
}

/// Where the moves begin, as far as the lengths of the rows tell.
pub(super) fn first_long_run(rows: &[Row]) -> usize {
    let last_long = rows.iter().rposition(|row| row.cells.len() >= 3).unwrap_or(0);
    let leading = &rows[..last_long.min(MOST_HEADER_LINES)];
    leading.iter().rposition(|row| row.cells.len() < 3).map_or(0, |last| last + 1)
}

/// Whether a row lists states or symbols. With three of them, it has as many cells as a move.
fn is_list(row: &Row, moves: &[Row], order: Order) -> bool {
    let names = Names::of(moves, order);
    let is_keyed = vocabulary::part(row.cells[0]).is_some() && !names.is_state(row.cells[0]);
    let listed: FxHashSet<&str> = row.cells[usize::from(is_keyed)..].iter().copied().collect();
    if moves.len() < 2 || listed.len() + usize::from(is_keyed) < row.cells.len() {
        return false;
    }
    let symbol = row.cells[order.0[1]];
    let has_state_for_symbol = names.is_state(symbol) && !names.symbols.contains(symbol);
    let lists_states = listed.iter().all(|name| names.is_state(name)) || names.sources.is_subset(&listed);
    let lists_symbols =
        names.symbols.len() > 1 && names.symbols.is_subset(&listed) && !listed.iter().any(|name| names.is_state(name));
    (lists_states && has_state_for_symbol) || lists_symbols || (is_keyed && row.cells.len() > 3)
}

/// Takes out the rows that are moves. The others stand before or after them.
pub(super) fn take_moves<'a>(rows: &mut Vec<Row<'a>>, order: Order) -> Result<Vec<Row<'a>>, ReadError> {
    let mut start = first_long_run(rows);
    let mut end = rows.iter().rposition(|row| row.cells.len() >= 3).map_or(start, |last| last + 1);
    while start < end.min(MOST_HEADER_LINES) && is_list(&rows[start], &rows[start + 1..end], order) {
        start += 1;
    }
    if start < end && is_list(&rows[end - 1], &rows[start..end - 1], order) {
        end -= 1;
    }
    let moves: Vec<Row> = rows.drain(start..end).collect();
    let names = Names::of(&moves, order);
    let has_more_targets = |row: &Row| {
        let is_target = |name: &&str| name.is_empty() || (names.is_state(name) && !names.symbols.contains(name));
        order != SYMBOL_LAST && row.cells.get(3..).is_some_and(|more| more.iter().all(is_target))
    };
    let all_have = |cells: usize| moves.len() > 1 && moves.iter().all(|row| row.cells.len() == cells);
    match moves.iter().find(|row| row.cells.len() != 3 && !has_more_targets(row)) {
        None => Ok(moves),
        Some(row) if all_have(4) => Err(OtherKind::Output(row.text.into()).on_line(row.line)),
        Some(row) if all_have(5) => {
            let is_turing = row.cells.iter().any(|cell| ["L", "R", "<", ">"].contains(cell));
            Err(if is_turing { OtherKind::TuringMove } else { OtherKind::PushdownMove }.on_line(row.line))
        }
        Some(row) => Err(ReadError::at(
            row.line,
            format!("{} stands among the transitions, but is not a state, a symbol and a state", excerpt(row.text)),
        )),
    }
}

/// Whether rows of three names hang together as moves do.
pub(super) fn are_connected(rows: &[Row]) -> bool {
    let rows = &rows[first_long_run(rows)..];
    let long = rows.iter().filter(|row| row.cells.len() >= 3).count();
    let is_connected = |order| {
        let names = Names::of(rows, order);
        let shared = names.sources.intersection(&names.targets).count();
        shared > 0 && shared * 2 + 2 >= names.sources.len()
    };
    long >= 2 && long + 3 >= rows.len() && [USUAL, SYMBOL_LAST, SYMBOL_FIRST].into_iter().any(is_connected)
}
