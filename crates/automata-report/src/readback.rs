//! What stands under a field for a language, and the hints that follow Compare's verdict.

use std::ops::Range;

use automata_errors::{Error, ErrorKind, Offer};
use automata_messages::Text;
use serde::{Deserialize, Serialize};

use crate::light::Light;

/// What was made of the text in the field.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Readback {
    pub reading: Text,
    /// The first words in the language and outside it, a line for each.
    pub samples: Vec<Text>,
    pub notes: Vec<Text>,
    pub warnings: Vec<Text>,
    /// The bytes to underline.
    pub fault: Option<Range<usize>>,
    pub suggestions: Vec<Suggestion>,
    /// If a description was not read to its end: the start that was, ready to go on with a phrase.
    pub understood: Option<String>,
    /// The items that can be picked instead.
    pub items: Vec<String>,
    /// The one that is compared with.
    pub chosen: Option<String>,
}

/// A phrase to go on with, a word to put in place of a slip, or one of several readings.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Suggestion {
    pub label: Text,
    /// The whole text with it.
    pub text: String,
}

/// One of the hints towards a right automaton. Each tells more than the one before.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Hint {
    /// The label of the button that shows it. The first needs none.
    pub invitation: Text,
    pub lines: Vec<Text>,
    pub lights: Vec<Light>,
}

/// What to show under a text that cannot be read.
pub fn refusal(error: &Error) -> Readback {
    let suggestion = |Offer { label, text }: &Offer| Suggestion { label: label.clone(), text: text.clone() };
    let mut readback = Readback { suggestions: error.offers.iter().map(suggestion).collect(), ..Readback::default() };
    readback.understood = (error.kind != ErrorKind::Ambiguous).then(|| error.understood.clone());
    let message = error.message.clone().into_sentence();
    match error.kind {
        ErrorKind::Unfinished => readback.notes.push(message),
        ErrorKind::Ambiguous => readback.warnings.push(message),
        _ => (readback.warnings, readback.fault) = (vec![message], error.span.clone()),
    }
    readback
}
