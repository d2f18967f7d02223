//! Characters, names and quoting, as every format needs them.

use std::fmt::Write;
use std::ops::Range;

use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

/// A fault in typed text, and the bytes that it lies in.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, serde::Serialize, serde::Deserialize)]
#[error("{message}")]
pub struct TextError {
    pub message: String,
    pub span: Range<usize>,
}

impl TextError {
    pub fn new(message: impl Into<String>, span: Range<usize>) -> Self {
        Self { message: message.into(), span }
    }

    /// The message with its place, for where the text cannot be underlined.
    pub fn located(&self, text: &str) -> String {
        let before = text.get(..self.span.start).unwrap_or(text);
        let column = before.rsplit('\n').next().unwrap_or_default().chars().count() + 1;
        let culprit = text.get(self.span.clone()).filter(|culprit| !culprit.is_empty());
        let culprit = culprit.map(|culprit| format!(" ({})", excerpt(culprit))).unwrap_or_default();
        if text.trim_end().contains('\n') {
            format!("line {}, column {column}{culprit}: {}", before.matches('\n').count() + 1, self.message)
        } else {
            format!("column {column}{culprit}: {}", self.message)
        }
    }
}

/// The start of a user's text, in quotes, for a message.
pub fn excerpt(text: &str) -> String {
    format!("“{}”", shortened(text, 40).replace(char::is_control, " "))
}

pub fn shortened(text: &str, characters: usize) -> String {
    text.char_indices().nth(characters).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}

/// "1 state", "2 states".
pub fn counted(count: usize, noun: &str) -> String {
    let ending = if noun.ends_with(['s', 'x']) { "es" } else { "s" };
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { ending })
}

/// "12,345".
pub fn grouped(count: usize) -> String {
    if count < 1000 { count.to_string() } else { format!("{},{:03}", grouped(count / 1000), count % 1000) }
}

/// In Unicode's normal form C.
pub fn composed(text: &str) -> String {
    if text.is_ascii() { text.to_owned() } else { text.nfc().collect() }
}

/// The user-perceived characters.
pub fn characters(text: &str) -> Vec<String> {
    composed(text).graphemes(true).map(String::from).collect()
}

/// The byte at which a character starts, counted from 0; past the last, the text's length.
pub fn character_offset(text: &str, index: usize) -> usize {
    text.grapheme_indices(true).nth(index).map_or(text.len(), |(at, _)| at)
}

pub fn first_character(text: &str) -> &str {
    text.graphemes(true).next().unwrap_or_default()
}

pub fn is_one_character(text: &str) -> bool {
    text.len() == 1 || first_character(text).len() == text.len()
}

pub fn is_empty_word(text: &str) -> bool {
    ["ε", "ϵ", "ɛ", "λ", "Λ", "𝜀", "𝜖", "𝜆", "∈", "\\epsilon", "\\varepsilon", "\\lambda"].contains(&text)
}

pub fn is_empty_set(text: &str) -> bool {
    ["∅", "Ø", "ø", "⌀", "{}", "\\emptyset", "\\varnothing"].contains(&text)
}

/// The characters from one to another, if they run upwards and are not too many.
pub fn range(low: char, high: char) -> Option<impl Iterator<Item = String>> {
    (low < high && (high as u32 - low as u32) < crate::limits::RANGE).then(|| (low..=high).map(String::from))
}

/// Reads a quoted text at the start, and gives it with the rest. A backslash protects the quote or another backslash.
pub fn unquote(text: &str) -> Option<(String, &str)> {
    let mut characters = text.chars();
    let closing = match characters.next()? {
        quote @ ('"' | '\'') => quote,
        '“' | '„' => '”',
        '‘' => '’',
        _ => return None,
    };
    let mut content = String::new();
    loop {
        let next = characters.next()?;
        if next == closing {
            return Some((content, characters.as_str()));
        }
        let code =
            characters.as_str().strip_prefix("u{").and_then(|rest| rest.split_once('}')).filter(|_| next == '\\');
        if let Some((coded, rest)) =
            code.and_then(|(hex, rest)| Some((char::from_u32(u32::from_str_radix(hex, 16).ok()?)?, rest)))
        {
            content.push(coded);
            characters = rest.chars();
            continue;
        }
        let escaped = match (next, characters.clone().next()) {
            ('\\', Some('n')) => Some('\n'),
            ('\\', Some('t')) => Some('\t'),
            ('\\', Some(protected)) if protected == closing || protected == '\\' => Some(protected),
            _ => None,
        };
        if escaped.is_some() {
            characters.next();
        }
        content.push(escaped.unwrap_or(next));
    }
}

