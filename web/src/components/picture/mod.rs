//! A scene on the screen, in the markup that export uses.

mod layer;
mod pointer;
mod view;

pub(super) use pointer::use_pointer_input;
pub(super) use view::{Picture, PictureProps, StillPicture, transform, use_scene};
