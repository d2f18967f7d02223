//! A picture that can be panned and zoomed, but not edited.

use automata_diagram::Rect;

use crate::{Camera, Command, Event, Pointer};

const KEY_PAN: f64 = 50.0;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Viewer {
    pub camera: Camera,
    bounds: Option<Rect>,
    /// The pointers that are down, as they last were.
    pointers: Vec<Pointer>,
    /// The press that may yet turn out to be a click.
    press: Option<Pointer>,
}

impl Viewer {
    /// Goes on with another picture, and fits it unless it is as large as the last.
    pub fn show(&mut self, bounds: Option<Rect>) {
        if std::mem::replace(&mut self.bounds, bounds) != bounds {
            self.camera.fit(bounds);
        }
    }

    /// Gives the pointer if the event ends a click.
    pub fn handle(&mut self, event: Event) -> Option<Pointer> {
        match event {
            Event::Down(pointer) => {
                self.press = self.pointers.is_empty().then_some(pointer);
                self.pointers.push(pointer);
            }
            Event::Move(pointer) => self.drag(pointer),
            Event::Up(pointer) => {
                self.pointers.retain(|down| down.id != pointer.id);
                return self.press.take();
            }
            Event::Lost => {
                self.pointers.clear();
                self.press = None;
            }
            Event::Zoom { at, factor } => self.camera.zoom_at(at, factor),
            Event::Pan(by) => self.camera.pan(by),
            Event::Resize(size) => {
                self.camera.size = size;
                if self.camera.follows {
                    self.camera.fit(self.bounds);
                }
            }
            Event::Spotlight(spot) => self.camera.spotlight(spot, self.bounds),
            Event::Magnify(magnification) => self.camera.magnify(magnification, self.bounds),
            Event::Command(command) => self.camera.obey(command, self.bounds),
            Event::Key(key) => match (key.direction(), key.0.as_str()) {
                (Some(direction), _) => self.camera.pan(direction * -KEY_PAN),
                (None, "+") => self.camera.obey(Command::ZoomIn, self.bounds),
                (None, "-") => self.camera.obey(Command::ZoomOut, self.bounds),
                (None, "Home") => self.camera.obey(Command::Fit, self.bounds),
                _ => {}
            },
            _ => {}
        }
        None
    }

    fn drag(&mut self, pointer: Pointer) {
        let Some(index) = self.pointers.iter().position(|down| down.id == pointer.id) else { return };
        if self.press.is_some_and(|press| press.at.distance(pointer.at) <= press.slack() * 0.6) {
            return;
        }
        self.press = None;
        let last = std::mem::replace(&mut self.pointers[index], pointer);
        match self.pointers.iter().find(|other| other.id != pointer.id) {
            Some(other) => self.camera.pinch([last.at, other.at], [pointer.at, other.at]),
            None => self.camera.pan(pointer.at - last.at),
        }
    }
}