/// Characters that cannot be seen, or that reading would tidy away, are written by their codes.
pub fn quote(text: &str, mark: char) -> String {
    let mut quoted = String::from(mark);
    for character in text.chars() {
        let is_fragile =
            character.is_control() || character.is_whitespace() || "“”„‘’\u{200b}\u{2060}\u{feff}".contains(character);
        match character {
            '\n' => quoted.push_str("\\n"),
            '\t' => quoted.push_str("\\t"),
            _ if character == mark || character == '\\' => quoted.extend(['\\', character]),
            _ if is_fragile && character != ' ' => _ = write!(quoted, "\\u{{{:x}}}", character as u32),
            _ => quoted.push(character),
        }
    }
    quoted.push(mark);
    quoted
}

/// Text for XML, HTML and SVG, in content or in an attribute. Characters that XML forbids become U+FFFD.
pub fn escape_markup(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' | '\'' | '\n' | '\r' | '\t' => _ = write!(escaped, "&#{};", character as u32),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => escaped.push('\u{fffd}'),
            _ => escaped.push(character),
        }
    }
    escaped
}

/// A stretch of a name, on the line or below it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stretch {
    pub text: String,
    pub subscript: bool,
}

/// Finds a name's subscripts: digits after a lone letter, and what follows `_` after one, as in q0, q_a and q_{ab}.
pub fn typeset(name: &str) -> Vec<Stretch> {
    let mut stretches = Vec::new();
    let (mut line, mut rest, mut letters) = (String::new(), name, 0);
    while let Some(next) = rest.chars().next() {
        if let Some((below, after)) = subscript(rest).filter(|_| letters == 1) {
            stretches.push(Stretch { text: std::mem::take(&mut line), subscript: false });
            stretches.push(Stretch { text: below.into(), subscript: true });
            (rest, letters) = (after, 0);
        } else {
            line.push(next);
            letters = if next.is_alphabetic() { letters + 1 } else { 0 };
            rest = &rest[next.len_utf8()..];
        }
    }
    stretches.extend((!line.is_empty()).then_some(Stretch { text: line, subscript: false }));
    stretches
}

fn subscript(text: &str) -> Option<(&str, &str)> {
    fn leading(text: &str, belongs: fn(char) -> bool) -> (&str, &str) {
        text.split_at(text.find(|character| !belongs(character)).unwrap_or(text.len()))
    }
    let (below, after) = match text.strip_prefix('_') {
        Some(marked) => match marked.strip_prefix('{') {
            Some(braced) => braced.split_once('}')?,
            None => leading(marked, char::is_alphanumeric),
        },
        None => leading(text, |character| character.is_ascii_digit()),
    };
    (!below.is_empty()).then_some((below, after))
}

/// The same for all the spellings of a name that are shown alike: q1, q_1, q_{1} and q₁.
pub fn leveled(name: &str) -> String {
    let level = |character: char| match character {
        '₀'..='₉' => char::from(b'0' + (character as u32 - '₀' as u32) as u8),
        '′' => '\'',
        _ => character,
    };
    typeset(name).iter().flat_map(|stretch| stretch.text.chars()).map(level).collect()
}

/// A warning about a typed symbol that is often meant as something else.
pub fn doubt_about(symbols: &[&str]) -> Option<String> {
    let has = |symbol: &str| symbols.contains(&symbol);
    let is_lone_e = has("e") && symbols.iter().all(|symbol| ["a", "b", "c", "e", "0", "1"].contains(symbol));
    let doubts = [
        ("e", is_lone_e, "write ε for the empty word"),
        ("^", true, "write ε for the empty word"),
        ("Σ", true, "list the symbols that it stands for"),
        ("Φ", true, "write ∅ for nothing"),
        ("/", true, "write | between alternatives"),
        (
            ".",
            !symbols.iter().any(|symbol| symbol.starts_with(char::is_numeric)),
            "leave it out if it only ends the sentence",
        ),
    ];
    let (symbol, _, advice) = doubts.into_iter().find(|(symbol, is_odd, _)| *is_odd && has(symbol))?;
    Some(format!("“{symbol}” was read as an ordinary symbol; otherwise, {advice}"))
}

/// A number in subscript digits.
pub fn lowered(number: usize) -> String {
    number.to_string().bytes().filter_map(|digit| char::from_u32('₀' as u32 + u32::from(digit - b'0'))).collect()
}

/// Hands out names, each once: a repeat gets primes, and after three of those a number.
#[derive(Default)]
pub struct Distinct {
    repeats: FxHashMap<String, usize>,
}

impl Distinct {
    /// One that has handed these out already.
    pub fn avoiding<'a>(taken: impl IntoIterator<Item = &'a str>) -> Self {
        let mut distinct = Self::default();
        for name in taken {
            distinct.name(name.into());
        }
        distinct
    }

    pub fn name(&mut self, wanted: String) -> String {
        let mut name = wanted.clone();
        while self.repeats.contains_key(&name) {
            let repeats = self.repeats.entry(wanted.clone()).or_default();
            *repeats += 1;
            name = if *repeats <= 3 {
                format!("{wanted}{}", "′".repeat(*repeats))
            } else {
                format!("{wanted}#{repeats}")
            };
        }
        self.repeats.insert(name.clone(), 0);
        name
    }
}
