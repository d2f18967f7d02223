//! The editor as a function from input events to a new state and effects. It knows no browser. Internal.
//!
//! `editor` holds the state, and `handlers` says what each [`Event`] does to it. `overlay` shows it. The other modules
//! are the values that these work with, and know nothing of the [`Editor`].

mod camera;
mod command;
mod edit;
mod editor;
mod event;
mod gesture;
mod handlers;
mod history;
mod key;
mod overlay;
mod placing;
mod pointer;
mod renaming;
mod selection;
pub mod table;
mod typing;
mod viewer;

pub use camera::{Camera, MARGIN};
pub use command::Command;
pub use edit::Edit;
pub use editor::{Editor, Opening};
pub use event::{Effect, Event};
pub use handlers::CLIPBOARD_TITLE;
pub use key::{Key, KeyFilter, SHORTCUTS};
pub use pointer::{Button, Pointer};
pub use selection::{Selection, Thing};
pub use typing::{Rereading, Typing};
pub use viewer::Viewer;
