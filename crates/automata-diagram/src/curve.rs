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

impl Curve {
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
