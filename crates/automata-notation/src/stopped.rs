//! The core's limits as messages. The core has only English of its own.

use automata_core::LimitError;
use automata_messages::{Text, msg};

/// Why an algorithm was stopped.
pub fn stopped_at(limit: LimitError) -> Text {
    match limit {
        LimitError::States(states) => msg!("stopped-states", states),
        LimitError::Memory(bytes) => msg!("stopped-memory", megabytes = bytes >> 20),
        LimitError::Nesting(levels) => msg!("stopped-nesting", levels),
        LimitError::Length(length) => msg!("stopped-length", length),
        LimitError::Cases(cases) => msg!("stopped-cases", cases),
        LimitError::Steps(steps) => msg!("stopped-steps", steps),
        newer => newer.to_string().into(),
    }
}
