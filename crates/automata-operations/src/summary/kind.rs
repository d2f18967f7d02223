use automata_core::Nfa;
use automata_vocabulary::summary::Kind;

use crate::common::kind::AutomatonKind;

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
