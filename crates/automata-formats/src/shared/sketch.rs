//! An automaton in a picture whose tool knows nothing of automata, so that people's habits give it its meaning.

use automata_document::{Document, DrawnState};
use automata_messages::{excerpt, msg};
use automata_notation::label;
use automata_vocabulary::reading::{Drawn, Harmless, Role};

pub(crate) use super::arrows::Arrow;
use super::arrows::{check_kind, free_label, our_label};
use super::import::Import;
use super::marks::Marks;
use super::symbols::{self, Label};
use super::vocabulary::Part;
use crate::context::Context;
use crate::whereabouts::{Whereabouts, on_line};
use crate::{OtherKind, ReadError};

/// What people call the node that only holds the start arrow.
const START_NAMES: [&str; 13] =
    ["", "start", "starting", "init", "initial", "qi", "begin", "entry", "hidden", "dummy", "fake", "null", "secret"];
/// A node at which all branches must accept.
const AND_NAMES: [&str; 4] = ["&", "∧", "∀", "AND"];
const END_NAMES: [&str; 6] = ["", "end", "accept", "accepted", "final", "exit"];

pub(crate) struct Node {
    pub(crate) state: DrawnState,
    pub(crate) look: Look,
    pub(crate) line: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Look {
    Outlined,
    /// Its text stands without an outline.
    Text,
    /// It is drawn as a dot, or not at all.
    Unseen,
}

impl Node {
    /// The far end of an arrow that only marks a state.
    pub(crate) fn unseen() -> Self {
        Self { state: DrawnState::default(), look: Look::Unseen, line: None }
    }

    /// Whether its name is one of these, with any number or sign around it.
    fn is_called(&self, names: &[&str]) -> bool {
        let name = self.state.name.to_lowercase();
        let name = name.trim_matches(|next: char| !next.is_alphabetic() && !name.starts_with(char::is_numeric));
        names.contains(&name.split(['_', ' ']).next().unwrap_or_default())
    }
}

#[derive(Default)]
pub(crate) struct Sketch {
    pub(crate) title: String,
    pub(crate) nodes: Vec<Node>,
    pub(crate) arrows: Vec<Arrow>,
    /// Only our own pictures declare one, and nothing in those is guessed.
    pub(crate) alphabet: Option<Vec<String>>,
    /// The node to take for the start if nothing marks one.
    pub(crate) likely_start: Option<usize>,
    /// How far to spread it.
    pub(crate) scale: Option<f64>,
}

/// The alphabet that our own pictures give in a comment, where their labels alone would leave a doubt.
pub(crate) fn declared_symbols(text: &str, comment: &str) -> Option<Vec<String>> {
    let symbols = text
        .lines()
        .find_map(|line| line.trim_start().strip_prefix(comment)?.trim_start().strip_prefix(label::SYMBOLS_CAPTION))?;
    Some(label::parse_alphabet(symbols))
}

#[derive(Clone, Copy, Default)]
struct Ends {
    incoming: usize,
    outgoing: usize,
    reading: usize,
}

impl Sketch {
    pub(crate) fn finish(self, context: &mut Context) -> Result<Document, ReadError> {
        self.finish_with(Import::default(), context)
    }

    pub(crate) fn finish_with(self, mut import: Import, context: &mut Context) -> Result<Document, ReadError> {
        let states = self.add_states(&mut import, context)?;
        self.add_marks(&states, &mut import, context);
        let between_states = |arrow: Arrow| Some(Arrow { from: states[arrow.from]?, to: states[arrow.to]?, ..arrow });
        let moves: Vec<Arrow> = self.arrows.into_iter().filter_map(between_states).collect();
        let labels = match &self.alphabet {
            Some(alphabet) => moves.iter().map(|arrow| our_label(arrow, alphabet, context)).collect(),
            None => {
                check_kind(&moves)?;
                let mut labels: Vec<Label> = moves.iter().map(|arrow| free_label(arrow, context)).collect();
                symbols::settle(&mut labels, &[], context)?;
                import.guess_start(self.likely_start.and_then(|node| states[node]), context);
                import.check_accepting(context);
                labels
            }
        };
        for (arrow, label) in moves.iter().zip(labels) {
            if let Whereabouts::Line(line) = arrow.at {
                context.drew(line, Role::Transitions, Drawn::Edge(arrow.from, arrow.to));
            }
            import.connect(arrow.from, label.words, arrow.to, arrow.bend)?;
        }
        import.declare(self.alphabet.unwrap_or_default());
        if let Some(factor) = self.scale {
            import.scale(factor);
        }
        Ok(import.finish(&self.title, context))
    }

