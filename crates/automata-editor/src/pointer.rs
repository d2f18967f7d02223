use automata_diagram::Point;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Button {
    #[default]
    Main,
    Middle,
    Menu,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pointer {
    pub id: i32,
    pub at: Point,
    /// In milliseconds.
    pub time: f64,
    pub button: Button,
    pub is_finger: bool,
    pub shift: bool,
    /// Turns snapping off.
    pub alt: bool,
}

impl Pointer {
    /// How far it may stray, on the screen, and still mean the same spot.
    pub(crate) fn slack(&self) -> f64 {
        if self.is_finger { 14.0 } else { 7.0 }
    }
}
