//! Markdown's dress, with the HTML that it allows.

use std::ops::Range;

use super::pass::Pass;
use crate::text::entity;

const UNSEEN_TAGS: [&str; 13] = [
    "<b>",
    "</b>",
    "<i>",
    "</i>",
    "<em>",
    "</em>",
    "<strong>",
    "</strong>",
    "<code>",
    "</code>",
    "<sup>",
    "</sup>",
    "</sub>",
];

pub(super) fn is_fence(line: &str) -> bool {
    line.trim_start().strip_prefix("```").is_some_and(|rest| !rest.trim_start_matches('`').contains('`'))
}

/// The bytes within the backticks or stars that stand around a whole text.
pub(super) fn inside_wrapping(text: &str) -> Range<usize> {
    let mut inside = 0..text.len();
    for mark in ["**", "```", "`"] {
        let opened = text[inside.clone()].trim_start().strip_prefix(mark);
        if let Some(rest) = opened
            && let Some(wrapped) = rest.trim_end().trim_end_matches('.').strip_suffix(mark)
        {
            let start = inside.end - rest.len();
            inside = start..start + wrapped.len();
        }
    }
    inside
}

/// The `(start)` of ` *(start)*`, whose stars would mark an accepting state.
fn italic_remark(text: &str) -> Option<&str> {
    let rest = text.strip_prefix(' ')?;
    let mark = rest.chars().next().filter(|mark| "*_".contains(*mark))?;
    let (remark, _) = rest[1..].split_once(mark)?;
    let words = remark.strip_prefix('(')?.strip_suffix(')')?;
    words.chars().all(|next| next.is_alphabetic() || " ,/".contains(next)).then_some(remark)
}

impl Pass<'_> {
    pub(super) fn take_markdown(&mut self) -> bool {
        let rest = self.rest();
        if let Some((character, after)) = rest.strip_prefix('&').and_then(entity).filter(|(one, _)| !one.is_control()) {
            self.replace(rest.len() - after.len(), &character.to_string());
            return true;
        }
        if let Some(end) = rest.starts_with("<!--").then(|| self.ahead().find("-->")).flatten() {
            self.replace(end + 3, "");
            return true;
        }
        if let Some(remark) =
            (self.line.is_table_row && rest.starts_with(' ')).then(|| italic_remark(self.ahead())).flatten()
        {
            self.replace(remark.len() + " **".len(), &format!(" {remark}"));
            return true;
        }
        (self.line.backticks && self.replace_any(&["`"], ""))
            || (self.line.bold && self.replace_any(&["**"], ""))
            || self.replace_any(&["\\*"], "*")
            || (!self.line.is_table_row && self.replace_any(&["\\|"], "|"))
            || self.replace_any(&["\\_", "<sub>"], "_")
            || self.replace_any(&["<br>", "<br/>", "<br />"], " ")
            || self.replace_any(&UNSEEN_TAGS, "")
    }
}
