use std::ops::Range;

use automata_core::LimitError;
use automata_document::TextError;
use automata_document::word::WordError;
use automata_formats::ReadError;
use serde::{Deserialize, Serialize};

pub type Result<T> = std::result::Result<T, Error>;

/// Why there is no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
#[error("{message}")]
pub struct Error {
    pub message: String,
    /// The bytes at fault in the item's own text.
    pub span: Option<Range<usize>>,
    /// Whether a larger budget might help.
    pub is_limit: bool,
}

impl Error {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), span: None, is_limit: false }
    }

    /// The same error with its place spelled out, for where the text is not in view.
    pub fn located(self, text: &str) -> Self {
        match self.span {
            Some(span) => Self { message: TextError::new(self.message, span).located(text), span: None, ..self },
            None => self,
        }
    }

    pub(crate) fn at(self, span: Range<usize>) -> Self {
        Self { span: Some(span), ..self }
    }

    pub fn within(self, what: &str) -> Self {
        Self { message: format!("{what}: {}", self.message), ..self }
    }
}

impl From<LimitError> for Error {
    fn from(error: LimitError) -> Self {
        let message = match error {
            LimitError::States(count) => {
                format!("stopped at the limit of {} states", automata_document::text::grouped(count))
            }
            other => other.to_string(),
        };
        Self { is_limit: true, ..Self::new(message) }
    }
}

impl From<automata_sets::Error> for Error {
    fn from(error: automata_sets::Error) -> Self {
        match error {
            automata_sets::Error::Limit(limit) => limit.into(),
            other => Self::new(other.to_string()),
        }
    }
}

impl From<TextError> for Error {
    fn from(error: TextError) -> Self {
        Self::new(error.message).at(error.span)
    }
}

impl From<WordError> for Error {
    fn from(error: WordError) -> Self {
        Self::new(error.to_string())
    }
}

impl From<ReadError> for Error {
    fn from(error: ReadError) -> Self {
        Self::new(error.to_string())
    }
}
