//! A text on its way in, with what the user has said of how to read it.

use std::collections::BTreeMap;
use std::rc::Rc;

use automata_document::{Drawing, Item};
use automata_editor::table::TableEdit;
use automata_messages::Text;
use automata_vocabulary::reading::{Fate, Guidance, Role};

use crate::incoming::Incoming;
use crate::protocol::{Examined, Ticket};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Origin {
    /// The page's address.
    Link(String),
    /// The table view, with its drawing and the edit that would fill its cells from the text instead.
    Table(Option<(Rc<Drawing>, TableEdit)>),
    /// A file, or a text pasted anywhere else.
    User,
    /// The box of a first visit.
    Problem,
    /// One of several files that were opened together.
    Several,
    /// The same again, in place of the items that an earlier reading made.
    Reread(Vec<String>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Errand {
    pub(crate) file: Incoming,
    pub(crate) guidance: Guidance,
    pub(crate) origin: Origin,
    /// The item that was open when it came.
    pub(crate) meant_for: Item,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    pub(crate) errand: Errand,
    /// As the user has it now. None if it is too long to show.
    pub text: Option<String>,
    /// It may lag behind the text and the guidance.
    pub examined: Rc<Examined>,
    pub(crate) awaited: Option<Ticket>,
    /// Whether the user has put work into it.
    pub(crate) is_changed: bool,
    /// Whether it is to be taken in once it has been read.
    pub(crate) is_accepted: bool,
}

impl Draft {
    pub fn source(&self) -> Text {
        self.errand.file.source()
    }

    pub fn guidance(&self) -> &Guidance {
        &self.errand.guidance
    }

    /// If it was pasted into a cell of the table view, the drawing and the edit that fills the cells with it.
    pub fn filling(&self) -> Option<(Rc<Drawing>, TableEdit)> {
        if let Origin::Table(filling) = &self.errand.origin { filling.clone() } else { None }
    }

    /// Whether it will replace what an earlier reading of the same text made.
    pub fn is_rereading(&self) -> bool {
        matches!(self.errand.origin, Origin::Reread(_))
    }

    pub fn is_being_read(&self) -> bool {
        self.awaited.is_some()
    }

    /// The roles stay with their lines.
    pub(crate) fn set_text(&mut self, text: String) {
        let old = self.text.take().unwrap_or_default();
        let (old_lines, new_lines): (Vec<&str>, Vec<&str>) = (old.split('\n').collect(), text.split('\n').collect());
        let shorter = old_lines.len().min(new_lines.len());
        let same_above = old_lines.iter().zip(&new_lines).take_while(|(old, new)| old == new).count();
        let ends = old_lines.iter().rev().zip(new_lines.iter().rev()).take(shorter - same_above);
        let same_below = ends.take_while(|(old, new)| old == new).count();
        let moved = |(line, role): (usize, Role)| match line > old_lines.len() - same_below {
            true => Some((line + new_lines.len() - old_lines.len(), role)),
            // Of lines that are edited, only one that is alone is known to be the same line.
            false => (line <= same_above || (same_above + same_below + 1 == shorter && line == same_above + 1))
                .then_some((line, role)),
        };
        let roles: BTreeMap<usize, Role> =
            std::mem::take(&mut self.errand.guidance.roles).into_iter().filter_map(moved).collect();
        self.errand.guidance.roles = roles;
        self.errand.file = self.errand.file.with_text(&text);
        self.text = Some(text);
    }

    /// A transition or a row brings along the lines below it that look alike and were read alike.
    pub(crate) fn set_role(&mut self, line: usize, role: Option<Role>) {
        let roles = &mut self.errand.guidance.roles;
        let Some(role) = role else {
            roles.remove(&line);
            return;
        };
        let fate = |line: usize| self.examined.review.as_ref().and_then(|review| review.lines.get(line - 1)?.fate);
        let lines: Vec<&str> = self.text.as_deref().unwrap_or_default().split('\n').collect();
        let words = |line: usize| lines.get(line - 1).map(|text| text.split_whitespace().count());
        let is_alike = |other: &usize| {
            let is_unread = matches!(fate(*other), None | Some(Fate::LeftOver | Fate::Passed(_)));
            words(*other) == words(line) && (fate(*other) == fate(line) || is_unread) && !roles.contains_key(other)
        };
        let spreads = matches!(role, Role::Transitions | Role::Row);
        let last = (line + 1..=lines.len()).take_while(|other| spreads && is_alike(other)).last().unwrap_or(line);
        roles.extend((line..=last).map(|line| (line, role)));
    }
}
