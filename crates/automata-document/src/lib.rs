//! What a user keeps: documents, their items, labels, grammars, and our own JSON and links. Internal.

#[macro_use]
mod embedding;

mod document;
mod drawing;
mod error;
mod exercise;
pub mod grammar;
mod item;
pub mod json;
pub mod label;
pub mod limits;
pub mod link;
mod machine;
pub mod text;
pub mod word;

pub use document::{Document, Notation, Settings, View};
pub use drawing::{Drawing, DrawingBuilder, DrawnState, Edge, Note, Place, Word, set_of};
pub use error::ReadError;
pub use exercise::{Answer, Exercise, Reference};
pub use item::{Content, Item, Kind, PlusMeaning, Written};
pub use machine::Machine;
pub use text::TextError;

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
