//! How a description was read.

use automata_descriptions::Description;
use automata_messages::{Text, msg};

use crate::{Value, Verdict};

/// The formal reading, and whether it is regular.
pub(crate) fn reading(description: &Description, value: &Value, verdict: Verdict) -> Text {
    let set = description.shown_reading();
    match (verdict, value.limit()) {
        (Verdict::Regular, _) => msg!("reading-of-regular", set),
        (Verdict::NotRegular, _) => msg!("reading-of-not-regular", set),
        (Verdict::NotDecided, Some(limit)) => msg!("reading-past-limit", set, limit = &limit.message),
        (Verdict::NotDecided, None) => msg!("reading-of-undecided", set),
    }
}
