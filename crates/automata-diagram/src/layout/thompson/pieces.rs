//! Finds the subexpressions in a drawing. The construction numbers each one's states in a run, from its start to its end.

use automata_document::Drawing;

/// Fewer states show no structure, and more are too wide to read.
const STATES: std::ops::RangeInclusive<usize> = 4..=120;

/// A symbol, a union, a star or the like.
pub(super) struct Piece {
    pub(super) start: usize,
    pub(super) end: usize,
    /// The pieces in a row that make up each alternative. A symbol has none.
    pub(super) alternatives: Vec<Vec<Piece>>,
}

/// The outermost row of pieces, if the drawing has the construction's shape.
pub(super) fn pieces(drawing: &Drawing) -> Option<Vec<Piece>> {
    if !STATES.contains(&drawing.states.len()) || !drawing.states[0].initial {
        return None;
    }
    let mut reader = Reader { drawing, edges_read: 0 };
    let row = reader.row(0)?;
    (row.last()?.end + 1 == drawing.states.len() && reader.edges_read == drawing.edges.len()).then_some(row)
}

struct Reader<'a> {
    drawing: &'a Drawing,
    edges_read: usize,
}

impl Reader<'_> {
    fn row(&mut self, start: usize) -> Option<Vec<Piece>> {
        let mut row = vec![self.piece(start)?];
        loop {
            let end = row[row.len() - 1].end;
            // The end of the piece round this row has another way in, or else this end has a way back.
            if self.ways_out(end) != 1 || !self.starts_piece(end + 1) || !self.take_empty_move(end, end + 1) {
                return Some(row);
            }
            row.push(self.piece(end + 1)?);
        }
    }

    fn piece(&mut self, start: usize) -> Option<Piece> {
        let next = Some(start + 1).filter(|&next| next < self.drawing.states.len())?;
        if self.ways_out(start) <= 1 && self.ways_in(next) == self.ways_out(start) {
            self.edges_read += usize::from(self.drawing.edge(start, next).is_some());
            return Some(Piece { start, end: next, alternatives: Vec::new() });
        }
        let mut alternatives: Vec<Vec<Piece>> = Vec::new();
        let mut end = next;
        while self.take_empty_move(start, end) {
            let row = self.row(end)?;
            let (first, last) = (row[0].start, row[row.len() - 1].end);
            alternatives.push(row);
            end = last + 1;
            if self.drawing.edge(last, end).is_some() {
                if alternatives.len() == 1 {
                    self.take_empty_move(start, end);
                    self.take_empty_move(last, first);
                }
                let all_leave = alternatives.iter().all(|row| self.take_empty_move(row[row.len() - 1].end, end));
                return all_leave.then_some(Piece { start, end, alternatives });
            }
        }
        None
    }

    fn starts_piece(&self, state: usize) -> bool {
        self.ways_in(state) == 1
    }

    fn ways_in(&self, state: usize) -> usize {
        self.drawing.edges.iter().filter(|edge| edge.to == state).count()
    }

    fn ways_out(&self, state: usize) -> usize {
        self.drawing.edges.iter().filter(|edge| edge.from == state).count()
    }

    /// Counts an ε-move as read, and tells whether there is one.
    fn take_empty_move(&mut self, from: usize, to: usize) -> bool {
        let edge = self.drawing.edge(from, to).map(|edge| &self.drawing.edges[edge]);
        let is_there = edge.is_some_and(|edge| edge.words.iter().all(Vec::is_empty));
        self.edges_read += usize::from(is_there);
        is_there
    }
}
