use crate::path::Path;
use crate::type_metrics::{self as metrics, LABEL_SIZE, clipped};
use crate::{Curve, Point, Rect, StateShape};

#[derive(Clone, Debug, PartialEq)]
pub struct EdgeShape {
    pub from: usize,
    pub to: usize,
    /// As [`automata_document::Edge::bend`], whether the user chose it or not.
    pub bend: f64,
    pub curve: Curve,
    pub(crate) path: Path,
    pub label: String,
    pub label_box: Rect,
    /// How far along the edge its label stands, and whether on the left.
    pub label_spot: (f64, bool),
}

impl EdgeShape {
    pub(crate) fn new(states: &[StateShape], from: usize, to: usize, bend: f64, label: String) -> Self {
        let curve = Self::curve(states, from, to, bend);
        let half = Point::new(metrics::width(&clipped(&label)) * LABEL_SIZE / 2.0 + 1.0, 9.5);
        let label_box = Rect::around(Point::default(), half);
        Self { from, to, bend, curve, path: Path::new(&curve), label, label_box, label_spot: (0.5, true) }
    }

    pub(crate) fn curve(states: &[StateShape], from: usize, to: usize, bend: f64) -> Curve {
        if from == to { states[from].loop_at(bend) } else { states[from].curve_to(&states[to], bend) }
    }

    pub(crate) fn set_bend(&mut self, states: &[StateShape], bend: f64) {
        self.bend = bend;
        self.curve = Self::curve(states, self.from, self.to, bend);
        self.path = Path::new(&self.curve);
    }

    pub fn is_loop(&self) -> bool {
        self.from == self.to
    }

    pub fn bounds(&self) -> Rect {
        self.path.bounds.joined(self.label_box)
    }
}
