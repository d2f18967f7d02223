//! What hand-ins are graded against.

use automata_document::{Document, Id};

/// What rulings go by in a class that is graded against an item and not a sheet.
pub const SOLUTION: &str = "solution";

/// The exercise that a file with a single answer is known to be for: the chosen one, or the only one that takes it.
pub fn lone_exercise(document: &Document) -> Option<Id> {
    let parts = document.parts();
    let takers: Vec<&Id> =
        parts.iter().filter(|part| part.exercise.answer.is_built()).map(|part| &part.exercise.id).collect();
    let chosen = document.sheet.as_ref()?.lone_files.as_ref().filter(|chosen| takers.contains(chosen));
    chosen.or(takers.first().copied().filter(|_| takers.len() == 1)).cloned()
}
