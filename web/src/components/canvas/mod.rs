//! The diagram that is edited, with the controls that float over it.

mod bars;
mod floating;
mod keys;
mod menu;
mod surface;
mod typing_help;
mod view;

pub(super) use bars::{CommandButton, CommandButtonProps, Hint, Strip};
pub(super) use keys::KEYS;
pub(super) use view::Canvas;
