//! Judges the layouts of one drawing.

use automata_document::Drawing;

use crate::routing::Effort;
use crate::{Extent, LEGIBLE, Lettering, Room, Scene};

/// Names of this many pixels are read with ease, so a larger picture is not worth a crossing.
const COMFORTABLE: f64 = 14.5;

pub(super) struct Rater {
    /// The text of each edge.
    pub(super) labels: Vec<String>,
    pub(super) room: Option<Room>,
}

impl Rater {
    pub(super) fn new(drawing: &Drawing, lettering: Lettering, room: Option<Room>) -> Self {
        Self { labels: lettering.labels(drawing), room }
    }

    pub(super) fn scene(&self, drawing: &Drawing, effort: Effort) -> Scene {
        Scene::routed(drawing, self.labels.clone(), effort)
    }

    /// What it costs, in crossings, that the names are small once the picture is fitted into the room.
    pub(super) fn smallness(&self, extent: Extent) -> f64 {
        let pixels = self.room.map_or(COMFORTABLE, |room| extent.name_pixels(room));
        let illegibility = if pixels < LEGIBLE { 20.0 + 8.0 * (LEGIBLE - pixels) } else { 0.0 };
        (COMFORTABLE - pixels).max(0.0) + illegibility
    }

    pub(super) fn is_legible(&self, layout: &Drawing) -> bool {
        self.room.is_none_or(|room| self.scene(layout, Effort::AvoidStates).extent().name_pixels(room) >= LEGIBLE)
    }

    /// Of layouts in order of preference, the first that is clean and large enough, or else the best in which nothing
    /// overlaps.
    pub(super) fn first_good(&self, layouts: Vec<Drawing>) -> Option<Drawing> {
        let mut best: Option<(f64, Drawing)> = None;
        for layout in layouts {
            let scene = self.scene(&layout, Effort::AvoidStates);
            let faults = scene.faults();
            let score = faults.weight() + scene.doubtful_labels() as f64 + self.smallness(scene.extent());
            if score == 0.0 {
                return Some(layout);
            }
            let is_sound = faults.overlapping_states + faults.edges_through_states == 0;
            if is_sound && best.as_ref().is_none_or(|(least, _)| score < *least) {
                best = Some((score, layout));
            }
        }
        best.map(|(_, layout)| layout)
    }
}
