use std::rc::Rc;

use automata_core::{Budget, Dfa, State, Subsets};
use automata_document::Machine;
use automata_document::text::counted;
use automata_report::{Shown, Writer};

use crate::Result;

pub(crate) const TRAP: &str = "∅";

/// An automaton made a complete DFA, changed as little as possible.
pub struct Completed {
    pub dfa: Dfa,
    original: Machine,
    subsets: Option<Rc<Subsets>>,
}

/// The subset construction's DFA, with its subsets as names.
pub(crate) fn subset_machine(original: &Machine, subsets: &Rc<Subsets>) -> Machine {
    let (original, named) = (original.clone(), subsets.clone());
    Machine::new(subsets.dfa().to_nfa(), move |state| original.set_name(&named.subset(state)))
}

/// Names for an automaton that has the original's states, and perhaps more after them.
pub(crate) fn extended(original: &Machine, nfa: automata_core::Nfa, extra: &'static str) -> Machine {
    let original = original.clone();
    let fresh = std::cell::OnceCell::new();
    Machine::new(nfa, move |state| match state.index().checked_sub(original.nfa.state_count()) {
        None => original.name(state),
        Some(further) => {
            let fresh: &String = fresh.get_or_init(|| {
                let taken: rustc_hash::FxHashSet<String> =
                    original.nfa.states().map(|state| original.name(state)).collect();
                (0..)
                    .map(|primes| format!("{extra}{}", "′".repeat(primes)))
                    .find(|name| !taken.contains(name))
                    .unwrap_or_default()
            });
            if further == 0 { fresh.clone() } else { format!("{fresh}{further}") }
        }
    })
}

impl Completed {
    pub fn new(machine: &Machine, budget: &Budget) -> Result<Self> {
        let subsets = (!machine.nfa.is_deterministic()).then(|| Subsets::new(&machine.nfa, budget)).transpose()?;
        let dfa = subsets
            .as_ref()
            .map_or_else(|| Dfa::from_nfa(&machine.nfa, budget), |subsets| Ok(subsets.dfa().clone()))?;
        Ok(Self { dfa, original: machine.clone(), subsets: subsets.map(Rc::new) })
    }

    /// The DFA with names for its states.
    pub fn machine(&self) -> Machine {
        match &self.subsets {
            Some(subsets) => subset_machine(&self.original, subsets),
            None if self.is_unchanged() => self.original.clone(),
            None => extended(&self.original, self.dfa.to_nfa(), TRAP),
        }
    }

    pub(crate) fn is_unchanged(&self) -> bool {
        self.subsets.is_none() && self.dfa.state_count() == self.original.nfa.state_count()
    }

    /// Says what had to change, and shows it. `subject` is the original's diagram.
    pub fn show(&self, name: &str, subject: Shown, writer: &mut Writer) -> Shown {
        let machine = self.machine();
        if self.subsets.is_some() {
            let states = counted(self.dfa.state_count(), "state");
            writer.aside(format!(
                "{name} is not deterministic, so the subset construction first makes it a complete DFA with {states}."
            ));
            return writer.figure("The complete DFA", &machine);
        }
        if !self.is_unchanged() {
            let trap = writer.state(&machine, State::new(self.original.nfa.state_count()));
            writer.aside(format!("{name} lacks some moves, so it is first completed: they all go to the trap {trap}."));
        } else if self.original.shown_states() == self.dfa.state_count() {
            return subject;
        }
        writer.figure("The complete DFA", &machine.with_nfa(self.dfa.to_nfa())).and(subject)
    }
}
