//! Other tools' formats, going out. Each is read back by [`crate::read`] as the same language.

mod dot;
mod jflap;
mod listing;
mod table;

use serde::{Deserialize, Serialize};

pub use dot::dot;
pub use jflap::jflap;
pub(crate) use jflap::{JFLAP_ALPHABET, JFLAP_SCALE};
pub use listing::{att, mata};
pub use table::{TableStyle, csv_text, table};

/// A file's text, and what had to change to fit the format.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Output {
    pub text: String,
    pub notices: Vec<String>,
}

impl From<String> for Output {
    fn from(text: String) -> Self {
        Self { text, notices: Vec::new() }
    }
}

const FRESH_START: &str = "the format has exactly one initial state, so one was added, with ε-moves to the old ones";
