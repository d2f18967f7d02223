//! How the items that came from a file were read, while there is a doubt about it.

use automata_document::Document;
use automata_messages::Text;
use automata_vocabulary::reading::{Guidance, Notice};

use crate::incoming::Incoming;

#[derive(Default)]
pub struct Remarks {
    arrivals: Vec<Arrival>,
}

/// One reading of a file.
#[derive(Clone, Debug, PartialEq)]
pub struct Arrival {
    pub(crate) file: Incoming,
    /// The names of the items that it became.
    pub(crate) items: Vec<String>,
    pub(crate) guidance: Guidance,
    /// Whether the user has edited it, or has said how to read it.
    pub is_guided: bool,
    pub notices: Vec<Notice>,
}

impl Arrival {
    pub fn source(&self) -> Text {
        self.file.source()
    }
}

impl Remarks {
    pub fn about(&self, item: &str) -> Option<&Arrival> {
        self.arrivals.iter().find(|arrival| arrival.items.iter().any(|own| own == item))
    }

    /// It takes the place of any about the same items.
    pub(crate) fn add(&mut self, arrival: Arrival) {
        for item in &arrival.items {
            self.dismiss(item);
        }
        if !arrival.notices.is_empty() || arrival.is_guided {
            self.arrivals.push(arrival);
        }
    }

    pub(crate) fn dismiss(&mut self, item: &str) {
        self.arrivals.retain(|arrival| arrival.items.iter().all(|own| own != item));
    }

    /// Forgets the items that are gone, whose names others may get.
    pub(crate) fn keep_to(&mut self, document: &Document) {
        self.arrivals.retain(|arrival| arrival.items.iter().all(|item| document.find(item).is_some()));
    }
}
