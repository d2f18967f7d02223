//! Other tools' files and typed text, coming in and going out. Internal.

pub mod read;
pub mod write;

pub use automata_document::ReadError;
