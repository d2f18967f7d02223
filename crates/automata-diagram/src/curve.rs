use automata_document::limits;

use crate::Point;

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

/// The bend of the arc from `start` to `end` that passes through a point.
pub fn bend_through(start: Point, end: Point, point: Point) -> f64 {
    let (half, way) = (start.distance(end) / 2.0, (end - start).unit());
    let offset = point - start.mix(end, 0.5);
    let (along, across) = (offset.dot(way).clamp(-0.9 * half, 0.9 * half), offset.dot(way.left()));
    if across.abs() < 0.5 {
        return 0.0;
    }
    let center = (along * along + across * across - half * half) / (2.0 * across);
    (center + across.signum() * center.hypot(half)).clamp(-f64::from(limits::COORDINATE), f64::from(limits::COORDINATE))
}

impl Curve {
    /// With its middle `bend` to the left of the straight way.
    pub(crate) fn between(start: Point, end: Point, bend: f64) -> Self {
        let half = start.distance(end) / 2.0;
        if bend.abs() < 1.0 || half < 1.0 {
            return Self::Line { start, end };
        }
        let radius = (half * half + bend * bend) / (2.0 * bend);
        let center = start.mix(end, 0.5) + (end - start).unit().left() * (bend - radius);
        Self::Arc { center, radius: radius.abs(), start: (start - center).angle(), sweep: 4.0 * (bend / half).atan() }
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
}
