//! The languages of readings, by which rivals are compared.

use std::rc::Rc;

use automata_core::{Alphabet, Budget, Nfa};
use automata_document::{Content, Document, Machine};
use automata_notation::{Kind, grammar, regex};

use crate::source::Source;

/// A comparison that needs more is given up, and the user is asked.
const MOST_STATES: usize = 20_000;

/// That of each item. A description has none here.
pub(crate) struct Languages(Vec<Option<Rc<Nfa>>>);

fn automaton(content: &Content) -> Option<Rc<Nfa>> {
    Some(match content {
        Content::Automaton(drawing) => Machine::compile(drawing).nfa,
        Content::Written(written) => match written.kind {
            Kind::Grammar => Machine::of_grammar(&grammar::read(written).ok()?.0).nfa,
            Kind::Regex => regex::read(written, &Alphabet::default()).ok()?.regex.thompson().nfa.into(),
            _ => return None,
        },
    })
}

impl Languages {
    pub(crate) fn of(source: &Source) -> Self {
        match source {
            Source::Document(document) => Self::of_document(document),
            Source::Listing(machine) => Self(vec![Some(machine.nfa.clone())]),
        }
    }

    pub(crate) fn of_document(document: &Document) -> Self {
        Self(document.items.iter().map(|item| automaton(&item.content)).collect())
    }

    pub(crate) fn are_empty(&self) -> bool {
        self.0.iter().all(|nfa| nfa.as_ref().is_some_and(|nfa| nfa.shortest_word().is_none()))
    }

    /// Whether they are known to be the same.
    pub(crate) fn equal(&self, others: &Self) -> bool {
        let budget = Budget::default().with_states(MOST_STATES);
        let are_equal = |pair: (&Option<Rc<Nfa>>, &Option<Rc<Nfa>>)| match pair {
            (Some(own), Some(other)) => own.compare(other, &budget).is_ok_and(|found| found.is_equivalent()),
            (own, other) => own.is_none() && other.is_none(),
        };
        self.0.len() == others.0.len() && self.0.iter().zip(&others.0).all(are_equal)
    }
}
