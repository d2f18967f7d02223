//! The editor as a function from input events to a new state and effects. It knows no browser. Internal.

mod camera;
mod commands;
mod editor;
mod edits;
mod gestures;
mod history;
mod keys;
mod overlay;
mod placing;
mod selection;
pub mod table;
mod typing;

pub use camera::Camera;
pub use commands::{CLIPBOARD_TITLE, Command};
pub use editor::{Editor, Effect, Event};
pub use edits::Edit;
pub use gestures::{Button, Pointer};
pub use keys::{Key, KeyFilter, SHORTCUTS};
pub use selection::{Selection, Thing};
pub use typing::{Rereading, Typing};
