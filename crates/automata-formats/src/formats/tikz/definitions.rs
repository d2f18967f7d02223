//! The styles and macros that a text defines.

use automata_document::limits;
use automata_document::text::{excerpt, grouped};
use rustc_hash::FxHashMap;

use super::source::{Cursor, without_comments};
use crate::ReadError;

/// Definitions may use each other, to this depth.
const DEEPEST: usize = 4;
/// A longer one is no name for a symbol.
const LONGEST_MACRO: usize = 400;
const MOST_MACROS: usize = 5_000;
/// For all that one list of options uses, since they are written out for each node.
const LONGEST_STYLES: usize = 4_000;
const STYLE_SIGNS: [&str; 3] = ["/.style", "/.append style", "\\tikzstyle{"];

/// An option such as `right of=p`, or `accepting`, whose value is empty.
pub(super) type Setting = (String, String);

#[derive(Default)]
pub(super) struct Definitions<'a> {
    /// The lists of options that each stands for. None for a list that is too long, or never closed.
    styles: FxHashMap<&'a str, Vec<Option<&'a str>>>,
    macros: FxHashMap<&'a str, &'a str>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Defined {
    Style,
    Macro,
}

/// What each line of a document defines. Styles may span several.
pub(crate) fn defined_by(lines: &[&str]) -> Vec<Option<Defined>> {
    let (mut depth, mut length) = (0_usize, 0);
    let defined = |line: &&str| {
        let code = without_comments(line);
        if STYLE_SIGNS.iter().any(|sign| code.contains(sign)) || code.contains("\\tikzset{") {
            length = 0;
        } else if depth == 0 || length > LONGEST_STYLES {
            depth = 0;
            return (code.contains("newcommand") || code.contains("\\def\\")).then_some(Defined::Macro);
        }
        depth = (depth + code.matches(['{', '[']).count()).saturating_sub(code.matches(['}', ']']).count());
        length += code.len();
        Some(Defined::Style)
    };
    lines.iter().map(defined).collect()
}

fn start_of(text: &str, characters: usize) -> &str {
    text.char_indices().nth(characters).map_or(text, |(at, _)| &text[..at])
}

/// The group that opens at the start of a text, if it is short.
fn short_group(text: &str, open: char, close: char, longest: usize) -> Option<&str> {
    Cursor { rest: start_of(text, longest).trim_start_matches([' ', '=', '+']), line: 0 }.group(open, close).ok()?
}

/// The options in what follows `/.style`: `={…}`, ` n args={2}{…}`, or one option without braces.
fn style_options(after: &str) -> Option<&str> {
    let mut cursor = Cursor { rest: start_of(after, LONGEST_STYLES).split_once('=')?.1, line: 0 };
    let mut last = None;
    while let Some(group) = cursor.group('{', '}').ok()? {
        last = Some(group);
    }
    last.or_else(|| cursor.rest.split([',', ']', '}']).next())
}

/// Where any of the signs stands, in order: the text before it, the sign, and the text after it.
fn places<'a>(
    text: &'a str,
    signs: &[&str],
    most: usize,
    kind: &str,
) -> Result<Vec<(&'a str, &'a str, &'a str)>, ReadError> {
    let mut found: Vec<_> = signs.iter().flat_map(|sign| text.match_indices(sign)).take(most + 1).collect();
    if found.len() > most {
        return Err(ReadError::new(format!("the file is past the limit of {} TikZ {kind}", grouped(most))));
    }
    found.sort_unstable();
    Ok(found.into_iter().map(|(at, sign)| (&text[..at], sign, &text[at + sign.len()..])).collect())
}

impl<'a> Definitions<'a> {
    /// Those of the document around a picture are given after it, so that its lines keep their numbers. Its own prevail.
    pub(super) fn of(text: &'a str) -> Result<Self, ReadError> {
        let mut definitions = Self::default();
        let (picture, around) = text.split_once("\\end{tikzpicture}").unwrap_or((text, ""));
        for text in [around, picture] {
            definitions.add_styles(text)?;
            definitions.add_macros(text)?;
        }
        Ok(definitions)
    }

