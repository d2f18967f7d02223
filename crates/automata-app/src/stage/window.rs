//! The measures of the page round the pictures. They repeat those of `web/styles/stage.css` and `small.css`.

use automata_diagram::Room;
use automata_editor::MARGIN;
use serde::{Deserialize, Serialize};

/// Up to this width the panel is a sheet under the stage.
const WIDEST_NARROW: u32 = 880;
const WIDEST_UPRIGHT: u32 = 600;
/// Below this height, on a screen that is wider than upright, the panes stand side by side and the sheet beside them.
const LOWEST_STACKED: u32 = 380;
/// Sizes are rounded down to this, so that not every pixel of a resize lays everything out again.
const GRAIN: u32 = 8;
/// A presentation is laid out as if in a window of about this size, and enlarged to fill the real one.
const PRESENTED_SIZE: (f64, f64) = (900.0, 480.0);
const ROAD: f64 = 41.0;
const SHEET_SHARE: f64 = 0.48;
const SHEET_HANDLE: f64 = 36.0;
pub(super) const DIVIDER: f64 = 7.0;
/// A pane's bar, and the margins above and below its picture.
pub(super) const PANE_TRIM: f64 = 36.0 + 2.0 * MARGIN.y;
/// The field of an item that is typed, for one line.
pub(super) const SOURCE: f64 = 46.0;
/// On a narrow screen, the line under the canvas for its hint and the selection's buttons.
pub(super) const STRIP: f64 = 42.0;
pub(super) const LEAST_PANEL: f64 = 370.0;

/// The size of the area that the stage and the panel share.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Window {
    pub width: u32,
    pub height: u32,
    pub(crate) is_presented: bool,
}

impl Default for Window {
    /// As on a laptop of 1366 × 768.
    fn default() -> Self {
        Self::new(1366.0, 638.0)
    }
}

impl Window {
    pub fn new(width: f64, height: f64) -> Self {
        Self { width: width as u32, height: height as u32 / GRAIN * GRAIN, is_presented: false }
    }

    pub fn is_narrow(self) -> bool {
        self.width <= WIDEST_NARROW
    }

    pub fn is_low(self) -> bool {
        self.is_narrow() && self.width > WIDEST_UPRIGHT && self.height < LOWEST_STACKED
    }

    /// How much larger than usual a presentation is in it.
    pub(crate) fn magnification(self) -> f64 {
        (f64::from(self.width) / PRESENTED_SIZE.0).min(f64::from(self.height) / PRESENTED_SIZE.1).max(1.0)
    }

    /// What a presentation is laid out for.
    pub(crate) fn presented(self) -> Self {
        let [width, height] = [self.width, self.height].map(|side| f64::from(side) / self.magnification());
        Self { is_presented: true, ..Self::new(width, height) }
    }

    /// The panel's width when its widest table wants this much.
    pub(crate) fn panel_width(self, table_width: f64) -> f64 {
        let width = f64::from(self.width);
        if self.is_narrow() {
            0.0
        } else {
            table_width
                .min(width * if self.is_presented { 0.48 } else { 0.56 })
                .max((width * 0.385).clamp(LEAST_PANEL, 760.0))
        }
    }

    /// The width and the height that the panes have together, beside a panel of this width or above the sheet.
    pub(super) fn stage(self, panel_width: f64, is_sheet_open: bool) -> (f64, f64) {
        let (width, height) = (f64::from(self.width), f64::from(self.height));
        match (self.is_narrow(), is_sheet_open) {
            (false, _) => (width - panel_width - DIVIDER, if self.is_presented { height } else { height - ROAD }),
            (true, false) => (width, height - SHEET_HANDLE),
            (true, true) if self.is_low() => (width / 2.0, height),
            (true, true) => (width, height * (1.0 - SHEET_SHARE)),
        }
    }

    /// The room of a picture that has the stage to itself. A tab opens the sheet, so that is taken to be open.
    pub fn whole(self, table_width: f64) -> Room {
        let (width, height) = self.stage(self.panel_width(table_width), true);
        room(width - 2.0 * MARGIN.x, height - SOURCE - PANE_TRIM)
    }

    /// The rooms of the input and of the result, when there are both. Above an open sheet, one is shown at a time.
    pub fn halves(self, table_width: f64) -> [Room; 2] {
        let whole = self.whole(table_width);
        if self.is_narrow() {
            return [whole; 2];
        }
        let height = f64::from(whole.height) - DIVIDER - PANE_TRIM;
        [0.5, 0.66].map(|share| room(f64::from(whole.width), height * share))
    }

    /// For each of two pictures that share a room. A narrow room is not split, but shows one at a time.
    pub fn shared(self, whole: Room) -> Room {
        if self.is_narrow() { whole } else { room(f64::from(whole.width) / 2.0 - MARGIN.x, f64::from(whole.height)) }
    }
}

pub(super) fn room(width: f64, height: f64) -> Room {
    Room { width: width.max(100.0) as u32, height: height.max(60.0) as u32 }
}
