//! What every reader of another tool's drawing does.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::read::{Context, ReadError, Reading, too_many_moves};
use automata_document::text::{self, excerpt};
use automata_document::{Document, DrawingBuilder, DrawnState, Note, Place, Word, label, limits};

/// A drawing whose states are known by the file's own ids.
#[derive(Default)]
pub(crate) struct Import {
    pub(crate) builder: DrawingBuilder,
    numbers: FxHashMap<String, usize>,
    /// The first state that looks like each [leveled](text::leveled) name.
    look_alikes: FxHashMap<String, usize>,
}

/// A position, unless it is absurd.
pub(crate) fn place(x: f64, y: f64) -> Option<Place> {
    let is_near = |coordinate: f64| coordinate.abs() < f64::from(limits::COORDINATE / 8);
    (is_near(x) && is_near(y)).then_some([x.round() as i32, y.round() as i32])
}

impl Import {
    pub(crate) fn add_state(&mut self, id: &str, mut state: DrawnState) -> Result<usize, String> {
        state.name = text::composed(&state.name);
        let number = self.builder.add_state(state);
        self.look_alikes.entry(text::leveled(id)).or_insert(number);
        match self.numbers.insert(id.into(), number) {
            Some(_) => Err(format!("there are two states {}", excerpt(id))),
            None => Ok(number),
        }
    }

    pub(crate) fn number(&self, id: &str) -> Result<usize, String> {
        self.numbers
            .get(id)
            .or_else(|| self.look_alikes.get(&text::leveled(id)))
            .copied()
            .ok_or_else(|| format!("there is no state {}", excerpt(id)))
    }

    /// The state of this name, which is added if it is new.
    pub(crate) fn named(&mut self, name: &str) -> usize {
        let new = || DrawnState { name: name.into(), ..DrawnState::default() };
        self.number(name).or_else(|_| self.add_state(name, new())).expect("a name that is not known is new")
    }

    pub(crate) fn state(&mut self, number: usize) -> &mut DrawnState {
        &mut self.builder.drawing.states[number]
    }

    pub(crate) fn connect(
        &mut self,
        from: usize,
        words: Vec<Word>,
        to: usize,
        bend: Option<i32>,
    ) -> Result<(), ReadError> {
        for word in words {
            let edge = self.builder.add_move(from, word, to);
            edge.bend = edge.bend.or(bend);
        }
        if self.builder.move_count > limits::DRAWN_MOVES { Err(too_many_moves()) } else { Ok(()) }
    }

    pub(crate) fn add_note(&mut self, text: &str, at: Option<Place>) {
        if !text.trim().is_empty() {
            self.builder.drawing.notes.push(Note { text: text.trim().into(), at: at.unwrap_or_default() });
        }
    }

    /// Spreads the drawing, because our states are larger than the other tool's.
    pub(crate) fn scale(&mut self, factor: f64) {
        let scaled = |length: i32| (f64::from(length) * factor).round() as i32;
        let drawing = &mut self.builder.drawing;
        let places = drawing.states.iter_mut().filter_map(|state| state.at.as_mut());
        places.chain(drawing.notes.iter_mut().map(|note| &mut note.at)).for_each(|at| *at = at.map(scaled));
        drawing.edges.iter_mut().filter(|edge| edge.from != edge.to).for_each(|edge| edge.bend = edge.bend.map(scaled));
    }

    pub(crate) fn finish(self, title: &str, context: &mut Context) -> Document {
        let mut drawing = self.builder.build();
        let places: FxHashSet<_> = drawing.states.iter().map(|state| state.at).collect();
        if places.contains(&None) || (places.len() == 1 && drawing.states.len() > 1) {
            drawing.states.iter_mut().for_each(|state| state.at = None);
            drawing.edges.iter_mut().for_each(|edge| edge.bend = None);
        }
        if !drawing.states.iter().any(|state| state.initial) {
            context.notice("start", &[], || "no state is marked as initial, so no word is accepted".into());
        }
        let mut names = FxHashSet::default();
        for state in
            drawing.states.iter().filter(|state| !state.name.is_empty() && !names.insert(text::leveled(&state.name)))
        {
            context.notice("namesake", &[], || {
                format!("two states are called {}; they are kept apart", excerpt(&state.name))
            });
        }
        let declared = std::mem::take(&mut drawing.alphabet);
        let used = drawing.symbols();
        let unused =
            declared.iter().filter(|name| !name.is_empty() && !used.contains(name.as_str())).cloned().collect();
        drawing.alphabet = unused;
        Document { title: title.trim().into(), ..Document::of(drawing.into()) }
    }
}

/// A label from a tool that gives labels no meaning, so that ours applies.
pub(crate) fn free_label(
    text: &str,
    long: &[String],
    place: impl FnOnce() -> String,
    context: &mut Context,
) -> Vec<Word> {
    if !text.is_empty() && text.trim().is_empty() && text::is_one_character(text) {
        return vec![vec![text.into()]];
    }
    let words = label::parse(text, long);
    if context.prefers(Reading::WholeLabels) {
        return words.into_iter().map(|word| if word.is_empty() { word } else { vec![word.concat()] }).collect();
    }
    if words.iter().any(|word| word.len() > 1) {
        context.notice("long label", &[Reading::WholeLabels], || {
            format!(
                "{}: the label {} was read as {}",
                place(),
                excerpt(text),
                text::shortened(&label::describe(&words), 80)
            )
        });
    }
    words
}
