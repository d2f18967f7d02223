//! The text that is being typed in place, and the ways to read it.

use automata_document::{Word, label};

use crate::{Selection, Thing};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Typing {
    pub thing: Thing,
    pub text: String,
    /// The words that an edge had before a new transition was drawn along it.
    pub(crate) kept: Vec<Word>,
    /// The symbols of several characters when typing began.
    pub(crate) long: Vec<String>,
    /// What is selected afterwards. A new edge is not, or the next drag from that rim would take hold of its end.
    pub(crate) afterwards: Selection,
}

/// Other ways to read a label such as `ab`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rereading {
    Choice,
    OneSymbol,
    /// For `eps` and the like.
    EmptyWord,
}

fn names_empty_word(word: &Word) -> bool {
    ["eps", "epsilon", "lambda"].contains(&word.concat().as_str())
}

impl Typing {
    pub(crate) fn words(&self) -> Vec<Word> {
        label::parse(&self.text, &self.long)
    }

    /// How a label is being read, as in "a then b".
    pub fn reading(&self) -> Option<String> {
        matches!(self.thing, Thing::Edge(_)).then(|| label::describe(&self.words()))
    }

    pub(crate) fn reread(&self, rereading: Rereading) -> Vec<Word> {
        let reread = |word: Word| match rereading {
            _ if word.len() < 2 => vec![word],
            Rereading::Choice => word.into_iter().map(|symbol| vec![symbol]).collect(),
            Rereading::OneSymbol => vec![vec![word.concat()]],
            Rereading::EmptyWord => vec![if names_empty_word(&word) { Vec::new() } else { word }],
        };
        self.words().into_iter().flat_map(reread).collect()
    }

    /// The other readings, each with the text for its button.
    pub fn offers(&self) -> Vec<(Rereading, String)> {
        if !matches!(self.thing, Thing::Edge(_)) || self.words().iter().all(|word| word.len() < 2) {
            return Vec::new();
        }
        if self.words().iter().any(names_empty_word) {
            return vec![(Rereading::EmptyWord, "the empty word".into()), (Rereading::OneSymbol, "one symbol".into())];
        }
        vec![
            (Rereading::Choice, label::describe(&self.reread(Rereading::Choice))),
            (Rereading::OneSymbol, "one symbol".into()),
        ]
    }
}
