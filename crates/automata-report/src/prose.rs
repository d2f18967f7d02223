//! Sentences with mathematics in them. Control characters fence the mathematics, and users' text never holds those.

use automata_document::text::shortened;

const MATH: char = '\u{1}';
const NAME: char = '\u{2}';
const END: char = '\u{3}';
const LONGEST_NAME: usize = 120;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Span<'a> {
    Plain(&'a str),
    /// A word or an expression, to be shown as it is.
    Math(&'a str),
    /// The name of a state or item, which may have subscripts.
    Name(&'a str),
}

/// A user's text, as plain prose.
pub fn plain(text: &str) -> String {
    text.replace([MATH, NAME, END], "\u{fffd}")
}

pub fn math(text: &str) -> String {
    format!("{MATH}{}{END}", plain(text))
}

pub fn name(text: &str) -> String {
    format!("{NAME}{}{END}", plain(&shortened(text, LONGEST_NAME)))
}

pub fn spans(prose: &str) -> impl Iterator<Item = Span<'_>> {
    let spans = prose.split(END).flat_map(|part| match (part.split_once(MATH), part.split_once(NAME)) {
        (Some((before, inside)), _) => [Span::Plain(before), Span::Math(inside)],
        (_, Some((before, inside))) => [Span::Plain(before), Span::Name(inside)],
        _ => [Span::Plain(part), Span::Plain("")],
    });
    spans.filter(|span| *span != Span::Plain(""))
}

/// Without its fences.
pub fn bare(prose: &str) -> String {
    prose.replace([MATH, NAME, END], "")
}

/// "a, b and c", cut after `most` members.
pub fn list(members: impl IntoIterator<Item = String>, most: usize) -> String {
    let mut members = members.into_iter();
    let mut shown: Vec<String> = members.by_ref().take(most).collect();
    let more = members.count();
    shown.extend((more > 0).then(|| format!("{} more", automata_document::text::grouped(more))));
    match shown.split_last() {
        Some((last, before)) if !before.is_empty() => format!("{} and {last}", before.join(", ")),
        _ => shown.concat(),
    }
}

/// With a capital first. Our own words start with an ASCII letter; any other is ε or the user's, and stays as it is.
pub fn capitalized(text: &str) -> String {
    let mut characters = text.chars();
    characters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(characters).collect()
}
