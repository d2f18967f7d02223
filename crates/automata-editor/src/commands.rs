//! What menus, buttons and shortcuts can ask of the canvas.

use automata_diagram::{Point, Rect};
use automata_document::text::{Distinct, counted};
use automata_document::{Document, Drawing, DrawnState, Note, json};

use crate::gestures::Gesture;
use crate::placing::{add_state, free_spot, spot_after};
use crate::{Editor, Effect, Selection, Thing};

/// The title that marks a document on the clipboard as a part of a drawing.
pub const CLIPBOARD_TITLE: &str = "Copied states";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    /// Waits for a click.
    PlaceState,
    AddState,
    AddNote,
    AddTransition,
    AddLoop,
    ToggleAccepting,
    ToggleInitial,
    EditText,
    Straighten,
    Delete,
    Copy,
    Cut,
    Paste,
    Duplicate,
    SelectAll,
    Undo,
    Redo,
    Tidy,
    Fit,
    ZoomIn,
    ZoomOut,
    ActualSize,
    Menu,
    Escape,
}

use Command::*;

impl Command {
    pub const ALL: [Self; 24] = [
        PlaceState,
        AddState,
        AddNote,
        AddTransition,
        AddLoop,
        ToggleAccepting,
        ToggleInitial,
        EditText,
        Straighten,
        Delete,
        Copy,
        Cut,
        Paste,
        Duplicate,
        SelectAll,
        Undo,
        Redo,
        Tidy,
        Fit,
        ZoomIn,
        ZoomOut,
        ActualSize,
        Menu,
        Escape,
    ];

    pub fn label(self) -> &'static str {
        match self {
            PlaceState | AddState => "Add a state",
            AddNote => "Add a note",
            AddTransition => "Add a transition",
            AddLoop => "Add a loop",
            ToggleAccepting => "Accepting",
            ToggleInitial => "Initial",
            EditText => "Edit the text",
            Straighten => "Reset the curve",
            Delete => "Delete",
            Copy => "Copy",
            Cut => "Cut",
            Paste => "Paste",
            Duplicate => "Duplicate",
            SelectAll => "Select all",
            Undo => "Undo",
            Redo => "Redo",
            Tidy => "Tidy",
            Fit => "Fit",
            ZoomIn => "Zoom in",
            ZoomOut => "Zoom out",
            ActualSize => "Actual size",
            Menu => "Open the menu",
            Escape => "Cancel, or select nothing",
        }
    }
}

impl Editor {
    pub fn can(&self, command: Command) -> bool {
        let (selection, is_editable) = (&self.selection, self.is_editable());
        let has_body = selection.things().any(|thing| !matches!(thing, Thing::Edge(_)));
        match command {
            Undo => self.history.can_undo(),
            Redo => self.history.can_redo(),
            Fit | ZoomIn | ZoomOut | ActualSize | Menu | Escape | SelectAll => true,
            Copy => has_body,
            _ if !is_editable => false,
            PlaceState | AddState | AddNote => true,
            AddTransition | AddLoop => selection.only_state().is_some(),
            ToggleAccepting | ToggleInitial => selection.states().next().is_some(),
            EditText => selection.only().is_some(),
            Straighten => selection.edges().any(|edge| self.drawing().edges[edge].bend.is_some()),
            Delete => !selection.is_empty(),
            Cut | Duplicate => has_body,
            Paste => self.clipboard.is_some(),
            Tidy => !self.drawing().states.is_empty(),
        }
    }

    /// Whether a command that toggles is on.
    pub fn is_on(&self, command: Command) -> Option<bool> {
        let all = |is: fn(&DrawnState) -> bool| self.selection.states().all(|state| is(&self.drawing().states[state]));
        match command {
            ToggleAccepting => Some(all(|state| state.accepting)),
            ToggleInitial => Some(all(|state| state.initial)),
            PlaceState => Some(matches!(self.gesture, Gesture::Placing)),
            _ => None,
        }
    }

