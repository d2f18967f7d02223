//! A decoded text, in the forms that detectors and readers look at.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::collections::BTreeMap;

use automata_notation::text::{Dress, ROW_END, composed, undress};
use serde::de::IgnoredAny;

use crate::ReadError;
use crate::fences::fences;

type Keys = BTreeMap<String, IgnoredAny>;

/// How many lines a detector looks at.
pub(crate) const TELLING_LINES: usize = 200;

/// A line that is not blank, or a row of one that LaTeX's `\\` parts.
#[derive(Clone, Copy)]
pub(crate) struct Line<'a> {
    pub(crate) number: usize,
    pub(crate) text: &'a str,
}

/// Each form is made when it is first asked for, since a file may have hundreds of megabytes. All keep line numbers.
pub(crate) struct Input<'a> {
    text: Cow<'a, str>,
    straight: OnceCell<Option<String>>,
    typed: OnceCell<String>,
    plain: OnceCell<String>,
    json_keys: OnceCell<Result<Keys, ReadError>>,
    /// Whether it is one passage of a longer text, and so is not cut up again.
    pub(crate) is_passage: bool,
}

impl<'a> Input<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        let (straight, typed, plain, json_keys) = Default::default();
        Self { text: unfenced(text), straight, typed, plain, json_keys, is_passage: false }
    }

    pub(crate) fn passage(text: &'a str) -> Self {
        Self { is_passage: true, ..Self::new(text) }
    }

    /// As it was saved.
    pub(crate) fn exact(&self) -> &str {
        &self.text
    }

    /// The first line that is not blank, without its indentation.
    pub(crate) fn first_line(&self) -> &str {
        self.text.trim_start().lines().next().unwrap_or_default()
    }

    /// For formats in which quotes are syntax.
    pub(crate) fn with_straight_quotes(&self) -> &str {
        self.straight.get_or_init(|| straightened(&self.text)).as_deref().unwrap_or(&self.text)
    }

    /// For the formats that people type by hand.
    pub(crate) fn typed(&self) -> &str {
        self.typed.get_or_init(|| tidied(self.with_straight_quotes()))
    }

    /// The same without LaTeX's and Markdown's dress.
    pub(crate) fn plain(&self) -> &str {
        self.plain.get_or_init(|| undress(self.typed(), Dress::Notes).text)
    }

    pub(crate) fn plain_lines(&self) -> impl Iterator<Item = Line<'_>> {
        let numbered = (1..).zip(self.plain().lines());
        let rows = numbered.flat_map(|(number, line)| line.split(ROW_END).map(move |text| Line { number, text }));
        rows.filter(|row| !row.text.trim().is_empty())
    }

    /// Without the comments that people put above JSON.
    pub(crate) fn json(&self) -> &str {
        let mut text = self.with_straight_quotes().trim_start();
        while let Some(end) = [("//", "\n"), ("#", "\n"), ("/*", "*/")]
            .iter()
            .find_map(|(open, close)| text.strip_prefix(open).and_then(|_| text.find(close)).map(|at| at + close.len()))
        {
            text = text[end..].trim_start();
        }
        text
    }

    /// Whether it starts like a JSON object, sound or not.
    pub(crate) fn is_json(&self) -> bool {
        let inside = self.json().strip_prefix('{').map(str::trim_start);
        inside.is_some_and(|inside| inside.is_empty() || inside.starts_with(['"', '“']))
    }

    /// The outermost keys of a JSON object.
    pub(crate) fn json_keys(&self) -> Result<&Keys, &ReadError> {
        self.json_keys.get_or_init(|| Ok(serde_json::from_str(self.json())?)).as_ref()
    }

    pub(crate) fn has_json_key(&self, key: &str) -> bool {
        self.is_json() && self.json_keys().is_ok_and(|keys| keys.contains_key(key))
    }
}

/// Without the fences round a text that was copied from a chat or a README. Line numbers stay.
fn unfenced(text: &str) -> Cow<'_, str> {
    if !text.trim_start().starts_with(['`', '~']) {
        return text.into();
    }
    let lines: Vec<&str> = text.lines().collect();
    let is_blank = |lines: &[&str]| lines.iter().all(|line| line.trim().is_empty());
    match &fences(text)[..] {
        [only] if is_blank(&lines[..only.lines.start]) && is_blank(&lines[only.lines.end..]) => {
            in_place(&lines, only.inside.clone()).into()
        }
        _ => text.into(),
    }
}

/// The chosen lines. Blank ones stand for the rest, so that line numbers stay.
pub(crate) fn in_place(lines: &[&str], chosen: impl Iterator<Item = usize>) -> String {
    let mut kept = Vec::new();
    for index in chosen {
        kept.resize(kept.len().max(index + 1), "");
        kept[index] = lines[index];
    }
    kept.into_iter().flat_map(|line| [line, "\n"]).collect()
}

/// A word processor has been at a text if all its quotes are curly.
fn straightened(text: &str) -> Option<String> {
    // Searching for one character at a time is many times as fast as for either of two.
    (!text.contains('"') && (text.contains('“') || text.contains('”'))).then(|| text.replace(['“', '”', '„'], "\""))
}

/// Typed text without the look-alikes that editors put in.
fn tidied(text: &str) -> String {
    let tidy = |character| match character {
        '\u{a0}' | '\u{2002}'..='\u{200a}' | '\u{202f}' | '\u{3000}' => Some(' '),
        '\u{200b}' | '\u{2060}' | '\u{feff}' | '\u{1a}' => None,
        '‘' | '’' => Some('\''),
        '\u{2029}' | '\u{c}' | '\u{b}' => Some(ROW_END),
        '，' => Some(','),
        '：' => Some(':'),
        '（' => Some('('),
        '）' => Some(')'),
        _ => Some(character),
    };
    composed(text).chars().filter_map(tidy).collect()
}
