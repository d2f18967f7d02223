use automata_report::{Light, Shown};

use crate::common::nerode::Nerode;

/// Each state of the complete DFA in the colour of its class.
pub(super) fn of_dfa(nerode: &Nerode, dfa: &Shown) -> Vec<Light> {
    dfa.classes(|state| nerode.class_of.get(state.index())?.map(|class| class.index()))
}

/// The same colours on the complete DFA and on the minimal one.
pub(super) fn of_both(nerode: &Nerode, dfa: &Shown, minimal: &Shown) -> Vec<Light> {
    [of_dfa(nerode, dfa), minimal.classes(|class| Some(class.index()))].concat()
}
