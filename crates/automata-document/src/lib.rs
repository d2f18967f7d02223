//! What a user keeps: documents, their items, labels, typed regexes and grammars, and our own JSON and links. Internal.

mod defaults;
mod document;
mod doubt;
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
mod panel;
mod progress;
pub mod regex;
mod settings;
mod stored_view;
pub mod text;
mod variant;
mod view;
pub mod word;

pub use document::{Document, Notation};
pub use doubt::{Doubt, Rewrite};
pub use drawing::{Drawing, DrawingBuilder, DrawnState, Edge, Note, Place, Word};
pub use error::{DocumentError, ItemFault};
pub use exercise::{Answer, Exercise, Reference};
pub use item::{Content, Item, Kind, PlusMeaning, Written};
pub use machine::{Legend, Machine};
pub use panel::{Operation, Panel};
pub use progress::{Practice, PracticeChange, Progress};
pub use settings::{Setting, Settings};
pub use text::TextError;
pub use variant::{Variant, Variants};
pub use view::View;
