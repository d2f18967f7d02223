use automata_document::text::shortened;
use automata_document::{Drawing, DrawnState, Edge, Note, label};

use crate::curve::Path;
use crate::routing::{self, Effort};
use crate::type_metrics::{self as metrics, LABEL_SIZE, LONG_NAME_SIZE, NAME_SIZE, NOTE_LINE};
use crate::{Curve, Point, Rect, labels};

pub const RADIUS: f64 = 28.0;
const START_ARROW: f64 = 38.0;
const LONGEST_TEXT: usize = 60;

/// How labels are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lettering {
    pub empty_word: char,
    /// Whether symbols are finished texts, such as regexes, that need no quotes.
    pub verbatim: bool,
}

impl Lettering {
    pub fn new(empty_word: char) -> Self {
        Self { empty_word, verbatim: false }
    }

    pub(crate) fn labels(self, drawing: &Drawing) -> Vec<String> {
        let long = drawing.long_symbols();
        let print = |edge: &Edge| {
            if self.verbatim { edge.words.concat().concat() } else { label::print(&edge.words, &long, self.empty_word) }
        };
        drawing.edges.iter().map(print).collect()
    }
}

/// Where everything in a drawing is. Its lists match the drawing's, index for index.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub states: Vec<StateShape>,
    pub edges: Vec<EdgeShape>,
    pub notes: Vec<NoteShape>,
}

/// A circle, drawn out sideways for a long name.
#[derive(Clone, Debug, PartialEq)]
pub struct StateShape {
    pub name: String,
    pub caption: String,
    pub center: Point,
    /// Half the length of its straight sides.
    pub reach: f64,
    pub font_size: f64,
    pub accepting: bool,
    /// Where the start arrow comes from, in degrees.
    pub start: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct EdgeShape {
    pub from: usize,
    pub to: usize,
    /// As [`Edge::bend`], whether the user chose it or not.
    pub bend: f64,
    pub curve: Curve,
    pub(crate) path: Path,
    pub label: String,
    pub label_box: Rect,
    /// How far along the edge its label stands, and whether on the left.
    pub label_spot: (f64, bool),
}

#[derive(Clone, Debug, PartialEq)]
pub struct NoteShape {
    pub lines: Vec<String>,
    pub bounds: Rect,
}

/// A name or label as a picture shows it.
pub(crate) fn clipped(text: &str) -> String {
    shortened(text, LONGEST_TEXT)
}

impl StateShape {
    pub fn new(state: &DrawnState) -> Self {
        let width = metrics::name_width(&clipped(&state.name));
        let font_size = if width * NAME_SIZE <= 42.0 { NAME_SIZE } else { LONG_NAME_SIZE };
        let reach = (width * font_size / 2.0 - 20.5).max(0.0).ceil();
        Self {
            name: state.name.clone(),
            caption: state.caption.clone(),
            center: state.at.unwrap_or_default().into(),
            reach: if reach > 0.0 { reach + 4.0 } else { 0.0 },
            font_size,
            accepting: state.accepting,
            start: state.initial.then(|| f64::from(state.start_angle.unwrap_or(180))),
        }
    }

    pub(crate) fn spine(&self) -> Rect {
        Rect::around(self.center, Point::new(self.reach, 0.0))
    }

    pub fn bounds(&self) -> Rect {
        self.spine().grown(RADIUS)
    }

    /// From its outline; negative inside.
    pub fn distance(&self, point: Point) -> f64 {
        self.gap(Rect::spanning(point, point))
    }

    pub(crate) fn gap(&self, rect: Rect) -> f64 {
        self.spine().gap(rect) - RADIUS
    }

    /// The point of its outline that faces this way.
    pub fn rim(&self, direction: Point) -> Point {
        let side = if direction.x.abs() > 0.3 { direction.x.signum() } else { 0.0 };
        self.center + Point::new(side * self.reach, 0.0) + direction * RADIUS
    }

    pub fn start_arrow(&self) -> Option<Curve> {
        let direction = Point::towards(self.start?.to_radians());
        Some(Curve::Line { start: self.rim(direction) + direction * START_ARROW, end: self.rim(direction) })
    }

