//! Places one piece, with its start at the origin and its end level with that.

use automata_document::Drawing;

use super::pieces::Piece;
use crate::{Curve, Point, RADIUS, bend_through};

/// From one state's centre to the next.
pub(super) const COLUMN: f64 = 84.0;
/// Between one alternative and the next.
const GAP: f64 = 40.0;
/// Between an arc and what it goes round.
const CLEARANCE: f64 = 18.0;
/// What a label adds outside an arc.
const LABEL: f64 = 22.0;

#[derive(Clone, Default)]
pub(super) struct Block {
    pub(super) places: Vec<(usize, Point)>,
    /// The edges that go round something, by their ends.
    pub(super) bends: Vec<((usize, usize), f64)>,
    /// Points on its outside, which an arc round it must clear.
    outline: Vec<Point>,
    /// From its start to its end.
    pub(super) length: f64,
}

impl Block {
    pub(super) fn of_state(state: usize) -> Self {
        let mut block = Self::default();
        block.put(state, Point::default());
        block
    }

    pub(super) fn of_piece(piece: &Piece, drawing: &Drawing) -> Self {
        let mut rows: Vec<Self> = piece.alternatives.iter().map(|row| Self::of_row(row, drawing)).collect();
        let inner = rows.iter().map(|row| row.length + COLUMN).fold(0.0, f64::max);
        // A short alternative's way out would cut across a long one.
        for row in &mut rows {
            row.stretch_to(inner - COLUMN);
        }
        let mut block = Self { length: inner + COLUMN, ..Self::default() };
        let has_way_back = drawing.edge(piece.end, piece.start).is_some();
        let mut top = top_of_alternatives(&rows, has_way_back);
        for row in &rows {
            block.add(row, Point::new(COLUMN, top - row.top()));
            top += row.bottom() - row.top() + GAP;
        }
        if let [row] = &piece.alternatives[..] {
            let (first, last) = (&row[0], &row[row.len() - 1]);
            let is_hollow = row.len() == 1 && first.alternatives.len() > 1;
            if drawing.edge(last.end, first.start).is_some() && !is_hollow {
                block.go_round((last.end, first.start), inner, COLUMN);
            }
            if drawing.edge(piece.start, piece.end).is_some() {
                block.go_round((piece.start, piece.end), 0.0, block.length);
            }
        }
        block.put(piece.start, Point::default());
        block.put(piece.end, Point::new(block.length, 0.0));
        block
    }

    pub(super) fn of_row(pieces: &[Piece], drawing: &Drawing) -> Self {
        let mut row = Self { length: -COLUMN, ..Self::default() };
        for piece in pieces {
            row.append(&Self::of_piece(piece, drawing));
        }
        row
    }

    pub(super) fn stretch_to(&mut self, length: f64) {
        let factor = length / self.length;
        for point in self.places.iter_mut().map(|(_, at)| at).chain(&mut self.outline) {
            point.x *= factor;
        }
        self.length = length;
    }

    /// Adds a block after its end.
    fn append(&mut self, next: &Self) {
        self.add(next, Point::new(self.length + COLUMN, 0.0));
        self.length += COLUMN + next.length;
    }

    fn add(&mut self, part: &Self, offset: Point) {
        self.places.extend(part.places.iter().map(|&(state, at)| (state, at + offset)));
        self.bends.extend(&part.bends);
        self.outline.extend(part.outline.iter().map(|&point| point + offset));
    }

    fn put(&mut self, state: usize, at: Point) {
        self.places.push((state, at));
        for degrees in [45.0_f64, 90.0, 135.0, -45.0, -90.0, -135.0] {
            self.outline.push(at + Point::towards(degrees.to_radians()) * RADIUS);
        }
    }

    /// An arc between two points of the axis that keeps to its own right: below going forwards, and above going back.
    fn go_round(&mut self, ends: (usize, usize), from: f64, to: f64) {
        let (start, end) = (Point::new(from, 0.0), Point::new(to, 0.0));
        let outwards = (end - start).unit().left() * -1.0;
        let is_in_the_way =
            |point: &&Point| point.dot(outwards) > 0.0 && (point.x - from).abs().min((point.x - to).abs()) > RADIUS;
        let needs = self.outline.iter().filter(is_in_the_way);
        let bend = needs.map(|&point| bend_through(start, end, point + outwards * CLEARANCE)).fold(-34.0, f64::min);
        let arc = Curve::between(start, end, bend);
        self.outline.extend((1..12).map(|twelfths| arc.at(f64::from(twelfths) / 12.0)));
        self.outline.push(arc.at(0.5) + outwards * LABEL);
        self.bends.push((ends, bend));
    }

    pub(super) fn top(&self) -> f64 {
        self.outline.iter().map(|point| point.y).fold(0.0, f64::min)
    }

    pub(super) fn bottom(&self) -> f64 {
        self.outline.iter().map(|point| point.y).fold(0.0, f64::max)
    }
}

/// Alternatives are centred on the axis. A way back runs along it, so then it lies in the gap nearest their middle.
fn top_of_alternatives(rows: &[Block], has_way_back: bool) -> f64 {
    let above = |count: usize| rows[..count].iter().map(|row| row.bottom() - row.top() + GAP).sum::<f64>() - GAP / 2.0;
    let middle = (above(rows.len()) - GAP / 2.0) / 2.0;
    let gaps = (1..rows.len()).map(above).filter(|_| has_way_back);
    match rows {
        [only] => only.top(),
        _ => -gaps.min_by(|a, b| (a - middle).abs().total_cmp(&(b - middle).abs())).unwrap_or(middle),
    }
}
