use automata_document::Drawing;

use super::grid::{self, Memory};
use super::rating::Rater;
use super::{ring, thompson};
use crate::{Lettering, NoteShape, Room};

/// The drawing itself, or if some state has no place, the drawing laid out.
pub fn placed(drawing: Drawing, lettering: Lettering) -> Drawing {
    if drawing.is_placed() { drawing } else { lay_out(&drawing, lettering) }
}

/// With all the room that it wants.
pub fn lay_out(drawing: &Drawing, lettering: Lettering) -> Drawing {
    arrange(drawing, &Rater::new(drawing, lettering, None), &mut Memory::default())
}

/// In a shape that keeps its names legible in this room, if one is found. The same arguments give the same layout.
pub fn lay_out_to_fit(drawing: &Drawing, lettering: Lettering, room: Room, memory: &mut Memory) -> Drawing {
    arrange(drawing, &Rater::new(drawing, lettering, Some(room)), memory)
}

fn arrange(drawing: &Drawing, rater: &Rater, memory: &mut Memory) -> Drawing {
    let bare = without_arrangement(drawing);
    let mut arranged = rater.first_good(thompson::layouts(&bare)).unwrap_or_else(|| ring_or_grid(&bare, rater, memory));
    arranged.notes.clone_from(&drawing.notes);
    put_notes_above(&mut arranged);
    arranged
}

/// A ring gives way only to a grid that is legible where the ring is not.
fn ring_or_grid(drawing: &Drawing, rater: &Rater, memory: &mut Memory) -> Drawing {
    match rater.first_good(ring::layouts(drawing)) {
        Some(ring) if rater.is_legible(&ring) => ring,
        ring => {
            let on_grid = grid::lay_out(drawing, rater, memory);
            ring.filter(|_| !rater.is_legible(&on_grid)).unwrap_or(on_grid)
        }
    }
}

fn without_arrangement(drawing: &Drawing) -> Drawing {
    let mut bare = Drawing { notes: Vec::new(), ..drawing.clone() };
    for state in &mut bare.states {
        state.start_angle = None;
    }
    for edge in &mut bare.edges {
        edge.bend = None;
    }
    bare
}

/// One under another, where they cover nothing.
fn put_notes_above(drawing: &mut Drawing) {
    let mut bottom = drawing.states.iter().filter_map(|state| state.at).map(|at| at[1]).min().unwrap_or(0) - 130;
    for note in drawing.notes.iter_mut().rev() {
        bottom -= NoteShape::new(note).bounds.size().y as i32 + 10;
        note.at = [-28, bottom];
    }
}