    fn add_styles(&mut self, text: &'a str) -> Result<(), ReadError> {
        for (before, sign, after) in places(text, &STYLE_SIGNS, limits::PASSAGES, "styles")? {
            let (name, list, is_appended) = if sign.starts_with('/') {
                let name = before.rsplit([',', '{', '[', '\n']).next().unwrap_or_default();
                (name, style_options(after), sign.contains("append"))
            } else {
                let (name, after) = after.split_once('}').unwrap_or_default();
                (name, short_group(after, '[', ']', LONGEST_STYLES), after.trim_start().starts_with('+'))
            };
            let lists = self.styles.entry(name.trim()).or_default();
            if !is_appended {
                lists.clear();
            }
            lists.push(list);
        }
        Ok(())
    }

    fn add_macros(&mut self, text: &'a str) -> Result<(), ReadError> {
        let body_of = |after| short_group(after, '{', '}', LONGEST_MACRO);
        for (_, _, after) in places(text, &["newcommand", "\\def"], MOST_MACROS, "macros")? {
            let Some(named) = after.trim_start_matches(['*', '{']).strip_prefix('\\') else { continue };
            let (name, after) = named.split_at(named.bytes().take_while(u8::is_ascii_alphabetic).count());
            let after = after.trim_start_matches('}');
            // One that only dresses its argument is as good as \text.
            let body = after.strip_prefix("[1]").map_or(body_of(after), |after| {
                let body = body_of(after)?;
                (body.starts_with('\\') && body.trim_end_matches('}').ends_with("{#1")).then_some("\\text")
            });
            self.macros.extend(body.filter(|_| !name.is_empty()).map(|body| (name, body)));
        }
        Ok(())
    }

    /// The options in a list, followed by those that its styles stand for.
    pub(super) fn settings(&self, list: &str) -> Result<Vec<Setting>, ReadError> {
        let mut settings = split_options(list);
        let mut used = Vec::new();
        let (mut index, mut length) = (0, 0);
        while let Some((key, _)) = settings.get(index) {
            index += 1;
            let Some((name, lists)) = self.styles.get_key_value(key.as_str()) else { continue };
            if used.contains(&name) {
                continue;
            }
            used.push(name);
            for list in lists {
                length += list.map_or(0, str::len);
                let Some(list) = list.filter(|_| length <= LONGEST_STYLES) else {
                    let (name, limit) = (excerpt(name), grouped(LONGEST_STYLES));
                    return Err(ReadError::new(format!(
                        "the style {name} is never closed, or is past the limit of {limit} characters"
                    )));
                };
                settings.extend(split_options(list));
            }
        }
        Ok(settings)
    }

    /// A node's text with the macros written out.
    pub(super) fn expanded(&self, text: &str) -> String {
        let mut text = text.to_owned();
        for _ in 0..DEEPEST {
            if text.len() > LONGEST_MACRO {
                break;
            }
            let mut parts = text.split('\\');
            let first = parts.next().unwrap_or_default().to_owned();
            text = parts.fold(first, |done, part| {
                let (name, after) = part.split_at(part.bytes().take_while(u8::is_ascii_alphabetic).count());
                match self.macros.get(name) {
                    Some(&"\\text") => format!("{done}\\text{after}"),
                    Some(body) => format!("{done}{{{body}}}{after}"),
                    None => format!("{done}\\{part}"),
                }
            });
        }
        text
    }
}

fn split_options(list: &str) -> Vec<Setting> {
    let setting = |option: &str| {
        let (key, value) =
            option.split_once('=').filter(|_| !option.trim_start().starts_with('"')).unwrap_or((option, ""));
        (key.split_whitespace().collect::<Vec<_>>().join(" "), value.trim().to_owned())
    };
    automata_document::text::split_outside(list, |next| next == ',').into_iter().map(setting).collect()
}
