use std::rc::Rc;

use automata_diagram::{Hit, Lettering, Point, Scene};
use automata_document::{Content, Document, Drawing, Item, View};

use crate::gestures::{Gesture, Pointer};
use crate::history::History;
use crate::{Camera, Command, Edit, Key, Rereading, Selection, Thing, Typing};

/// Positions are in the canvas's pixels.
#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    Down(Pointer),
    Move(Pointer),
    Up(Pointer),
    /// The pointer has left, or the system has taken it over.
    Lost,
    Zoom {
        at: Point,
        factor: f64,
    },
    Pan(Point),
    Resize(Point),
    Key(Key),
    /// The whole text of the in-place editor. With something selected and no editor open, it opens one.
    Typed(String),
    Reread(Rereading),
    /// Ends typing and keeps the text.
    Commit,
    Command(Command),
    Paste(Drawing),
    Edit(Edit),
}

/// What the editor asks of its surroundings.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Effect {
    /// Tell a screen reader.
    Announce(String),
    /// Tell everyone why something was not done.
    Refuse(String),
    Copy(String),
    /// Lay this drawing out, and send it back as [`Edit::Arrange`].
    Tidy(Rc<Drawing>),
}

pub struct Editor {
    pub(crate) history: History,
    pub camera: Camera,
    pub selection: Selection,
    pub typing: Option<Typing>,
    /// Where the context menu is open, on the screen.
    pub menu: Option<Point>,
    /// Whether drawings can only be looked at.
    pub is_locked: bool,
    pub(crate) gesture: Gesture,
    /// What the pointer is over, and where it is in the drawing.
    pub(crate) hover: Option<(Option<Hit>, Point)>,
    pub(crate) last_click: Option<Pointer>,
    pub(crate) clipboard: Option<Drawing>,
    pub(crate) effects: Vec<Effect>,
    /// The read-only diagram of an item that is not drawn.
    derived: Rc<Drawing>,
    lettering: Lettering,
    scene: Rc<Scene>,
    /// What the scene was made from.
    pictured: Rc<Drawing>,
}

impl Editor {
    /// The document must have an item, and its drawings their places.
    pub fn new(document: Document, empty_word: char) -> Self {
        let mut editor = Self {
            history: History::new(document),
            camera: Camera::default(),
            selection: Selection::default(),
            typing: None,
            menu: None,
            is_locked: false,
            gesture: Gesture::None,
            hover: None,
            last_click: None,
            clipboard: None,
            effects: Vec::new(),
            derived: Rc::default(),
            lettering: Lettering::new(empty_word),
            scene: Rc::default(),
            pictured: Rc::default(),
        };
        editor.refresh();
        editor
    }

    /// Goes on with another document, on the same screen.
    pub fn open(&mut self, document: Document) {
        let mut next = Self::new(document, self.lettering.empty_word);
        (next.camera.size, next.clipboard, next.is_locked) = (self.camera.size, self.clipboard.take(), self.is_locked);
        next.fit();
        *self = next;
    }

    pub fn handle(&mut self, event: Event) -> Vec<Effect> {
        match event {
            Event::Down(pointer) => self.press(pointer),
            Event::Move(pointer) => self.drag(pointer),
            Event::Up(pointer) => self.release(pointer),
            Event::Lost => self.lose_pointer(),
            Event::Zoom { at, factor } => self.camera.zoom_at(at, factor),
            Event::Pan(by) => self.camera.pan(by),
            Event::Resize(size) => self.resize(size),
            Event::Key(key) => self.key(&key),
            Event::Typed(text) => self.typed(text),
            Event::Reread(rereading) => self.reread(rereading),
            Event::Commit => self.finish_typing(),
            Event::Command(command) => self.run(command),
            Event::Paste(part) => self.paste(part),
            Event::Edit(edit) => self.edit(edit),
        }
        self.refresh();
        std::mem::take(&mut self.effects)
    }

    pub fn document(&self) -> &Rc<Document> {
        &self.history.document
    }

    pub fn item(&self) -> &Item {
        &self.document().items[self.document().view.item]
    }

    /// The open panel and its settings.
    pub fn view_mut(&mut self) -> &mut View {
        self.history.view()
    }

    pub fn is_editable(&self) -> bool {
        !self.is_locked && self.item().content.drawing().is_some()
    }

    /// What the canvas shows.
    pub fn drawing(&self) -> &Rc<Drawing> {
        self.item().content.drawing().unwrap_or(&self.derived)
    }

    pub fn scene(&self) -> &Rc<Scene> {
        &self.scene
    }

    pub fn empty_word(&self) -> char {
        self.lettering.empty_word
    }

    pub fn set_empty_word(&mut self, empty_word: char) {
        self.lettering = Lettering::new(empty_word);
        self.scene = Rc::new(Scene::new(self.drawing(), self.lettering));
    }

    /// Shows the automaton of an item that is not drawn.
    pub fn show_derived(&mut self, drawing: Drawing) {
        if !self.is_editable() && *self.derived != drawing {
            self.interrupt();
            (self.derived, self.selection) = (Rc::new(drawing), Selection::default());
            self.refresh();
        }
    }

    /// Whether a gesture is under way that moves things without changing what they mean.
    pub fn is_arranging(&self) -> bool {
        self.gesture.is_arranging()
    }

    pub fn is_dragging(&self) -> bool {
        matches!(self.gesture, Gesture::Dragging { .. } | Gesture::Aiming { .. })
    }

    pub(crate) fn forget_item(&mut self) {
        (self.derived, self.selection, self.hover) = (Rc::default(), Selection::default(), None);
        self.camera.follows = true;
    }

    /// Changes the open drawing, as part of the draft. Gives nothing if the item is no drawing.
    pub(crate) fn change<T>(&mut self, change: impl FnOnce(&mut Drawing) -> T) -> Option<T> {
        if !self.is_editable() {
            return None;
        }
        self.camera.follows = false;
        let document = self.history.draft();
        let Content::Automaton(drawing) = &mut document.items[document.view.item].content else { return None };
        let result = change(Rc::make_mut(drawing));
        self.refresh();
        Some(result)
    }

    pub(crate) fn refresh(&mut self) {
        if !Rc::ptr_eq(self.drawing(), &self.pictured) {
            self.pictured = self.drawing().clone();
            self.scene = Rc::new(Scene::new(&self.pictured, self.lettering));
            self.hover = self.hover.map(|(_, at)| (None, at));
            if self.camera.follows {
                self.fit();
            }
        }
    }

    pub(crate) fn fit(&mut self) {
        self.camera.fit(self.scene.bounds());
    }

    fn resize(&mut self, size: Point) {
        self.camera.size = size;
        if self.camera.follows {
            self.fit();
        } else if let Some(typing) = &self.typing {
            // A phone's keyboard has come up.
            self.camera.reveal(typing.thing.center(&self.scene));
        }
    }

    /// Ends whatever is under way, so that something else can happen: typing is kept, and a drag is dropped.
    pub(crate) fn interrupt(&mut self) {
        self.finish_typing();
        self.menu = None;
        if !matches!(std::mem::replace(&mut self.gesture, Gesture::None), Gesture::None) {
            self.history.cancel();
            self.refresh();
        }
    }

    pub(crate) fn announce(&mut self, text: impl Into<String>) {
        self.effects.push(Effect::Announce(text.into()));
    }

    pub(crate) fn select(&mut self, thing: Thing) {
        self.selection = Selection::of(thing);
        self.announce(thing.describe(self.drawing()));
    }
}