    /// Gives each node's state. One that only holds the far end of a start arrow, an exit arrow or a remark's line has none.
    fn add_states(&self, import: &mut Import, context: &mut Context) -> Result<Vec<Option<usize>>, ReadError> {
        let mut ends = vec![Ends::default(); self.nodes.len()];
        for arrow in &self.arrows {
            ends[arrow.from].outgoing += 1;
            ends[arrow.to].incoming += 1;
            for end in [arrow.from, arrow.to] {
                ends[end].reading += usize::from(!arrow.is_pointer());
            }
        }
        let is_foreign = self.alphabet.is_none();
        let add = |(node, ends): (&Node, Ends)| {
            let Node { state, look, line } = node;
            let is_called = |names: &[&str]| is_foreign && node.is_called(names) && !state.initial;
            let holds_start = ends.incoming == 0 && ends.outgoing > 0 && is_called(&START_NAMES);
            let holds_exit = ends.outgoing == 0 && ends.incoming > 0 && is_called(&END_NAMES) && !state.accepting;
            let is_end = *look == Look::Text || (*look == Look::Unseen && (ends.incoming == 0 || ends.outgoing == 0));
            if ends.reading == 0 && (holds_start || holds_exit || is_end) {
                return Ok(None);
            } else if is_foreign && ends.outgoing > 1 && AND_NAMES.contains(&state.name.trim()) {
                return Err(OtherKind::Alternating.into());
            } else if *look != Look::Outlined {
                context.assume("unseen", &[], || msg!("reader-picture-no-outline", node = excerpt(&state.name)));
            }
            let mut state = state.clone();
            // A star in a name is rather a regex's.
            if is_foreign && !state.name.ends_with('*') {
                let (marks, name) = Marks::split(&state.name);
                if marks.any() && !name.is_empty() {
                    state.name = name.into();
                    marks.put_on(&mut state);
                }
            }
            let number = import.add_numbered_state(state);
            if let Some(line) = line {
                context.drew(*line, Role::States, Drawn::State(number));
            }
            Ok(Some(number))
        };
        self.nodes.iter().zip(ends).map(add).collect()
    }

    /// An arrow from nowhere marks the start, and one to nowhere an accepting state. One from or to a text of other words
    /// does so only where nothing else does, since the text may be a remark.
    fn add_marks(&self, states: &[Option<usize>], import: &mut Import, context: &mut Context) {
        let mut pointers = Vec::new();
        for arrow in &self.arrows {
            let (part, state, far, names) = match (states[arrow.from], states[arrow.to]) {
                (None, Some(to)) => (Part::Initial, to, &self.nodes[arrow.from], &START_NAMES[..]),
                (Some(from), None) => (Part::Accepting, from, &self.nodes[arrow.to], &END_NAMES[..]),
                _ => continue,
            };
            let is_worded = far.look == Look::Text && !far.is_called(names) && arrow.label.trim().is_empty();
            pointers.push((is_worded, part, state, far, arrow));
        }
        pointers.sort_by_key(|&(is_worded, ..)| is_worded);
        let mut marked_before = None;
        for (is_worded, part, state, far, arrow) in pointers {
            let Whereabouts::Line(line) = arrow.at else { continue };
            let all =
                |import: &Import| import.drawing().states.iter().map(Marks::of).fold(Marks::default(), Marks::with);
            let is_marked = is_worded && marked_before.get_or_insert_with(|| all(import)).has(part);
            let node = || excerpt(&far.state.name);
            if is_worded && (is_marked || arrow.is_faint) {
                context.pass(line, Harmless::Comment);
                import.add_note(&far.state.name, far.state.at.filter(|_| far.look == Look::Text));
                if !arrow.is_faint && !Marks::of(import.state(state)).has(part) {
                    context.assume("remark", &[], || on_line(line, msg!("reader-picture-remark-arrow", node = node())));
                }
                continue;
            } else if is_worded && part == Part::Accepting {
                context.assume("exit", &[], || on_line(line, msg!("reader-picture-exit-arrow", node = node())));
            }
            Marks { initial: part == Part::Initial, accepting: part == Part::Accepting }.put_on(import.state(state));
            context.drew(line, part.role(), Drawn::State(state));
        }
    }
}
