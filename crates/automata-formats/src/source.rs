use automata_document::{Document, Machine, limits};
use automata_vocabulary::reading::Notice;

use crate::ReadError;

pub struct Opened {
    pub source: Source,
    /// Whether it is our own JSON or link, and so a whole document rather than one item.
    pub is_native: bool,
    pub notices: Vec<Notice>,
}

#[derive(Clone)]
#[expect(clippy::large_enum_variant, reason = "there is one for each file, and it is nearly always a document")]
pub enum Source {
    Document(Document),
    /// An automaton from a format that may hold millions of states, so it is not made a drawing unasked.
    Listing(Machine),
}

impl Source {
    pub fn into_document(self) -> Result<Document, ReadError> {
        match self {
            Self::Document(document) => Ok(document),
            Self::Listing(machine) if machine.nfa.move_count() > limits::DRAWN_MOVES => Err(ReadError::TooManyMoves),
            Self::Listing(machine) => Ok(Document::of(machine.to_drawing().into())),
        }
    }
}
