use std::ops::{Add, Mul, Sub};

use automata_document::{Place, limits};

/// A position or a direction, with y downwards.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The unit vector at this many radians clockwise from the right.
    pub fn towards(angle: f64) -> Self {
        Self::new(angle.cos(), angle.sin())
    }

    pub fn angle(self) -> f64 {
        self.y.atan2(self.x)
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn distance(self, other: Self) -> f64 {
        (self - other).length()
    }

    pub fn unit(self) -> Self {
        if self.length() < 1e-9 { Self::new(1.0, 0.0) } else { self * (1.0 / self.length()) }
    }

    /// A quarter turn to the left, as seen on the screen.
    pub fn left(self) -> Self {
        Self::new(self.y, -self.x)
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn mix(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }

    pub fn distance_to_segment(self, start: Self, end: Self) -> f64 {
        let way = end - start;
        self.distance(start.mix(end, ((self - start).dot(way) / way.dot(way).max(1e-9)).clamp(0.0, 1.0)))
    }

    pub fn place(self) -> Place {
        [self.x, self.y].map(|coordinate| (coordinate.round() as i32).clamp(-limits::COORDINATE, limits::COORDINATE))
    }
}

impl From<Place> for Point {
    fn from([x, y]: Place) -> Self {
        Self::new(x.into(), y.into())
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

/// Whether segments ab and cd cross. A point exactly on the other's line counts as left of it, so that a polyline
/// which crosses at one of its own corners is counted once.
pub(crate) fn segments_cross(a: Point, b: Point, c: Point, d: Point) -> bool {
    let is_left = |start: Point, end: Point, point: Point| (end - start).left().dot(point - start) >= 0.0;
    is_left(a, b, c) != is_left(a, b, d) && is_left(c, d, a) != is_left(c, d, b)
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub fn around(center: Point, half: Point) -> Self {
        Self { min: center - half, max: center + half }
    }

    pub fn spanning(a: Point, b: Point) -> Self {
        Self { min: Point::new(a.x.min(b.x), a.y.min(b.y)), max: Point::new(a.x.max(b.x), a.y.max(b.y)) }
    }

    pub fn joined(self, other: Self) -> Self {
        Self { min: Self::spanning(self.min, other.min).min, max: Self::spanning(self.max, other.max).max }
    }

    pub fn grown(self, margin: f64) -> Self {
        Self { min: self.min - Point::new(margin, margin), max: self.max + Point::new(margin, margin) }
    }

    pub fn center(self) -> Point {
        self.min.mix(self.max, 0.5)
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn meets(self, other: Self) -> bool {
        self.min.x <= other.max.x && other.min.x <= self.max.x && self.min.y <= other.max.y && other.min.y <= self.max.y
    }

    pub fn contains(self, point: Point) -> bool {
        self.meets(Self { min: point, max: point })
    }

    pub(crate) fn gap(self, other: Self) -> f64 {
        let across = (self.min.x - other.max.x).max(other.min.x - self.max.x).max(0.0);
        let down = (self.min.y - other.max.y).max(other.min.y - self.max.y).max(0.0);
        Point::new(across, down).length()
    }

    pub(crate) fn meets_segment(self, start: Point, end: Point) -> bool {
        let normal = (end - start).left();
        let half = self.size() * 0.5;
        self.meets(Self::spanning(start, end))
            && normal.dot(self.center() - start).abs() <= normal.x.abs() * half.x + normal.y.abs() * half.y
    }
}
