use std::f64::consts::{PI, TAU};

use automata_document::DrawnState;

use crate::type_metrics::{self as metrics, LONG_NAME_SIZE, NAME_SIZE, clipped};
use crate::{Curve, Point, Rect};

pub const RADIUS: f64 = 28.0;
pub(crate) const START_ARROW: f64 = 38.0;
const LOOP_RADIUS: f64 = 18.0;

/// A circle, drawn out sideways for a long name.
#[derive(Clone, Debug, PartialEq)]
pub struct StateShape {
    pub name: String,
    pub caption: String,
    pub center: Point,
    /// Half the length of its straight sides.
    pub reach: f64,
    pub font_size: f64,
    pub accepting: bool,
    /// Where the start arrow comes from, in degrees.
    pub start: Option<f64>,
}

impl StateShape {
    pub fn new(state: &DrawnState) -> Self {
        let width = metrics::name_width(&clipped(&state.name));
        let font_size = if width * NAME_SIZE <= 46.0 { NAME_SIZE } else { LONG_NAME_SIZE };
        let reach = (width * font_size / 2.0 - 20.5).max(0.0).ceil();
        Self {
            name: state.name.clone(),
            caption: state.caption.clone(),
            center: state.at.unwrap_or_default().into(),
            reach: if reach > 0.0 { reach + 4.0 } else { 0.0 },
            font_size,
            accepting: state.accepting,
            start: state.initial.then(|| f64::from(state.start_angle.unwrap_or(180))),
        }
    }

    pub(crate) fn spine(&self) -> Rect {
        Rect::around(self.center, Point::new(self.reach, 0.0))
    }

    pub fn bounds(&self) -> Rect {
        self.spine().grown(RADIUS)
    }

    /// From its outline; negative inside.
    pub fn distance(&self, point: Point) -> f64 {
        self.gap(Rect::spanning(point, point))
    }

    pub(crate) fn gap(&self, rect: Rect) -> f64 {
        self.spine().gap(rect) - RADIUS
    }

    /// The point of its outline that faces this way.
    pub fn rim(&self, direction: Point) -> Point {
        let side = if direction.x.abs() > 0.3 { direction.x.signum() } else { 0.0 };
        self.center + Point::new(side * self.reach, 0.0) + direction * RADIUS
    }

    pub fn start_arrow(&self) -> Option<Curve> {
        let direction = Point::towards(self.start?.to_radians());
        Some(Curve::Line { start: self.rim(direction) + direction * START_ARROW, end: self.rim(direction) })
    }

    pub fn caption_box(&self) -> Option<Rect> {
        let half = || Point::new(metrics::note_width(&clipped(&self.caption)) / 2.0, 9.0);
        (!self.caption.is_empty()).then(|| Rect::around(self.center + Point::new(0.0, RADIUS + 13.0), half()))
    }

    /// From its rim to another's, with the middle `bend` to the left of the straight way.
    pub fn curve_to(&self, to: &Self, bend: f64) -> Curve {
        part_outside(&Curve::between(self.center, to.center, bend), self, to)
    }

    /// A loop on the side that lies this many degrees clockwise from the right.
    pub fn loop_at(&self, degrees: f64) -> Curve {
        let outwards = Point::towards(degrees.to_radians());
        let center = self.rim(outwards) + outwards * (LOOP_RADIUS * 0.72);
        let circle = Curve::Arc { center, radius: LOOP_RADIUS, start: outwards.angle() + PI, sweep: TAU };
        part_outside(&circle, self, self)
    }
}

/// The part of a curve that is outside the states at its ends.
fn part_outside(curve: &Curve, from: &StateShape, to: &StateShape) -> Curve {
    // Bisection, between a share of the way that is inside the state and one that is outside.
    let rim = |state: &StateShape, mut inside: f64, mut outside: f64| {
        for _ in 0..13 {
            let middle = (inside + outside) / 2.0;
            if state.distance(curve.at(middle)) < 0.0 {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        outside
    };
    let start = rim(from, 0.0, if from.center == to.center { 0.5 } else { 1.0 });
    let end = rim(to, 1.0, if from.center == to.center { 0.5 } else { 0.0 });
    // Between states that overlap, a stub still shows the direction.
    if start < end { curve.part(start, end) } else { curve.part(0.49, 0.51) }
}
