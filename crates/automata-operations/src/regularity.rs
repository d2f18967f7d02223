//! Whether a language is regular.

use std::rc::Rc;

use automata_core::Budget;
use automata_descriptions::{Inexact, Language, Meter};
use automata_notation::text::grouped;
use automata_proofs::{NotRegular, prove};
use serde::{Deserialize, Serialize};

use crate::Error;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Verdict {
    Regular,
    NotRegular,
    NotDecided,
}

/// A verdict with what it rests on.
pub enum Regularity {
    /// It has an automaton.
    Regular,
    NotRegular(NotRegular),
    /// With the reason, as a clause.
    NotDecided(String),
}

impl Verdict {
    pub fn title(self) -> &'static str {
        match self {
            Self::Regular => "Regular",
            Self::NotRegular => "Not regular",
            Self::NotDecided => "Not decided",
        }
    }
}

/// A search for a proof may take as many steps as a construction may build states.
pub(crate) fn proof_meter(budget: &Budget) -> Meter {
    Meter::new(budget.states())
}

/// With each limit that was met on the way.
fn nothing_found(searches: &[Inexact], meter: &Meter) -> String {
    let for_dfa = searches.iter().filter_map(|search| match *search {
        Inexact::NotFound => None,
        Inexact::Unpromising(states) => {
            Some(format!("building a DFA stopped at the limit of {} states", grouped(states)))
        }
        Inexact::Laborious(steps) => {
            Some(format!("counting its blocks stopped at the limit of {} steps", grouped(steps)))
        }
    });
    let for_proof = meter
        .exhausted_share()
        .map(|steps| format!("a try at a proof stopped at the limit of {} steps", grouped(steps)));
    for_dfa
        .chain(for_proof)
        .fold("neither a DFA nor a proof was found".into(), |text, limit| format!("{text}; {limit}"))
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
            (_, Some(limit)) => format!("building its DFA {limit}"),
            (Ok(None), None) => nothing_found(searches, &meter),
            (Err(_), None) => {
                format!(
                    "no DFA was found, and the search for a proof stopped at the limit of {} steps",
                    grouped(budget.states())
                )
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
