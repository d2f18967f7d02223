use automata_diagram::{Point, Rect};

const ZOOMS: (f64, f64) = (0.03, 5.0);
/// Room for the buttons that float over the canvas.
const MARGIN: Point = Point::new(24.0, 52.0);

/// Which part of the drawing is on the screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// Where the drawing's origin is on the screen.
    pub offset: Point,
    pub zoom: f64,
    pub size: Point,
    /// Whether it keeps the whole drawing in view, as it does until the user takes over.
    pub(crate) follows: bool,
}

impl Default for Camera {
    fn default() -> Self {
        Self { offset: Point::default(), zoom: 1.0, size: Point::new(800.0, 600.0), follows: true }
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

    pub(crate) fn pan(&mut self, by: Point) {
        self.offset = self.offset + by;
        self.follows = false;
    }

    pub(crate) fn zoom_at(&mut self, screen: Point, factor: f64) {
        let fixed = self.to_drawing(screen);
        self.zoom = (self.zoom * factor).clamp(ZOOMS.0, ZOOMS.1);
        self.pan(screen - self.to_screen(fixed));
    }

    pub(crate) fn fit(&mut self, bounds: Option<Rect>) {
        let bounds = bounds.unwrap_or_default();
        let (room, size) = (self.size - MARGIN * 2.0, bounds.size());
        self.zoom = (room.x / size.x.max(1.0)).min(room.y / size.y.max(1.0)).clamp(ZOOMS.0, 1.0);
        self.offset = self.size * 0.5 - bounds.center() * self.zoom;
        self.follows = true;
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
