//! The measures of the page round the pictures. They repeat those of `web/styles/stage.css`.

use automata_diagram::Room;
use automata_editor::MARGIN;
use serde::{Deserialize, Serialize};

/// Up to this width the panel is a sheet over the stage.
const WIDEST_NARROW: u32 = 880;
/// Below this height the input and the result stand side by side.
const LOWEST_STACKED: u32 = 330;
/// Sizes are rounded down to this, so that not every pixel of a resize lays everything out again.
const GRAIN: u32 = 8;
pub(super) const ROAD: f64 = 41.0;
pub(super) const DIVIDER: f64 = 7.0;
/// A pane's bar, and the margins above and below its picture.
pub(super) const PANE_TRIM: f64 = 36.0 + 2.0 * MARGIN.y;
/// The field of an item that is typed, for one line.
pub(super) const SOURCE: f64 = 46.0;
pub(super) const LEAST_PANEL: f64 = 370.0;

/// The size of the area that the stage and the panel share.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Window {
    pub width: u32,
    pub height: u32,
}

impl Default for Window {
    /// As on a laptop of 1366 × 768.
    fn default() -> Self {
        Self::new(1366.0, 638.0)
    }
}

impl Window {
    pub fn new(width: f64, height: f64) -> Self {
        Self { width: width as u32, height: height as u32 / GRAIN * GRAIN }
    }

    pub fn is_narrow(self) -> bool {
        self.width <= WIDEST_NARROW
    }

    /// The panel's width when its widest table wants this much.
    pub(crate) fn panel_width(self, table_width: f64) -> f64 {
        let width = f64::from(self.width);
        if self.is_narrow() {
            0.0
        } else {
            table_width.min(width * 0.56).max((width * 0.385).clamp(LEAST_PANEL, 760.0))
        }
    }

    /// The room of a picture that has the stage to itself.
    pub(crate) fn whole(self, table_width: f64) -> Room {
        let width = f64::from(self.width) - self.panel_width(table_width) - DIVIDER - 2.0 * MARGIN.x;
        room(width, f64::from(self.height) - ROAD - SOURCE - PANE_TRIM)
    }

    /// The rooms of the input and of the result, when both are shown.
    pub(crate) fn halves(self, table_width: f64) -> [Room; 2] {
        let whole = self.whole(table_width);
        if self.height < LOWEST_STACKED {
            return [side_by_side(whole); 2];
        }
        let height = f64::from(whole.height) - DIVIDER - PANE_TRIM;
        [0.5, 0.66].map(|share| room(f64::from(whole.width), height * share))
    }

    /// For each of two pictures that share a room. A narrow room is not split, but shows one at a time.
    pub(crate) fn shared(self, room: Room) -> Room {
        if self.is_narrow() { room } else { side_by_side(room) }
    }
}

fn side_by_side(whole: Room) -> Room {
    room(f64::from(whole.width) / 2.0 - MARGIN.x, f64::from(whole.height))
}

fn room(width: f64, height: f64) -> Room {
    Room { width: width.max(100.0) as u32, height: height.max(100.0) as u32 }
}
