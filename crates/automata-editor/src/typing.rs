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
    /// For `eps` and the like, which are otherwise the empty word.
    Letters,
}

/// Typed as a whole word of a label, each is the empty word.
const EMPTY_WORD_NAMES: [&str; 5] = ["eps", "epsilon", "lambda", "\\eps", "\\e"];

fn names_empty_word(text: &str, long: &[String]) -> bool {
    EMPTY_WORD_NAMES.contains(&text.to_lowercase().as_str()) && !long.iter().any(|symbol| symbol == text)
}

fn is_separator(character: char) -> bool {
    character == ',' || character.is_whitespace()
}

/// The text that is typed for these words. One that spells `eps` gets dots, so that it keeps its meaning.
pub(crate) fn label_text(words: &[Word], long: &[String], empty_word: char) -> String {
    let dotted = |name: &str| name.chars().map(String::from).collect::<Vec<_>>().join("·");
    with_names_replaced(&label::print(words, long, empty_word), long, dotted)
}

fn with_names_replaced(text: &str, long: &[String], replacement: impl Fn(&str) -> String) -> String {
    // Within quotes a space separates nothing, so such a text is left as it is.
    if text.contains(['"', '\'', '“', '„', '‘']) {
        return text.into();
    }
    let replaced = |piece: &str| {
        let word = piece.trim_end_matches(is_separator);
        if names_empty_word(word, long) { replacement(word) + &piece[word.len()..] } else { piece.into() }
    };
    text.split_inclusive(is_separator).map(replaced).collect()
}

impl Typing {
    pub(crate) fn words(&self) -> Vec<Word> {
        label::parse(&with_names_replaced(&self.text, &self.long, |_| "ε".into()), &self.long)
    }

    /// The text with the empty word as one more choice.
    pub(crate) fn with_empty_word(&self, empty_word: char) -> String {
        match self.text.trim_end_matches(is_separator) {
            "" => empty_word.into(),
            _ if self.words().iter().any(Vec::is_empty) => self.text.clone(),
            others => format!("{others}, {empty_word}"),
        }
    }

    /// How a label is being read, as in "a then b".
    pub fn reading(&self) -> Option<String> {
        matches!(self.thing, Thing::Edge(_)).then(|| label::describe(&self.words()))
    }

    pub(crate) fn reread(&self, rereading: Rereading) -> Vec<Word> {
        let reread = |word: Word| match rereading {
            Rereading::Choice if word.len() > 1 => word.into_iter().map(|symbol| vec![symbol]).collect(),
            Rereading::OneSymbol if word.len() > 1 => vec![vec![word.concat()]],
            _ => vec![word],
        };
        let words = if rereading == Rereading::Choice { self.words() } else { label::parse(&self.text, &self.long) };
        words.into_iter().flat_map(reread).collect()
    }

    /// The other readings, each with the text for its button.
    pub fn offers(&self) -> Vec<(Rereading, String)> {
        if !matches!(self.thing, Thing::Edge(_)) {
            return Vec::new();
        }
        if self.text.split(is_separator).any(|word| names_empty_word(word, &self.long)) {
            return vec![(Rereading::Letters, "letter by letter".into()), (Rereading::OneSymbol, "one symbol".into())];
        }
        if self.words().iter().all(|word| word.len() < 2) {
            return Vec::new();
        }
        vec![
            (Rereading::Choice, label::describe(&self.reread(Rereading::Choice))),
            (Rereading::OneSymbol, "one symbol".into()),
        ]
    }
}
