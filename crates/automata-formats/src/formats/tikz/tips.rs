//! The arrowheads that options put on a line.

use automata_notation::text::split_outside;

use super::styles::Setting;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Tips {
    pub(super) at_start: bool,
    pub(super) at_end: bool,
}

/// These end a line without pointing anywhere.
const BLUNT: [&str; 9] = ["", "|", "*", "o", "Bar", "Circle", "Square", "Bracket", "Rays"];

impl Tips {
    /// By the last of these options that sets them.
    pub(super) fn of(settings: &[Setting]) -> Option<Self> {
        settings.iter().rev().find_map(|(key, value)| {
            let spelling = if key == "arrows" {
                unbraced(value)
            } else {
                Some(key).filter(|_| value.is_empty() && !key.starts_with('"'))?
            };
            let [start, end] = split_outside(spelling, |next| next == '-')[..] else { return None };
            Some(Self { at_start: points_out(start, '>'), at_end: points_out(end, '<') })
        })
    }

    pub(super) fn any(self) -> bool {
        self.at_start || self.at_end
    }
}

fn unbraced(text: &str) -> &str {
    let text = text.trim();
    let is_one_group = split_outside(text, |next| next == '-').len() == 1;
    text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).filter(|_| is_one_group).unwrap_or(text)
}

/// `inward` is the sign that, at this end, points back along the line.
fn points_out(tip: &str, inward: char) -> bool {
    let tip = unbraced(tip);
    let name = tip.split('[').next().unwrap_or(tip).trim();
    !BLUNT.contains(&name) && !name.starts_with(inward) && !tip.contains("reversed")
}
