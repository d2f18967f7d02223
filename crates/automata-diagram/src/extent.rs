//! How large a picture is, and how large its names come out in a pane.

use serde::{Deserialize, Serialize};

use crate::Scene;
use crate::type_metrics::NAME_SIZE;

/// The least size of a name on the screen, in pixels, with a little to spare over 12.
pub const LEGIBLE: f64 = 12.4;

/// The pixels that a picture may take up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Room {
    pub width: u32,
    pub height: u32,
}

/// A picture's measures at its natural size.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Extent {
    pub width: u32,
    pub height: u32,
    /// The size of the smallest name.
    pub name_size: u32,
}

impl Extent {
    /// The size of the smallest name once the picture is fitted into a room.
    pub fn name_pixels(self, room: Room) -> f64 {
        let ratio = |room: u32, own: u32| f64::from(room) / f64::from(own.max(1));
        f64::from(self.name_size) * ratio(room.width, self.width).min(ratio(room.height, self.height)).min(1.0)
    }

    /// The width and height at which the smallest name has this many pixels.
    pub fn at_name_pixels(self, pixels: f64) -> (f64, f64) {
        let zoom = (pixels / f64::from(self.name_size.max(1))).min(1.0);
        (f64::from(self.width) * zoom, f64::from(self.height) * zoom)
    }
}

impl Scene {
    pub fn extent(&self) -> Extent {
        let size = self.bounds().unwrap_or_default().size();
        let name_size = self.states.iter().map(|state| state.font_size).fold(NAME_SIZE, f64::min);
        Extent { width: size.x.ceil() as u32, height: size.y.ceil() as u32, name_size: name_size as u32 }
    }
}
