//! What writers are told.

use automata_document::Notation;
use automata_messages::{Text, msg};

#[derive(Clone, Copy, Debug, Default)]
pub struct Style<'a> {
    pub notation: Notation,
    /// The address that a link starts with.
    pub page: &'a str,
    /// Whether a table's cells are padded, so that they line up on a terminal.
    pub aligned: bool,
}

pub(crate) const FRESH_START: Text = msg!("file-writer-fresh-start");