    /// The context menu for what is selected.
    pub fn menu_commands(&self) -> Vec<Command> {
        let offered: &[Command] = match self.selection.is_empty() {
            true => &[AddState, AddNote, Paste, SelectAll, Tidy, Fit],
            false => &[
                ToggleAccepting,
                ToggleInitial,
                EditText,
                AddTransition,
                AddLoop,
                Straighten,
                Cut,
                Copy,
                Duplicate,
                Delete,
            ],
        };
        offered.iter().copied().filter(|&command| self.can(command)).collect()
    }

    pub(crate) fn run(&mut self, command: Command) {
        if command == Escape {
            return self.escape();
        }
        let (spot, was_on) = (self.menu.map(|at| self.camera.to_drawing(at)), self.is_on(command) == Some(true));
        let aiming = if let Gesture::Aiming { from } = self.gesture { Some(from) } else { None };
        self.interrupt();
        if !self.can(command) {
            return;
        }
        let (selection, center) = (self.selection.clone(), self.camera.center());
        match command {
            PlaceState => self.gesture = if was_on { Gesture::None } else { Gesture::Placing },
            AddState => {
                let at = spot.map_or_else(
                    || spot_after(self.drawing(), aiming.or(selection.only_state()), center),
                    |spot| free_spot(self.drawing(), spot),
                );
                let Some(state) = self.change(|drawing| add_state(drawing, at)) else { return };
                self.select(Thing::State(state));
                self.camera.reveal(at.into());
                aiming.into_iter().for_each(|from| self.begin_transition(from, state, false));
            }
            AddNote => {
                let above = self.scene().bounds().map_or(center, |bounds| bounds.min - Point::new(0.0, 60.0));
                self.change(|drawing| {
                    drawing.notes.push(Note { text: String::new(), at: spot.unwrap_or(above).place() })
                });
                self.begin_typing(Thing::Note(self.drawing().notes.len() - 1));
            }
            AddTransition => {
                self.gesture = selection.only_state().map_or(Gesture::None, |from| Gesture::Aiming { from });
                self.announce("Choose the target with the arrow keys and press Enter, or press plus for a new state.");
            }
            AddLoop => selection.states().for_each(|state| self.begin_transition(state, state, false)),
            ToggleAccepting | ToggleInitial => {
                self.change(|drawing| {
                    for state in selection.states() {
                        let state = &mut drawing.states[state];
                        *if command == ToggleInitial { &mut state.initial } else { &mut state.accepting } = !was_on;
                    }
                });
                self.announce(format!("{}{}.", if was_on { "Not " } else { "Now " }, command.label().to_lowercase()));
            }
            EditText => selection.things().for_each(|thing| self.begin_typing(thing)),
            Straighten => _ = self.change(|drawing| selection.edges().for_each(|edge| drawing.edges[edge].bend = None)),
            Copy | Cut | Delete => self.copy_or_delete(command != Delete, command != Copy),
            Paste => self.clipboard.clone().into_iter().for_each(|part| self.insert(part, spot)),
            Duplicate => self.insert(selection.extract(self.drawing()), None),
            SelectAll => {
                self.selection = Selection::of_all(Thing::all(self.scene()));
                self.announce("Everything is selected.");
            }
            Undo | Redo => self.travel(command),
            Tidy => self.effects.push(Effect::Tidy(self.drawing().clone())),
            Fit => self.fit(),
            ZoomIn => self.camera.zoom_at(self.camera.size * 0.5, 1.25),
            ZoomOut => self.camera.zoom_at(self.camera.size * 0.5, 0.8),
            ActualSize => self.camera.zoom_at(self.camera.size * 0.5, 1.0 / self.camera.zoom),
            Menu => {
                self.menu = Some(
                    self.camera.to_screen(selection.things().next().map_or(center, |thing| thing.center(self.scene()))),
                )
            }
            Escape => {}
        }
        if self.typing.is_none() {
            self.history.commit(None);
        }
    }

    fn escape(&mut self) {
        if self.typing.is_some() {
            self.cancel_typing();
        } else if self.menu.is_none() && matches!(self.gesture, Gesture::None) {
            self.selection = Selection::default();
        } else {
            self.interrupt();
            self.announce("Cancelled.");
        }
    }

