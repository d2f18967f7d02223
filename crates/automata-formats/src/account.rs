//! What became of a text: which lines were used, passed over or left over, and what had to be assumed.

use automata_messages::msg;
use automata_vocabulary::reading::{Drawn, Fate, Harmless, Notice, Questions};

use crate::ReadError;

/// The keys of the topics that are looked for after they have been told.
pub(crate) const NO_START: &str = "start";
pub(crate) const NO_ACCEPTING: &str = "accepting";
pub(crate) const MARKS_BY_PLACE: &str = "marks-by-place";
pub(crate) const NO_WORD: &str = "no-word";
pub(crate) const LEFT_OVER: &str = "left-over";
pub(crate) const UNCLAIMED: &str = "unclaimed";

pub(crate) struct Topic {
    pub(crate) key: &'static str,
    pub(crate) first: Notice,
    pub(crate) repeats: usize,
}

pub(crate) struct Stroke {
    pub(crate) line: usize,
    pub(crate) item: usize,
    pub(crate) drawn: Drawn,
}

/// Every reading of a text comes with one, whether it succeeds or not.
#[derive(Default)]
pub(crate) struct Account {
    /// By line number.
    fates: Vec<Option<Fate>>,
    pub(crate) strokes: Vec<Stroke>,
    pub(crate) topics: Vec<Topic>,
    pub(crate) questions: Questions,
    /// The first thing that was left over and cannot be done without, such as a transition.
    pub(crate) fault: Option<ReadError>,
}

impl Account {
    pub(crate) fn fate(&self, line: usize) -> Option<Fate> {
        self.fates.get(line).copied().flatten()
    }

    /// A line with several statements gets the fate that the user most needs to see.
    pub(crate) fn settle(&mut self, line: usize, fate: Fate) {
        if self.fates.len() <= line {
            self.fates.resize(line + 1, None);
        }
        self.fates[line] = Some(match (self.fates[line], fate) {
            (Some(Fate::LeftOver), _) | (_, Fate::LeftOver) => Fate::LeftOver,
            (Some(earlier), Fate::Passed(Harmless::Markup)) => earlier,
            (None | Some(Fate::Passed(_)), _) => fate,
            (Some(earlier), Fate::Passed(_)) => earlier,
            (Some(earlier), _) if earlier == fate => fate,
            (Some(_), _) => Fate::Mixed,
        });
    }

    pub(crate) fn left_over(&self) -> impl Iterator<Item = usize> {
        (0..self.fates.len()).filter(|&line| self.fates[line] == Some(Fate::LeftOver))
    }

    pub(crate) fn doubts(&self) -> usize {
        self.topics.iter().filter(|topic| topic.first.is_doubt).count()
    }

    /// Whether all that is in doubt is which states start and accept, and lines that may say so.
    pub(crate) fn doubts_only_marks(&self) -> bool {
        let about_marks = [NO_START, NO_ACCEPTING, MARKS_BY_PLACE, LEFT_OVER];
        self.topics.iter().all(|topic| !topic.first.is_doubt || about_marks.contains(&topic.key))
    }

    /// Takes over the account of a part of the text, whose automaton has a number if it is one of several.
    pub(crate) fn adopt(&mut self, other: Self, number: Option<usize>) {
        for (line, fate) in other.fates.into_iter().enumerate().filter_map(|(line, fate)| Some((line, fate?))) {
            self.settle(line, fate);
        }
        let earlier_items = number.map_or(0, |number| number - 1);
        self.strokes.extend(other.strokes.into_iter().map(|one| Stroke { item: one.item + earlier_items, ..one }));
        for mut topic in other.topics {
            if let Some(number) = number {
                topic.first.text = msg!("reader-in-automaton", number, statement = topic.first.text);
            }
            self.topics.push(topic);
        }
        // An answer would hold for all the automata, and so is asked for only if there is one.
        if number.is_none() {
            self.questions = other.questions;
        }
        self.fault = self.fault.take().or(other.fault);
    }

    pub(crate) fn notices(&self) -> Vec<Notice> {
        let counted = |Topic { first, repeats, .. }: &Topic| match *repeats {
            0 => first.clone(),
            _ => Notice { text: msg!("reader-repeated", statement = &first.text, more = *repeats), ..first.clone() },
        };
        self.topics.iter().map(counted).collect()
    }
}
