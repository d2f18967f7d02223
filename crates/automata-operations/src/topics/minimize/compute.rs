use automata_core::{Budget, Dfa, State};
use automata_document::Machine;

use crate::call::Call;
use crate::common::completed::Completed;
use crate::common::naming::{Naming, restricted};
use crate::common::states::{members, states_with, states_without};
use crate::{Result, Value};

/// Past this many, the minimal DFA's states are numbered, and not named after their members.
const MOST_NAMED_STATES: usize = 5000;

pub(crate) fn min(call: &Call) -> Result<Value> {
    Ok(minimal(call.machine(0)?, call.naming, call.budget)?.into())
}

/// The result alone, which for a large automaton takes far less memory than [`Minimized`].
pub(crate) fn minimal(input: &Machine, naming: Naming, budget: &Budget) -> Result<Machine> {
    if input.nfa.state_count() > MOST_NAMED_STATES {
        return Ok(Machine::numbered(input.nfa.minimal_dfa(budget)?.to_nfa()));
    }
    Ok(Minimized::new(input, naming, budget)?.result)
}

pub(super) struct Minimized {
    pub(super) completed: Completed,
    pub(super) result: Machine,
    /// For each reachable state of the complete DFA, the result's. Empty if the result's states are numbered.
    pub(super) class_of: Vec<Option<State>>,
}

impl Minimized {
    pub(super) fn new(input: &Machine, naming: Naming, budget: &Budget) -> Result<Self> {
        let completed = Completed::for_classes(input, naming, budget)?;
        if completed.dfa.state_count() > MOST_NAMED_STATES {
            let result = Machine::numbered(completed.dfa.minimize().to_nfa());
            return Ok(Self { completed, result, class_of: Vec::new() });
        }
        let (minimal, mut class_of) = completed.dfa.minimize_with_map();
        let whole = completed.machine();
        for state in states_without(&whole.nfa.reachable()) {
            class_of[state.index()] = None;
        }
        let result = naming.classes(&whole, minimal.to_nfa(), &members(&class_of, minimal.state_count()));
        Ok(Self { result, completed, class_of })
    }
}

/// A complete DFA's reachable part.
pub struct Reachable {
    pub dfa: Dfa,
    pub machine: Machine,
    /// For each of its states, the whole DFA's.
    pub(super) originals: Vec<State>,
    pub(super) dropped: Vec<State>,
}

impl Reachable {
    pub fn new(completed: &Completed, budget: &Budget) -> Result<Self> {
        let whole = completed.machine();
        let reachable = whole.nfa.reachable();
        let machine = restricted(&whole, &reachable);
        let dfa = Dfa::from_nfa(&machine.nfa, budget)?;
        Ok(Self { dfa, machine, originals: states_with(&reachable), dropped: states_without(&reachable) })
    }
}
