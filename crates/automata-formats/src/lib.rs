//! Other tools' files and typed text, coming in and going out. Internal.

mod decode;
mod formats;
pub mod read;
mod shared;
pub mod write;

pub use automata_document::ReadError;
