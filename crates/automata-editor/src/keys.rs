//! The canvas's keys.

use automata_diagram::Point;

use crate::gestures::Gesture;
use crate::{Command, Editor, Thing};

const NUDGE: f64 = 10.0;

/// A key press, written as in [`SHORTCUTS`]: `Ctrl+Shift+Z`. Ctrl stands for ⌘ too.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Key(pub String);

/// The first for each command is the one that menus show.
pub const SHORTCUTS: [(&str, Command); 21] = [
    ("+", Command::AddState),
    ("Insert", Command::AddState),
    (">", Command::AddTransition),
    ("Space", Command::ToggleAccepting),
    ("Shift+Space", Command::ToggleInitial),
    ("Enter", Command::EditText),
    ("F2", Command::EditText),
    ("Delete", Command::Delete),
    ("Backspace", Command::Delete),
    ("Ctrl+C", Command::Copy),
    ("Ctrl+X", Command::Cut),
    ("Ctrl+D", Command::Duplicate),
    ("Ctrl+A", Command::SelectAll),
    ("Ctrl+Z", Command::Undo),
    ("Ctrl+Shift+Z", Command::Redo),
    ("Ctrl+Y", Command::Redo),
    ("Home", Command::Fit),
    ("Shift+F10", Command::Menu),
    ("ContextMenu", Command::Menu),
    ("Escape", Command::Escape),
    ("Ctrl+Enter", Command::AddLoop),
];

impl Key {
    /// `name` is the browser's name for the key.
    pub fn new(name: &str, ctrl: bool, shift: bool) -> Self {
        let is_character = name.chars().count() == 1 && name != " ";
        let name = if name == " " {
            "Space".into()
        } else if is_character && ctrl {
            name.to_uppercase()
        } else {
            name.to_owned()
        };
        // Shift is how + and > are typed, so there it says nothing.
        Self(format!(
            "{}{}{name}",
            if ctrl { "Ctrl+" } else { "" },
            if shift && (ctrl || !is_character) { "Shift+" } else { "" }
        ))
    }

    pub fn command(&self) -> Option<Command> {
        SHORTCUTS.iter().find(|(keys, _)| *keys == self.0).map(|(_, command)| *command)
    }

    fn direction(&self) -> Option<Point> {
        let arrows =
            [("ArrowLeft", -1.0, 0.0), ("ArrowRight", 1.0, 0.0), ("ArrowUp", 0.0, -1.0), ("ArrowDown", 0.0, 1.0)];
        arrows
            .into_iter()
            .find(|(name, ..)| self.0.trim_start_matches("Shift+") == *name)
            .map(|(_, x, y)| Point::new(x, y))
    }
}

/// Says which keys the canvas acts on just now. Any other is left to the browser, and so may become typed text.
#[derive(Clone, Copy, Debug)]
pub struct KeyFilter {
    typing: Option<Thing>,
    selected: Option<Thing>,
}

impl KeyFilter {
    pub fn takes(self, key: &Key) -> bool {
        match (self.typing, key.0.as_str()) {
            (Some(thing), "Shift+Enter") => !matches!(thing, Thing::Note(_)),
            (Some(_), name) => name == "Enter" || name == "Escape",
            (None, "+" | ">") if matches!(self.selected, Some(Thing::Edge(_) | Thing::Note(_))) => false,
            (None, name) => {
                key.command().is_some() || key.direction().is_some() || ["PageDown", "PageUp"].contains(&name)
            }
        }
    }
}

impl Editor {
    pub fn key_filter(&self) -> KeyFilter {
        KeyFilter { typing: self.typing.as_ref().map(|typing| typing.thing), selected: self.selection.only() }
    }

    pub(crate) fn key(&mut self, key: &Key) {
        if !self.key_filter().takes(key) {
            return;
        }
        match (key.command(), &self.gesture) {
            (command, _) if self.typing.is_some() && command != Some(Command::Escape) => self.finish_typing(),
            (Some(Command::EditText), &Gesture::Aiming { from }) => {
                self.gesture = Gesture::None;
                self.begin_transition(from, self.selection.only_state().unwrap_or(from), false);
            }
            (Some(command), _) => self.run(command),
            (None, gesture) => {
                if !matches!(gesture, Gesture::Aiming { .. }) || key.0.starts_with("Shift+") {
                    self.interrupt();
                }
                match key.direction() {
                    Some(direction) if key.0.starts_with("Shift+") => self.nudge(direction),
                    Some(direction) => self.go_towards(direction),
                    None => self.go_on(key.0 == "PageDown"),
                }
            }
        }
    }

    fn go_to(&mut self, thing: Option<Thing>) {
        match thing {
            Some(thing) => {
                self.hover = None;
                self.select(thing);
                self.camera.reveal(thing.center(self.scene()));
            }
            None => self.announce(if self.scene().states.is_empty() {
                "The drawing is empty. Press plus to add a state."
            } else {
                "No state lies that way."
            }),
        }
    }

    /// Selects the nearest state that way, or with nothing selected the initial one.
    fn go_towards(&mut self, direction: Point) {
        let scene = self.scene();
        let states = scene.states.iter().enumerate();
        let next = match self.selection.things().next().map(|thing| thing.center(scene)) {
            None => states.min_by_key(|(_, state)| state.start.is_none()),
            Some(here) => {
                let cost = |way: Point| way.dot(direction) + 2.0 * way.dot(direction.left()).abs();
                states
                    .filter(|(_, state)| (state.center - here).dot(direction) > 1.0)
                    .min_by(|a, b| cost(a.1.center - here).total_cmp(&cost(b.1.center - here)))
            }
        };
        self.go_to(next.map(|(state, _)| Thing::State(state)));
    }

    /// Goes through everything in turn: each state, then the transitions out of it.
    fn go_on(&mut self, forwards: bool) {
        let is_aiming = matches!(self.gesture, Gesture::Aiming { .. });
        let mut things: Vec<Thing> =
            Thing::all(self.scene()).filter(|thing| !is_aiming || matches!(thing, Thing::State(_))).collect();
        things.sort_by_key(|&thing| match thing {
            Thing::State(state) => state,
            Thing::Edge(edge) => self.scene().edges[edge].from,
            Thing::Note(_) => usize::MAX,
        });
        if !forwards {
            things.reverse();
        }
        let here = things.iter().position(|&thing| self.selection.contains(thing));
        self.go_to(here.and_then(|here| things.get(here + 1)).or(things.first()).copied());
    }

    /// Moves what is selected, bends a selected edge, or with no selection pans.
    fn nudge(&mut self, direction: Point) {
        let (selection, original, scene) = (self.selection.clone(), self.drawing().clone(), self.scene().clone());
        match selection.only() {
            _ if selection.is_empty() || !self.is_editable() => self.camera.pan(direction * (-5.0 * NUDGE)),
            Some(Thing::Edge(edge)) => {
                let shape = &scene.edges[edge];
                let outwards = direction.dot(shape.curve.direction(0.5).left());
                let bend = if shape.is_loop() {
                    direction.angle().to_degrees()
                } else {
                    shape.bend + NUDGE * outwards.round()
                };
                self.change(|drawing| drawing.edges[edge].bend = Some(Point::new(bend, 0.0).place()[0]));
            }
            _ => _ = self.change(|drawing| selection.shift(drawing, &original, direction * NUDGE)),
        }
        self.history.commit(Some(format!("nudge {:?}", selection.0)));
    }
}
