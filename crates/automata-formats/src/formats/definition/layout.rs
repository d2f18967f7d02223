//! The ways in which a row of bare names can hold transitions.

use automata_vocabulary::reading::Reading;
use rustc_hash::{FxHashMap, FxHashSet};

use super::moves::Spelled;
use super::row::{Order, Row};
use crate::{OtherKind, ReadError};

pub(super) const USUAL: Order = Order([0, 1, 2]);
const SYMBOL_LAST: Order = Order([0, 2, 1]);
const SYMBOL_FIRST: Order = Order([1, 0, 2]);
/// The commonest first.
pub(super) const ORDERS: [(Order, Reading); 3] =
    [(USUAL, Reading::SymbolMiddle), (SYMBOL_LAST, Reading::SymbolLast), (SYMBOL_FIRST, Reading::SymbolFirst)];

/// What the names past the third are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Surplus {
    /// They belong to a cell, as in `p a,b q`.
    InCells,
    /// `p a q r`
    MoreOfLast,
    /// `p a q p b r`
    Triples,
    /// `p a q b r`
    Pairs,
    /// `p a 2 q r`
    Counted,
    /// `p a b q`
    MoreOfMiddle,
}

pub(super) const SURPLUSES: [Surplus; 6] =
    [Surplus::InCells, Surplus::MoreOfLast, Surplus::Triples, Surplus::Pairs, Surplus::Counted, Surplus::MoreOfMiddle];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Layout {
    pub(super) order: Order,
    pub(super) surplus: Surplus,
}

impl Layout {
    /// None if the row does not have this shape.
    pub(super) fn moves<'a>(self, row: &Row<'a>) -> Option<Vec<Spelled<'a>>> {
        let triples: Vec<[&str; 3]> = match (self.surplus, &row.tokens[..]) {
            (surplus, [_, _, _, _, ..])
                if ![Surplus::InCells, Surplus::Pairs].contains(&surplus) && row.is_in_pairs() =>
            {
                return None;
            }
            (Surplus::Counted, &[from, symbol, count, ref targets @ ..]) if count.parse() == Ok(targets.len()) => {
                targets
                    .iter()
                    .map(|to| [from, symbol, to])
                    .chain(targets.is_empty().then_some([from, symbol, "∅"]))
                    .collect()
            }
            (Surplus::Counted, _) => return None,
            (Surplus::InCells, _) | (_, [] | [_] | [_, _] | [_, _, _]) => vec![row.triple()?],
            (Surplus::MoreOfLast, &[first, second, ref rest @ ..]) => {
                rest.iter().map(|last| [first, second, last]).collect()
            }
            (Surplus::MoreOfMiddle, &[first, ref rest @ .., last]) => {
                rest.iter().map(|middle| [first, middle, last]).collect()
            }
            (Surplus::Triples, tokens) => whole_chunks(tokens)?.to_vec(),
            (Surplus::Pairs, &[first, ref rest @ ..]) => {
                whole_chunks(rest)?.iter().map(|&[second, third]| [first, second, third]).collect()
            }
        };
        Some(triples.into_iter().map(|triple| self.order.0.map(|column| triple[column])).collect())
    }

    /// Whether another machine's transitions have this shape too, as those of a Mealy machine have.
    pub(super) fn is_unusual(self) -> bool {
        match self.surplus {
            Surplus::InCells | Surplus::Triples => false,
            Surplus::MoreOfLast => self.order == SYMBOL_LAST,
            Surplus::Pairs | Surplus::Counted | Surplus::MoreOfMiddle => true,
        }
    }
}

fn whole_chunks<'t, 'a, const N: usize>(tokens: &'t [&'a str]) -> Option<&'t [[&'a str; N]]> {
    let (chunks, rest) = tokens.as_chunks();
    rest.is_empty().then_some(chunks)
}

/// The width that most long rows have, and those rows.
pub(super) fn commonest<'r, 'a>(rows: &'r [Row<'a>]) -> (usize, Vec<&'r Row<'a>>) {
    let mut by_width = FxHashMap::<usize, Vec<&Row>>::default();
    for row in rows.iter().filter(|row| row.is_long()) {
        by_width.entry(row.tokens.len()).or_default().push(row);
    }
    by_width.into_iter().max_by_key(|(width, rows)| (rows.len(), usize::MAX - width)).unwrap_or_default()
}

/// Takes out the words that stand in the same place in every transition and nowhere else, as in `trans p a q`.
pub(super) fn drop_keywords(rows: &mut [Row], declared: &FxHashSet<&str>) {
    let (width, alike) = commonest(rows);
    let Some(first) = alike.first().filter(|_| width > 3) else { return };
    let uses = |word: &str| rows.iter().flat_map(|row| &row.tokens).filter(|own| **own == word).count();
    let is_keyword = |&column: &usize| {
        let word = first.tokens[column];
        word.chars().all(char::is_alphabetic)
            && (word.len() > 1 || (column == 0 && alike.len() > 1))
            && alike.iter().all(|row| row.tokens[column] == word)
            && uses(word) == alike.len()
            && !declared.contains(word)
    };
    let keywords: Vec<usize> = (0..width.min(12)).filter(is_keyword).collect();
    for row in rows.iter_mut().filter(|row| row.tokens.len() == width && width == keywords.len() + 3) {
        row.keep((0..width).filter(|column| !keywords.contains(column)).map(|column| row.tokens[column]).collect());
    }
}

/// The machine whose transitions these are, if most rows have four or five names and hang together.
pub(super) fn other_kind(rows: &[Row]) -> Option<ReadError> {
    let (width, alike) = commonest(rows);
    let column = |index: usize| alike.iter().map(|row| row.tokens[index]).collect::<FxHashSet<_>>();
    let first = alike.first().filter(|_| alike.len() > 1 && (4..=5).contains(&width))?;
    let sources = column(0);
    (1..width).find(|&index| !column(index).is_disjoint(&sources))?;
    let moves_head =
        |index| column(index).iter().all(|way| ["L", "R", "S", "N"].contains(way) && !sources.contains(way));
    let kind = match width {
        4 => OtherKind::Output(first.text.into()),
        _ if (2..width).any(moves_head) => OtherKind::TuringMove,
        _ => OtherKind::PushdownMove,
    };
    Some(kind.on_line(first.line))
}
