use std::rc::Rc;

use automata_core::{Budget, Dfa, State, Subsets};
use automata_document::Machine;
use automata_document::text::counted;
use automata_report::{Shown, Writer};

use super::naming::{TRAP, extended, subset_machine};
use crate::Result;

/// An automaton made a complete DFA, changed as little as possible.
pub struct Completed {
    pub dfa: Dfa,
    original: Machine,
    subsets: Option<Rc<Subsets>>,
}

impl Completed {
    pub fn new(machine: &Machine, budget: &Budget) -> Result<Self> {
        let original = machine.clone();
        if machine.nfa.is_deterministic() {
            return Ok(Self { dfa: Dfa::from_nfa(&machine.nfa, budget)?, original, subsets: None });
        }
        let subsets = Subsets::new(&machine.nfa, budget)?;
        Ok(Self { dfa: subsets.dfa().clone(), original, subsets: Some(Rc::new(subsets)) })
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
