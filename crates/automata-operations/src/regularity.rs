//! Whether a language is regular.

use std::rc::Rc;

use automata_core::Budget;
use automata_descriptions::{Inexact, Language, Meter};
use automata_messages::{Text, joined, msg};
use automata_proofs::{NotRegular, prove};
use automata_vocabulary::summary::Verdict;

use crate::Error;

/// A verdict with what it rests on.
pub enum Regularity {
    /// It has an automaton.
    Regular,
    NotRegular(NotRegular),
    /// With the reason, to stand after a colon.
    NotDecided(Text),
}

/// A search for a proof may take as many steps as a construction may build states.
pub(crate) fn proof_meter(budget: &Budget) -> Meter {
    Meter::new(budget.states()).reporting_to(budget)
}

/// With each limit that was met on the way.
fn nothing_found(searches: &[Inexact], meter: &Meter) -> Text {
    let for_dfa = searches.iter().filter_map(|search| match *search {
        Inexact::NotFound => None,
        Inexact::Unpromising(states) => Some(msg!("regularity-dfa-at-limit", states)),
        Inexact::Laborious(steps) => Some(msg!("regularity-blocks-at-limit", steps)),
    });
    let for_proof = meter.exhausted_share().map(|steps| msg!("regularity-try-at-limit", steps));
    joined([msg!("regularity-nothing-found")].into_iter().chain(for_dfa).chain(for_proof), "; ")
}

impl Regularity {
    /// For a language that has no DFA. `limit` is where the building of one stopped, if it did, and `searches`
    /// is how each other search for one ended.
    pub(crate) fn without_dfa(
        language: &Rc<Language>,
        limit: Option<Error>,
        searches: &[Inexact],
        budget: &Budget,
    ) -> Self {
        let meter = proof_meter(budget);
        Self::NotDecided(match (prove(language, &meter), limit) {
            (Ok(Some(proof)), _) => return Self::NotRegular(proof),
            (_, Some(limit)) => msg!("regularity-dfa-unfinished", stopped = limit.message),
            (Ok(None), None) => nothing_found(searches, &meter),
            (Err(_), None) => {
                msg!("regularity-search-at-limit", steps = budget.states())
            }
        })
    }

    pub fn verdict(&self) -> Verdict {
        match self {
            Self::Regular => Verdict::Regular,
            Self::NotRegular(_) => Verdict::NotRegular,
            Self::NotDecided(_) => Verdict::NotDecided,
        }
    }
}
