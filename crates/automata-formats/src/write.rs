//! Other tools' formats, going out. Each is read back by [`crate::read`] as the same language.

use serde::{Deserialize, Serialize};

pub use crate::formats::att::{att, mata};
pub use crate::formats::dot::write::dot;
pub use crate::formats::jflap::write::jflap;
pub(crate) use crate::formats::jflap::write::{JFLAP_ALPHABET, JFLAP_SCALE};
pub use crate::formats::table::write::{TableStyle, csv_text, table};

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

pub(crate) const FRESH_START: &str =
    "the format has exactly one initial state, so one was added, with ε-moves to the old ones";