    fn travel(&mut self, command: Command) {
        let before = (self.document().view.item, self.document().items.len());
        if command == Undo {
            self.history.undo()
        } else {
            self.history.redo()
        }
        self.selection = Selection::default();
        if (self.document().view.item, self.document().items.len()) != before {
            self.forget_item();
        }
        self.announce(if command == Undo { "Undone." } else { "Redone." });
    }

    fn copy_or_delete(&mut self, copies: bool, deletes: bool) {
        if copies {
            let part = self.selection.extract(self.drawing());
            self.effects.push(Effect::Copy(json::write(&Document {
                title: CLIPBOARD_TITLE.into(),
                ..Document::of(part.clone().into())
            })));
            self.announce(format!("Copied {}.", counted(part.states.len(), "state")));
            self.clipboard = Some(part);
        }
        if deletes {
            let selection = std::mem::take(&mut self.selection);
            self.change(|drawing| selection.delete_from(drawing));
            self.announce("Deleted.");
        }
    }

    pub(crate) fn paste(&mut self, part: Drawing) {
        self.interrupt();
        if self.is_editable() {
            self.insert(part, None);
            self.history.commit(None);
        } else {
            self.edit(crate::Edit::AddItems(vec![part.into()]));
        }
    }

    /// Adds a part to the drawing, at a spot or else where it covers nothing, and selects it.
    fn insert(&mut self, part: Drawing, spot: Option<Point>) {
        let places: Vec<Point> = part
            .states
            .iter()
            .filter_map(|state| state.at)
            .chain(part.notes.iter().map(|note| note.at))
            .map(Point::from)
            .collect();
        let Some(&first) = places.first() else { return };
        let is_in_view = Rect::spanning(Point::default(), self.camera.size).contains(self.camera.to_screen(first));
        let start = spot.or((!is_in_view).then(|| self.camera.center())).map_or(Point::default(), |spot| spot - first);
        let area = places
            .iter()
            .fold(Rect::spanning(first, first), |area, &place| area.joined(Rect::spanning(place, place)))
            .grown(80.0);
        let taken = || {
            self.scene()
                .states
                .iter()
                .map(|state| state.center)
                .chain(self.scene().notes.iter().map(|note| note.bounds.min))
        };
        let is_clear = |by: &Point| taken().all(|place| !area.contains(place - *by));
        let by = (0..200).map(|step| start + Point::new(0.0, 40.0 * f64::from(step))).find(is_clear).unwrap_or(start);
        let added = self.change(|drawing| {
            let (first_state, first_note) = (drawing.states.len(), drawing.notes.len());
            let has_start = drawing.states.iter().any(|state| state.initial);
            let mut names = Distinct::default();
            drawing.states.iter().for_each(|state| _ = names.name(state.name.clone()));
            for state in part.states {
                let is_numbered = state.name.strip_prefix('q').is_some_and(|number| number.parse::<u32>().is_ok());
                let is_taken = drawing.states.iter().any(|known| known.name == state.name);
                let name = names.name(if is_taken && is_numbered { drawing.free_name() } else { state.name.clone() });
                let at = Some((Point::from(state.at.unwrap_or_default()) + by).place());
                drawing.states.push(DrawnState { name, at, initial: state.initial && !has_start, ..state });
            }
            drawing.edges.extend(part.edges.into_iter().map(|edge| automata_document::Edge {
                from: edge.from + first_state,
                to: edge.to + first_state,
                ..edge
            }));
            drawing
                .notes
                .extend(part.notes.into_iter().map(|note| Note { at: (Point::from(note.at) + by).place(), ..note }));
            Selection::of_all(
                (first_state..drawing.states.len())
                    .map(Thing::State)
                    .chain((first_note..drawing.notes.len()).map(Thing::Note)),
            )
        });
        self.selection = added.unwrap_or_default();
        self.camera.reveal(first + by);
        self.announce(format!("Added {}.", counted(self.selection.states().count(), "state")));
    }
}
