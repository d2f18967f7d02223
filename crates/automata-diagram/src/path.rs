use crate::geometry::segments_cross;
use crate::{Curve, Point, RADIUS, Rect, StateShape};

/// A curve as short straight pieces, for finding what it meets.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Path {
    points: Vec<Point>,
    pub(crate) bounds: Rect,
}

pub(crate) fn start_arrows(states: &[StateShape]) -> Vec<Path> {
    states.iter().filter_map(StateShape::start_arrow).map(|arrow| Path::new(&arrow)).collect()
}

impl Path {
    pub(crate) fn new(curve: &Curve) -> Self {
        let pieces = match *curve {
            Curve::Line { .. } => 1,
            Curve::Arc { radius, sweep, .. } => (sweep.abs() * radius.sqrt() / 3.0).clamp(2.0, 24.0).ceil() as u32,
        };
        Self::through((0..=pieces).map(|piece| curve.at(f64::from(piece) / f64::from(pieces))).collect())
    }

    pub(crate) fn through(points: Vec<Point>) -> Self {
        let bounds = points.iter().map(|&point| Rect::spanning(point, point)).reduce(Rect::joined).unwrap_or_default();
        Self { points, bounds }
    }

    fn pieces(&self) -> impl Iterator<Item = (Point, Point)> {
        self.points.windows(2).map(|pair| (pair[0], pair[1]))
    }

    pub(crate) fn ends(&self) -> [Point; 2] {
        [self.points[0], self.points[self.points.len() - 1]]
    }

    pub(crate) fn distance(&self, point: Point) -> f64 {
        self.pieces().map(|(start, end)| point.distance_to_segment(start, end)).fold(f64::INFINITY, f64::min)
    }

    pub(crate) fn crossings(&self, other: &Self) -> usize {
        if !self.bounds.meets(other.bounds) {
            return 0;
        }
        let near = self.pieces().filter(|&(a, b)| Rect::spanning(a, b).meets(other.bounds));
        near.map(|(a, b)| other.pieces().filter(|&(c, d)| segments_cross(a, b, c, d)).count()).sum()
    }

    pub(crate) fn meets(&self, rect: Rect) -> bool {
        self.bounds.meets(rect) && self.pieces().any(|(start, end)| rect.meets_segment(start, end))
    }

    /// Whether it comes within `margin` of a state's outline.
    pub(crate) fn touches(&self, state: &StateShape, margin: f64) -> bool {
        if !self.bounds.meets(state.bounds().grown(margin)) {
            return false;
        }
        let spine = state.spine();
        self.meets(spine)
            || [spine.min, spine.max].iter().any(|&end| self.distance(end) < RADIUS + margin)
            || self.points.iter().any(|&point| state.distance(point) < margin)
    }
}
