use automata_diagram::{Point, Rect};

use crate::Command;

const ZOOMS: (f64, f64) = (0.03, 5.0);
/// A picture that has to shrink below the first to fit cannot be read, so its spot is shown at up to the second.
const UNREADABLE: f64 = 0.42;
const READABLE: f64 = 0.7;
/// Round a spot, so that its neighbours can be seen.
const ROUND_SPOT: f64 = 30.0;
/// Round a picture that has been fitted.
pub const MARGIN: Point = Point::new(14.0, 8.0);

/// Which part of the drawing is on the screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// Where the drawing's origin is on the screen.
    pub offset: Point,
    pub zoom: f64,
    pub size: Point,
    /// Whether it keeps the whole drawing in view, as it does until the user takes over.
    pub follows: bool,
    /// The most that it enlarges a picture to fit it.
    pub magnification: f64,
    /// The part that the current step speaks of.
    spot: Option<Rect>,
}

impl Default for Camera {
    fn default() -> Self {
        Self {
            offset: Point::default(),
            zoom: 1.0,
            size: Point::new(800.0, 600.0),
            follows: true,
            magnification: 1.0,
            spot: None,
        }
    }
}

impl Camera {
    pub fn to_drawing(&self, screen: Point) -> Point {
        (screen - self.offset) * (1.0 / self.zoom)
    }

    pub fn to_screen(&self, drawing: Point) -> Point {
        drawing * self.zoom + self.offset
    }

    pub(crate) fn center(&self) -> Point {
        self.to_drawing(self.size * 0.5)
    }

    pub fn area_on_screen(&self, area: Rect) -> Rect {
        Rect::spanning(self.to_screen(area.min), self.to_screen(area.max))
    }

    pub(crate) fn screen(&self) -> Rect {
        Rect::spanning(Point::default(), self.size)
    }

    pub(crate) fn shows(&self, bounds: Option<Rect>) -> bool {
        let screen = self.screen();
        bounds
            .is_none_or(|bounds| [bounds.min, bounds.max].iter().all(|&corner| screen.contains(self.to_screen(corner))))
    }

    /// False for zooming past a limit.
    pub fn can(&self, command: Command) -> bool {
        match command {
            Command::ZoomIn => self.zoom < ZOOMS.1,
            Command::ZoomOut => self.zoom > ZOOMS.0,
            _ => true,
        }
    }

    /// Carries out a command that is about the camera, and ignores any other.
    pub(crate) fn obey(&mut self, command: Command, bounds: Option<Rect>) {
        match command {
            Command::Fit => {
                self.spot = None;
                self.fit(bounds);
            }
            Command::ZoomIn => self.zoom_at(self.size * 0.5, 1.25),
            Command::ZoomOut => self.zoom_at(self.size * 0.5, 0.8),
            Command::ActualSize => self.zoom_at(self.size * 0.5, 1.0 / self.zoom),
            _ => {}
        }
    }

    /// Follows two fingers from where they were to where they are.
    pub(crate) fn pinch(&mut self, before: [Point; 2], after: [Point; 2]) {
        let [(old, old_gap), (new, new_gap)] = [before, after].map(|[a, b]| (a.mix(b, 0.5), a.distance(b).max(1.0)));
        self.zoom_at(old, new_gap / old_gap);
        self.pan(new - old);
    }

    pub(crate) fn pan(&mut self, by: Point) {
        self.offset = self.offset + by;
        self.follows = false;
    }

    pub(crate) fn zoom_at(&mut self, screen: Point, factor: f64) {
        let fixed = self.to_drawing(screen);
        self.zoom = (self.zoom * factor).clamp(ZOOMS.0, ZOOMS.1);
        self.pan(screen - self.to_screen(fixed));
    }

    /// Shows the whole picture, or its spot if the whole could not be read.
    pub(crate) fn fit(&mut self, bounds: Option<Rect>) {
        let whole = bounds.unwrap_or_default();
        self.zoom = self.zoom_for(whole, 1.0);
        let mut center = whole.center();
        if let Some(spot) = self.spot.filter(|_| self.zoom < UNREADABLE * self.magnification) {
            self.zoom = self.zoom_for(spot.grown(ROUND_SPOT), READABLE).max(self.zoom);
            // It goes no further than the picture's edge, where there is only empty space.
            let slack = whole.size() * 0.5 - (self.size * 0.5 - MARGIN) * (1.0 / self.zoom);
            let (way, [x, y]) = (spot.center() - center, [slack.x.max(0.0), slack.y.max(0.0)]);
            center = center + Point::new(way.x.clamp(-x, x), way.y.clamp(-y, y));
        }
        self.offset = self.size * 0.5 - center * self.zoom;
        self.follows = true;
    }

    fn zoom_for(&self, area: Rect, most: f64) -> f64 {
        let (room, size) = (self.size - MARGIN * 2.0, area.size());
        (room.x / size.x.max(1.0)).min(room.y / size.y.max(1.0)).clamp(ZOOMS.0, most * self.magnification)
    }

    /// Brings a part into view. If the user has taken over, their zoom stays.
    pub(crate) fn spotlight(&mut self, spot: Option<Rect>, bounds: Option<Rect>) {
        self.spot = spot;
        if self.follows {
            self.fit(bounds);
        } else if let Some(spot) = spot.filter(|_| !self.shows(spot)) {
            self.pan(self.size * 0.5 - self.to_screen(spot.center()));
        }
    }

    pub(crate) fn magnify(&mut self, magnification: f64, bounds: Option<Rect>) {
        if std::mem::replace(&mut self.magnification, magnification) != magnification {
            self.fit(bounds);
        }
    }

    /// Pans if a point is out of view, far enough to show what is round it.
    pub(crate) fn reveal(&mut self, point: Point) {
        let screen = self.to_screen(point);
        let inside = |at: f64, size: f64| {
            if (16.0..size - 16.0).contains(&at) { at } else { at.min(size - 100.0).max((size / 2.0).min(100.0)) }
        };
        let by = Point::new(inside(screen.x, self.size.x), inside(screen.y, self.size.y)) - screen;
        if by.length() > 0.0 {
            self.pan(by);
        }
    }
}
