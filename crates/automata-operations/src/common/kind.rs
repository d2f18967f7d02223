use automata_core::Nfa;

/// The narrowest class that an automaton belongs to.
#[derive(Clone, Copy)]
pub(crate) enum AutomatonKind {
    CompleteDfa,
    PartialDfa,
    Nfa,
    EpsilonNfa,
}

impl AutomatonKind {
    pub(crate) fn of(nfa: &Nfa) -> Self {
        if nfa.is_deterministic() {
            if nfa.is_complete() { Self::CompleteDfa } else { Self::PartialDfa }
        } else if nfa.has_epsilon_moves() {
            Self::EpsilonNfa
        } else {
            Self::Nfa
        }
    }

    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::CompleteDfa => "complete DFA",
            Self::PartialDfa => "partial DFA",
            Self::Nfa => "NFA",
            Self::EpsilonNfa => "ε-NFA",
        }
    }
}
