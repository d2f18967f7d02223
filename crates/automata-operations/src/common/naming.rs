//! Names for the states that constructions make. Most are worked out only when they are asked for.

use std::cell::OnceCell;
use std::rc::Rc;

use automata_core::{Nfa, PairWalk, Partition, Side, State, Subsets};
use automata_document::Machine;
use rustc_hash::FxHashSet;

use super::states::states_with;

pub(crate) const TRAP: &str = "∅";
const LONGEST_CLASS_NAME: usize = 16;

/// The subset construction's DFA, with its subsets as names.
pub(crate) fn subset_machine(original: &Machine, subsets: &Rc<Subsets>) -> Machine {
    let (original, named) = (original.clone(), subsets.clone());
    Machine::new(subsets.dfa().to_nfa(), move |state| original.set_name(&named.subset(state)))
}

/// Names for an automaton that has the original's states, and perhaps more after them.
pub(crate) fn extended(original: &Machine, nfa: Nfa, extra: &'static str) -> Machine {
    let original = original.clone();
    let fresh = OnceCell::new();
    Machine::new(nfa, move |state| {
        let Some(further) = state.index().checked_sub(original.nfa.state_count()) else { return original.name(state) };
        let fresh = fresh.get_or_init(|| free_name(&original, extra));
        if further == 0 { fresh.clone() } else { format!("{fresh}{further}") }
    })
}

fn free_name(machine: &Machine, wanted: &str) -> String {
    let taken: FxHashSet<String> = machine.nfa.states().map(|state| machine.name(state)).collect();
    let mut name = wanted.to_owned();
    while taken.contains(&name) {
        name.push('′');
    }
    name
}

/// The states that are to be kept, under their own names.
pub(crate) fn restricted(original: &Machine, keep: &[bool]) -> Machine {
    let nfa = original.nfa.restricted(|state| keep[state.index()]);
    let (original, kept) = (original.clone(), states_with(keep));
    Machine::new(nfa, move |state| original.name(kept[state.index()]))
}

/// A state for each class, named after its members.
pub(crate) fn quotient(original: &Machine, partition: &Partition) -> Machine {
    let names = partition.classes().into_iter().map(|class| class_name(original, &class));
    Machine::listed(original.nfa.quotient(partition), names, "")
}

/// A class's name: its one member, all of them if that is short, or else the first in brackets.
pub(crate) fn class_name(machine: &Machine, members: &[State]) -> String {
    if let [only] = members {
        return machine.name(*only);
    }
    // Nine members are too many whatever they are called, so a large class need not be spelled out.
    let as_set = machine.set_name(&members[..members.len().min(9)]);
    if as_set.chars().count() <= LONGEST_CLASS_NAME { as_set } else { format!("[{}]", machine.name(members[0])) }
}

/// The name of a pair of sets, with a lone state written bare.
pub fn pair_name(machines: [&Machine; 2], walk: &PairWalk, pair: State) -> String {
    let side = |machine: &Machine, side| match &walk.states(pair, side)[..] {
        [only] => machine.name(*only),
        states => machine.set_name(states),
    };
    format!("({},{})", side(machines[0], Side::First), side(machines[1], Side::Second))
}
