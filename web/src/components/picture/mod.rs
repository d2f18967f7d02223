//! A scene on the screen, in the markup that export uses.

mod layer;
mod paints;
mod view;

pub(super) use paints::Paints;
pub(super) use view::{Picture, PictureProps, StillPicture};
