use automata_document::Note;

use crate::type_metrics::{self as metrics, NOTE_LINE};
use crate::{Point, Rect};

/// Lines wrap at this many pixels.
const WIDEST_LINE: f64 = 340.0;

#[derive(Clone, Debug, PartialEq)]
pub struct NoteShape {
    pub lines: Vec<String>,
    pub bounds: Rect,
}

impl NoteShape {
    pub(crate) fn new(note: &Note) -> Self {
        let mut lines: Vec<String> = Vec::new();
        for paragraph in note.text.split('\n') {
            let mut line = String::new();
            for word in paragraph.split_inclusive(' ') {
                if !line.is_empty() && metrics::note_width(&line) + metrics::note_width(word) >= WIDEST_LINE {
                    lines.push(std::mem::take(&mut line));
                }
                line.push_str(word);
            }
            lines.push(line);
        }
        let width = lines.iter().map(|line| metrics::note_width(line)).fold(24.0, f64::max);
        let size = Point::new(width + 20.0, lines.len() as f64 * NOTE_LINE + 14.0);
        Self { lines, bounds: Rect { min: note.at.into(), max: Point::from(note.at) + size } }
    }
}
