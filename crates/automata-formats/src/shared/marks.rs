//! The signs and words beside a name that make its state initial or accepting.

use automata_document::DrawnState;
use automata_notation::text::Sign;

use super::vocabulary::{self, Part};

const BOTH: [&str; 4] = ["<->", "↔", "⇄", "⇆"];
/// Beside the arrows.
const INITIAL: [&str; 4] = [">", "▷", "▶", "►"];
const ACCEPTING: [&str; 7] = ["<-", "←", "⟵", "*", "∗", "★", "⋆"];

#[derive(Clone, Copy, Default)]
pub(crate) struct Marks {
    pub(crate) initial: bool,
    pub(crate) accepting: bool,
}

impl Marks {
    pub(crate) fn of(state: &DrawnState) -> Self {
        Self { initial: state.initial, accepting: state.accepting }
    }

    /// The marks, and the name between them. A star or a word in brackets may also follow the name.
    pub(crate) fn split(mut text: &str) -> (Self, &str) {
        let mut marks = Self::default();
        while let Some((more, rest)) = Self::leading(text).or_else(|| Self::trailing(text)) {
            marks = marks.with(more);
            text = rest.trim();
        }
        (marks, text)
    }

    fn leading(text: &str) -> Option<(Self, &str)> {
        let after = |signs: &[&str]| signs.iter().find_map(|sign| text.strip_prefix(sign));
        let marked = |initial, accepting| move |rest| (Self { initial, accepting }, rest);
        let worded = || {
            let (words, rest) = text.strip_prefix('(')?.split_once(')').filter(|(_, rest)| !rest.is_empty())?;
            Some((Self::of_words(words)?, rest))
        };
        (after(&BOTH).map(marked(true, true)))
            .or_else(|| after(Sign::Arrow.spellings().sure).or_else(|| after(&INITIAL)).map(marked(true, false)))
            .or_else(|| after(&ACCEPTING).map(marked(false, true)))
            .or_else(worded)
    }

    fn trailing(text: &str) -> Option<(Self, &str)> {
        let starred = text.strip_suffix(['*', '∗', '★']).map(|name| (Self { initial: false, accepting: true }, name));
        let worded = || {
            let (name, words) = text.strip_suffix([')', ']'])?.rsplit_once(['(', '['])?;
            Some((Self::of_words(words)?, name))
        };
        starred.or_else(worded).filter(|(_, name)| !name.is_empty())
    }

    /// Of `start`, `initial, final` or `F`.
    pub(crate) fn of_words(text: &str) -> Option<Self> {
        let parts = match text.trim() {
            "S" | "I" => vec![Part::Initial],
            "F" => vec![Part::Accepting],
            words => {
                // A remark may follow, but "has not started" is no mark.
                let words = words.split([':', '—', '–']).next().unwrap_or(words);
                let is_mark = |word: &String| {
                    let is_filler =
                        ["is", "and", "also", "only", "the", "node", "e", "y", "und"].contains(&word.as_str());
                    is_filler || (vocabulary::part(word).is_some() && !word.ends_with("ted") || word == "accepted")
                };
                if vocabulary::words(words).iter().all(is_mark) { vocabulary::parts(words) } else { Vec::new() }
            }
        };
        let marks = Self { initial: parts.contains(&Part::Initial), accepting: parts.contains(&Part::Accepting) };
        marks.any().then_some(marks)
    }

    /// Of a cell that has marks, as signs or as words, and no name.
    pub(crate) fn of_cell(text: &str) -> Option<Self> {
        match Self::split(text) {
            (marks, "") => Some(marks),
            (marks, words) => Some(marks.with(Self::of_words(words)?)),
        }
    }

    /// The same as [`Self::split`], with the words in parentheses after the name that are no marks.
    pub(crate) fn split_with_remark(text: &str) -> (Self, &str, &str) {
        let parted = text.strip_suffix(')').and_then(|rest| rest.split_once(" (")).filter(|_| !text.starts_with('\''));
        let (text, remark) = parted.filter(|(_, remark)| Self::of_words(remark).is_none()).unwrap_or((text, ""));
        let (marks, name) = Self::split(text);
        (marks, name, remark)
    }

    pub(crate) fn with(self, other: Self) -> Self {
        Self { initial: self.initial || other.initial, accepting: self.accepting || other.accepting }
    }

    pub(crate) fn has(self, part: Part) -> bool {
        (part == Part::Initial && self.initial) || (part == Part::Accepting && self.accepting)
    }

    pub(crate) fn any(self) -> bool {
        self.initial || self.accepting
    }

    pub(crate) fn put_on(self, state: &mut DrawnState) {
        state.initial |= self.initial;
        state.accepting |= self.accepting;
    }
}
