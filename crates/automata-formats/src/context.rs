//! What the user is told about how a file was read, and the other readings that they may choose.

use automata_notation::text::{excerpt, grouped};
use serde::{Deserialize, Serialize};
use strum::VariantArray;

/// Another way to read an ambiguous file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, VariantArray)]
pub enum Reading {
    CommaLists,
    WholeLabels,
    ZeroSymbol,
    SplitSymbols,
    EmptyWordSign,
    SymbolLast,
    AcceptingFirst,
    Western,
    CentralEuropean,
    Cyrillic,
    Greek,
}

impl Reading {
    /// Its name on the command line, and on a button.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::CommaLists => ("comma-lists", "Read commas as “or”"),
            Self::WholeLabels => ("whole-labels", "Read each as one symbol"),
            Self::ZeroSymbol => ("zero-symbol", "Read 0 as a symbol"),
            Self::SplitSymbols => ("split-symbols", "Read letter by letter"),
            Self::EmptyWordSign => ("empty-word", "Read it as the empty word"),
            Self::SymbolLast => ("symbol-last", "Read as from, to, symbol"),
            Self::AcceptingFirst => ("accepting-first", "Swap the two"),
            Self::Western => ("windows-1252", "Read as Western"),
            Self::CentralEuropean => ("windows-1250", "Read as Central European"),
            Self::Cyrillic => ("windows-1251", "Read as Cyrillic"),
            Self::Greek => ("windows-1253", "Read as Greek"),
        }
    }
}

/// Something that the user should know about how a file was read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Notice {
    pub text: String,
    pub offers: Vec<Reading>,
}

/// What one reading of a file has been told, and has to tell.
pub(crate) struct Context<'a> {
    readings: &'a [Reading],
    topics: Vec<Topic>,
}

struct Topic {
    key: &'static str,
    first: Notice,
    repeats: usize,
}

impl<'a> Context<'a> {
    pub(crate) fn new(readings: &'a [Reading]) -> Self {
        Self { readings, topics: Vec::new() }
    }

    pub(crate) fn prefers(&self, reading: Reading) -> bool {
        self.readings.contains(&reading)
    }

    /// Notices with the same key are worded once, at their first place; later places are counted. The key is any name
    /// that the reader likes, and is never shown.
    pub(crate) fn notice(&mut self, key: &'static str, offers: &[Reading], text: impl FnOnce() -> String) {
        match self.topics.iter_mut().find(|topic| topic.key == key) {
            Some(topic) => topic.repeats += 1,
            None => {
                self.topics.push(Topic { key, first: Notice { text: text(), offers: offers.to_vec() }, repeats: 0 })
            }
        }
    }

    /// Tells of a line that says nothing that we can use.
    pub(crate) fn leave_out(&mut self, line: usize, text: &str) {
        self.notice("left out", &[], || format!("line {line}: {} was left out", excerpt(text.trim())));
    }

    /// One with the same readings, and nothing to tell yet.
    pub(crate) fn fresh(&self) -> Self {
        Self::new(self.readings)
    }

    /// Takes over what another has to tell of an automaton, which has a number if it is one of several.
    pub(crate) fn adopt(&mut self, other: Context, number: Option<usize>) {
        for mut topic in other.topics {
            if let Some(number) = number {
                topic.first.text = format!("in automaton {number}, {}", topic.first.text);
            }
            self.topics.push(topic);
        }
    }

    pub(crate) fn first_notice(&self) -> Option<&Notice> {
        self.topics.first().map(|topic| &topic.first)
    }

    pub(crate) fn into_notices(self) -> Vec<Notice> {
        let counted = |Topic { first, repeats, .. }| match repeats {
            0 => first,
            _ => Notice { text: format!("{} (and {} more like it)", first.text, grouped(repeats)), ..first },
        };
        self.topics.into_iter().map(counted).collect()
    }
}
