//! What each event does to the editor. `pointer` and `keys` run `commands`, and those use `typing`, `clipboard` and
//! `edits`; nothing calls upwards.

mod clipboard;
mod commands;
mod edits;
mod keys;
mod pointer;
mod typing;

use automata_diagram::Point;
pub use clipboard::CLIPBOARD_TITLE;

use crate::{Editor, Effect, Event};

impl Editor {
    pub fn handle(&mut self, event: Event) -> Vec<Effect> {
        match event {
            Event::Down(pointer) => self.press(pointer),
            Event::Move(pointer) => self.drag(pointer),
            Event::Up(pointer) => self.release(pointer),
            Event::Lost => self.lose_pointer(),
            Event::Zoom { at, factor } => self.camera.zoom_at(at, factor),
            Event::Pan(by) => self.camera.pan(by),
            Event::Resize(size) => self.resize(size),
            Event::Spotlight(spot) => self.camera.spotlight(spot, self.scene().bounds()),
            Event::Magnify(magnification) => self.camera.magnify(magnification, self.scene().bounds()),
            Event::Key(key) => self.key(&key),
            Event::Typed(text) => self.typed(text),
            Event::Reread(rereading) => self.reread(rereading),
            Event::TypeEmptyWord => self.type_empty_word(),
            Event::Commit => self.finish_typing(),
            Event::Command(command) => self.run(command),
            Event::Paste(part) => self.paste(part),
            Event::Edit(edit) => self.edit(edit),
        }
        self.refresh();
        std::mem::take(&mut self.effects)
    }

    fn resize(&mut self, size: Point) {
        let was_in_view = self.camera.shows(self.scene().bounds());
        self.camera.size = size;
        if let Some(typing) = &self.typing {
            // A phone's keyboard has come up.
            self.camera.reveal(typing.thing.center(self.scene()));
        } else if self.camera.follows
            || (was_in_view && !self.camera.shows(self.scene().bounds()) && !self.is_dragging())
        {
            self.fit();
        }
    }
}
