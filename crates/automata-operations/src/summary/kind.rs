use automata_core::Nfa;
use automata_document::Notation;
use automata_messages::{Text, msg};
use serde::{Deserialize, Serialize};

use crate::common::kind::AutomatonKind;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kind {
    #[default]
    EmptyDrawing,
    CompleteDfa,
    PartialDfa,
    Nfa,
    EpsilonNfa,
    /// A language that is not known to be regular.
    Set,
}

impl Kind {
    pub fn title(self, notation: Notation) -> Text {
        match self {
            Self::EmptyDrawing => msg!("summary-empty-drawing"),
            Self::CompleteDfa => msg!("summary-complete-dfa"),
            Self::PartialDfa => msg!("summary-partial-dfa"),
            Self::Nfa => msg!("summary-nfa"),
            Self::EpsilonNfa => msg!("summary-epsilon-nfa", epsilon = notation.empty_word),
            Self::Set => msg!("summary-set"),
        }
    }
}

pub(super) fn kind_of(nfa: &Nfa) -> Kind {
    if nfa.state_count() == 0 {
        return Kind::EmptyDrawing;
    }
    match AutomatonKind::of(nfa) {
        AutomatonKind::CompleteDfa => Kind::CompleteDfa,
        AutomatonKind::PartialDfa => Kind::PartialDfa,
        AutomatonKind::Nfa => Kind::Nfa,
        AutomatonKind::EpsilonNfa => Kind::EpsilonNfa,
    }
}
