//! The styles and macros that a text defines.

use automata_document::limits;
use rustc_hash::FxHashMap;

use super::source::Cursor;

/// Definitions may use each other, to this depth.
const DEEPEST: usize = 4;
/// A longer definition is no name for a symbol or for a few options.
const LONGEST_DEFINITION: usize = 400;

/// An option such as `right of=p`, or `accepting`, whose value is empty.
pub(super) type Setting = (String, String);

#[derive(Default)]
pub(super) struct Definitions<'a> {
    styles: FxHashMap<&'a str, &'a str>,
    macros: FxHashMap<&'a str, &'a str>,
}

/// The group that opens at the start of a text, if it is short.
fn short_group(text: &str, open: char, close: char) -> Option<&str> {
    let end = text.char_indices().nth(LONGEST_DEFINITION).map_or(text.len(), |(at, _)| at);
    Cursor { rest: text[..end].trim_start_matches([' ', '=', '+']), line: 0 }.group(open, close).ok()?
}

impl<'a> Definitions<'a> {
    pub(super) fn of(text: &'a str) -> Self {
        let mut definitions = Self::default();
        let places = |sign: &'static str| {
            text.match_indices(sign).take(limits::PASSAGES).map(|(at, sign)| (&text[..at], &text[at + sign.len()..]))
        };
        for (before, after) in places("/.style") {
            let name = before.rsplit([',', '{', '[', '\n']).next().unwrap_or_default().trim();
            definitions.styles.extend(short_group(after, '{', '}').map(|style| (name, style)));
        }
        for (name, after) in places("\\tikzstyle{").filter_map(|(_, after)| after.split_once('}')) {
            definitions.styles.extend(short_group(after, '[', ']').map(|style| (name, style)));
        }
        for (_, after) in places("newcommand").chain(places("\\def")) {
            let Some(named) = after.trim_start_matches(['*', '{']).strip_prefix('\\') else { continue };
            let (name, after) = named.split_at(named.bytes().take_while(u8::is_ascii_alphabetic).count());
            let after = after.trim_start_matches('}');
            // One that only dresses its argument is as good as \text.
            let body = after.strip_prefix("[1]").map_or(short_group(after, '{', '}'), |after| {
                let body = short_group(after, '{', '}')?;
                (body.starts_with('\\') && body.trim_end_matches('}').ends_with("{#1")).then_some("\\text")
            });
            definitions.macros.extend(body.filter(|_| !name.is_empty()).map(|body| (name, body)));
        }
        definitions
    }

    /// The options in a list, each style followed by those that it stands for.
    pub(super) fn settings(&self, list: &str) -> Vec<Setting> {
        let mut settings = split_options(list);
        let mut used = Vec::new();
        let mut index = 0;
        while let Some((key, _)) = settings.get(index) {
            if let Some((name, style)) =
                self.styles.get_key_value(key.as_str()).filter(|(name, _)| !used.contains(name))
            {
                used.push(name);
                settings.extend(split_options(style));
            }
            index += 1;
        }
        settings
    }

    /// A node's text with the macros written out.
    pub(super) fn expanded(&self, text: &str) -> String {
        let mut text = text.to_owned();
        for _ in 0..DEEPEST {
            if text.len() > LONGEST_DEFINITION {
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
