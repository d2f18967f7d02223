use std::f64::consts::{PI, TAU};

use crate::geometry::segments_cross;
use crate::{Point, Rect, StateShape};

pub(crate) const LOOP_RADIUS: f64 = 18.0;

/// The line of an edge, followed from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Curve {
    Line {
        start: Point,
        end: Point,
    },
    /// Angles are in radians, clockwise.
    Arc {
        center: Point,
        radius: f64,
        start: f64,
        sweep: f64,
    },
}

impl Curve {
    /// From rim to rim, with its middle `bend` to the left of the straight way.
    pub fn between(from: &StateShape, to: &StateShape, bend: f64) -> Self {
        let (start, end) = (from.center, to.center);
        let half = start.distance(end) / 2.0;
        let whole = if bend.abs() < 1.0 || half < 1.0 {
            Self::Line { start, end }
        } else {
            let radius = (half * half + bend * bend) / (2.0 * bend);
            let center = start.mix(end, 0.5) + (end - start).unit().left() * (bend - radius);
            Self::Arc {
                center,
                radius: radius.abs(),
                start: (start - center).angle(),
                sweep: 4.0 * (bend / half).atan(),
            }
        };
        whole.outside(from, to)
    }

    pub fn looping(state: &StateShape, degrees: f64) -> Self {
        let outwards = Point::towards(degrees.to_radians());
        let center = state.rim(outwards) + outwards * (LOOP_RADIUS * 0.72);
        Self::Arc { center, radius: LOOP_RADIUS, start: outwards.angle() + PI, sweep: TAU }.outside(state, state)
    }

    pub fn at(&self, share: f64) -> Point {
        match *self {
            Self::Line { start, end } => start.mix(end, share),
            Self::Arc { center, radius, start, sweep } => center + Point::towards(start + sweep * share) * radius,
        }
    }

    pub fn direction(&self, share: f64) -> Point {
        (self.at(share + 0.001) - self.at(share - 0.001)).unit()
    }

    pub fn length(&self) -> f64 {
        match *self {
            Self::Line { start, end } => start.distance(end),
            Self::Arc { radius, sweep, .. } => radius * sweep.abs(),
        }
    }

    pub fn part(&self, from: f64, to: f64) -> Self {
        match *self {
            Self::Line { .. } => Self::Line { start: self.at(from), end: self.at(to) },
            Self::Arc { center, radius, start, sweep } => {
                Self::Arc { center, radius, start: start + sweep * from, sweep: sweep * (to - from) }
            }
        }
    }

    /// The part that is outside the states at its ends.
    fn outside(&self, from: &StateShape, to: &StateShape) -> Self {
        let rim = |state: &StateShape, mut inside: f64, mut outside: f64| {
            for _ in 0..13 {
                let middle = (inside + outside) / 2.0;
                *if state.distance(self.at(middle)) < 0.0 { &mut inside } else { &mut outside } = middle;
            }
            outside
        };
        let start = rim(from, 0.0, if from.center == to.center { 0.5 } else { 1.0 });
        let end = rim(to, 1.0, if from.center == to.center { 0.5 } else { 0.0 });
        // Between states that overlap, a stub still shows the direction.
        if start < end { self.part(start, end) } else { self.part(0.49, 0.51) }
    }
}

/// A curve as short straight pieces, for finding what it meets.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Path {
    points: Vec<Point>,
    pub(crate) bounds: Rect,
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
            || [spine.min, spine.max].iter().any(|&end| self.distance(end) < crate::RADIUS + margin)
            || self.points.iter().any(|&point| state.distance(point) < margin)
    }
}
