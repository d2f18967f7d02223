use automata_core::Nfa;
use automata_document::Notation;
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
    pub(super) fn of(nfa: &Nfa) -> Self {
        if nfa.state_count() == 0 {
            return Self::EmptyDrawing;
        }
        match AutomatonKind::of(nfa) {
            AutomatonKind::CompleteDfa => Self::CompleteDfa,
            AutomatonKind::PartialDfa => Self::PartialDfa,
            AutomatonKind::Nfa => Self::Nfa,
            AutomatonKind::EpsilonNfa => Self::EpsilonNfa,
        }
    }

    pub fn title(self, notation: Notation) -> String {
        match self {
            Self::EmptyDrawing => "Empty drawing".into(),
            Self::CompleteDfa => "Complete DFA".into(),
            Self::PartialDfa => "Partial DFA".into(),
            Self::Nfa => "NFA".into(),
            Self::EpsilonNfa => format!("{epsilon}-NFA", epsilon = notation.empty_word),
            Self::Set => "Set".into(),
        }
    }
}
