//! The formats that are written, and what a writer gives.

use automata_messages::Text;
use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

/// A format that can be written. The command offers them in this order, by their names in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Format {
    Json,
    Table,
    Csv,
    /// What a person would type: a regex or a grammar as it is, and an automaton as its table.
    Text,
    Jff,
    Dot,
    Att,
    Mata,
    Svg,
    Tikz,
    Typst,
    Link,
}

impl Format {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Json => "json",
            Self::Table => "tsv",
            Self::Csv => "csv",
            Self::Text => "txt",
            Self::Jff => "jff",
            Self::Dot => "dot",
            Self::Att => "att",
            Self::Mata => "mata",
            Self::Svg => "svg",
            Self::Tikz => "tex",
            Self::Typst => "typ",
            Self::Link => "url",
        }
    }
}

/// A file's text, and what had to change to fit the format.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Output {
    pub text: String,
    pub notices: Vec<Text>,
}

impl From<String> for Output {
    fn from(text: String) -> Self {
        Self { text, notices: Vec::new() }
    }
}
