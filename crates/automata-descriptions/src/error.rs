use automata_core::LimitError;
use automata_errors::{ErrorKind, Offer};
use automata_messages::{Text, msg};
use automata_notation::{TextError, stopped_at};

pub type Result<T> = std::result::Result<T, Error>;

/// Why a description cannot be read, and what could be written instead.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    pub error: TextError,
    pub offers: Vec<Offer>,
    pub kind: RefusalKind,
    /// The start of the text that was understood, ready to go on with a phrase. It may be empty.
    pub understood: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RefusalKind {
    Faulty,
    /// All is well so far, and more must be typed.
    Unfinished,
    /// It has several meanings, which are the offers.
    Ambiguous,
}

impl From<TextError> for Refusal {
    fn from(error: TextError) -> Self {
        Self { error, offers: Vec::new(), kind: RefusalKind::Faulty, understood: String::new() }
    }
}

/// Why a question about a sound description has no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message().plain())]
pub enum Error {
    Limit(#[from] LimitError),
    Undecided,
}

impl Error {
    pub fn message(&self) -> Text {
        match *self {
            Self::Limit(limit) => stopped_at(limit),
            Self::Undecided => msg!("description-undecided"),
        }
    }
}

/// Why no DFA was found. The language may still be regular.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inexact {
    /// The search came to its end without one.
    NotFound,
    /// With a doubt in sight, the search stopped at this many states.
    Unpromising(usize),
    /// Counting the blocks stopped at this many steps.
    Laborious(usize),
}

impl From<Error> for automata_errors::Error {
    fn from(error: Error) -> Self {
        match error {
            Error::Limit(limit) => limit.into(),
            Error::Undecided => Self::of(ErrorKind::Undecided, error.message()),
        }
    }
}

impl From<Refusal> for automata_errors::Error {
    fn from(Refusal { error, offers, kind, understood }: Refusal) -> Self {
        let kind = match kind {
            RefusalKind::Faulty => ErrorKind::Syntax,
            RefusalKind::Unfinished => ErrorKind::Unfinished,
            RefusalKind::Ambiguous => ErrorKind::Ambiguous,
        };
        Self { kind, offers: offers.into(), understood, ..error.into() }
    }
}
