//! Lines such as `F = {q1, q2}` and `Start: q0`, and the sets in them.

use automata_document::text::{is_empty_set, unquote};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Part {
    States,
    Alphabet,
    Initial,
    Accepting,
}

/// The part of the five-tuple that a line declares, and the text of its value.
pub(crate) fn declaration(line: &str) -> Option<(Part, &str)> {
    let (key, value) = line.split_once(['=', ':'])?;
    let key = key.trim().to_lowercase().replace(['_', '-'], " ");
    let part = match key.trim_end_matches(" states").trim_end_matches(" state") {
        "q" | "k" | "z" | "states" => Part::States,
        "σ" | "sigma" | "\\sigma" | "alphabet" | "∑" => Part::Alphabet,
        "start" | "initial" | "i" | "s" | "q0" | "q 0" | "q₀" => Part::Initial,
        "f" | "e" | "final" | "accept" | "accepting" => Part::Accepting,
        _ => return None,
    };
    Some((part, value.trim().trim_end_matches([',', ';', '.', '\t'])))
}

pub(crate) fn is_nothing(text: &str) -> bool {
    is_empty_set(text) || ["", "-", "–", "—", "--", "−", "{ }", "Φ", "φ", "ϕ"].contains(&text)
}

/// Splits at these marks, but not inside brackets or quotes.
pub(crate) fn split_outside(text: &str, is_mark: impl Fn(char) -> bool) -> Vec<&str> {
    let mut parts = Vec::new();
    let mut start = 0;
    let mut depth = 0_usize;
    let mut rest = text;
    // A prime, as in q', opens no quotation.
    let mut may_quote = true;
    while let Some(next) = rest.chars().next() {
        let at = text.len() - rest.len();
        let quoted = if may_quote { unquote(rest) } else { None };
        rest = quoted.map_or(&rest[next.len_utf8()..], |(_, after)| after);
        may_quote = is_mark(next) || " ,{(*→←>".contains(next);
        match next {
            '{' | '(' | '[' => depth += 1,
            '}' | ')' | ']' => depth = depth.saturating_sub(1),
            _ if depth == 0 && is_mark(next) => {
                parts.push(&text[start..at]);
                start = at + next.len_utf8();
            }
            _ => {}
        }
    }
    parts.push(&text[start..]);
    parts
}

/// A name without the quotes that protect it.
pub(crate) fn bare(name: &str) -> String {
    unquote(name).filter(|(_, rest)| rest.is_empty()).map_or_else(|| name.into(), |(name, _)| name)
}

/// The members of `{p, q}`, `p, q`, `p and q`, `p` or `∅`, as they are spelled.
pub(crate) fn members(text: &str) -> Vec<&str> {
    let text = text.trim();
    if is_nothing(text) {
        return Vec::new();
    }
    let is_separator = |next| next == ',' || next == ';';
    let mut parts = split_outside(text, is_separator);
    if parts.len() == 1
        && let Some(inside) = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'))
    {
        parts = split_outside(inside, is_separator);
    }
    let mut members = Vec::new();
    for part in parts {
        match part.split_once(" and ") {
            Some((first, second)) if !part.contains(['\'', '"']) => members.extend([first, second]),
            _ => members.push(part),
        }
    }
    members.into_iter().map(str::trim).filter(|member| !member.is_empty()).collect()
}