    pub fn caption_box(&self) -> Option<Rect> {
        let half = || Point::new(metrics::note_width(&clipped(&self.caption)) / 2.0, 9.0);
        (!self.caption.is_empty()).then(|| Rect::around(self.center + Point::new(0.0, RADIUS + 13.0), half()))
    }
}

impl EdgeShape {
    pub(crate) fn new(states: &[StateShape], from: usize, to: usize, bend: f64, label: String) -> Self {
        let curve = Self::curve(states, from, to, bend);
        let half = Point::new(metrics::width(&clipped(&label)) * LABEL_SIZE / 2.0 + 1.0, 9.5);
        let label_box = Rect::around(Point::default(), half);
        Self { from, to, bend, curve, path: Path::new(&curve), label, label_box, label_spot: (0.5, true) }
    }

    pub(crate) fn curve(states: &[StateShape], from: usize, to: usize, bend: f64) -> Curve {
        if from == to { Curve::looping(&states[from], bend) } else { Curve::between(&states[from], &states[to], bend) }
    }

    pub(crate) fn set_bend(&mut self, states: &[StateShape], bend: f64) {
        self.bend = bend;
        self.curve = Self::curve(states, self.from, self.to, bend);
        self.path = Path::new(&self.curve);
    }

    pub fn is_loop(&self) -> bool {
        self.from == self.to
    }

    pub fn bounds(&self) -> Rect {
        self.path.bounds.joined(self.label_box)
    }
}

impl NoteShape {
    pub(crate) fn new(note: &Note) -> Self {
        let mut lines: Vec<String> = Vec::new();
        for paragraph in note.text.split('\n') {
            lines.push(String::new());
            for word in paragraph.split_inclusive(' ') {
                match lines
                    .last_mut()
                    .filter(|line| line.is_empty() || metrics::note_width(line) + metrics::note_width(word) < 340.0)
                {
                    Some(line) => line.push_str(word),
                    None => lines.push(word.into()),
                }
            }
        }
        let width = lines.iter().map(|line| metrics::note_width(line)).fold(24.0, f64::max);
        let size = Point::new(width + 20.0, lines.len() as f64 * NOTE_LINE + 14.0);
        Self { lines, bounds: Rect { min: note.at.into(), max: Point::from(note.at) + size } }
    }
}

impl Scene {
    /// Edges without a bend of their own keep clear of states, and labels of everything.
    pub fn new(drawing: &Drawing, lettering: Lettering) -> Self {
        Self::routed(drawing, lettering.labels(drawing), Effort::AvoidStates)
    }

    pub(crate) fn routed(drawing: &Drawing, labels: Vec<String>, effort: Effort) -> Self {
        let states: Vec<StateShape> = drawing.states.iter().map(StateShape::new).collect();
        let bends = routing::first_bends(drawing, &states);
        let edges = drawing.edges.iter().zip(labels).zip(bends);
        let edges =
            edges.map(|((edge, label), bend)| EdgeShape::new(&states, edge.from, edge.to, bend, label)).collect();
        let mut scene = Self { states, edges, notes: drawing.notes.iter().map(NoteShape::new).collect() };
        // Both look at every pair of things, which in a larger drawing would make dragging stutter.
        let is_small = scene.states.len() <= 120 && scene.edges.len() <= 240;
        if is_small {
            routing::route(&mut scene, drawing, effort);
        }
        labels::place(&mut scene, is_small);
        scene
    }

    pub fn bounds(&self) -> Option<Rect> {
        let arrows = self.states.iter().filter_map(StateShape::start_arrow).map(|arrow| Path::new(&arrow).bounds);
        let states =
            self.states.iter().map(StateShape::bounds).chain(self.states.iter().filter_map(StateShape::caption_box));
        states
            .chain(arrows)
            .chain(self.edges.iter().map(EdgeShape::bounds))
            .chain(self.notes.iter().map(|note| note.bounds))
            .reduce(Rect::joined)
    }
}
