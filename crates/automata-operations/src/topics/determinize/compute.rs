use std::rc::Rc;

use automata_core::{Budget, Subsets};
use automata_document::Machine;

use crate::Result;
use crate::call::Call;
use crate::common::naming::subset_machine;
use crate::value::Built;

pub(crate) fn det(call: &Call) -> Result<Built<Rc<Subsets>>> {
    determinized(call.machine(0)?, call.budget)
}

fn determinized(input: &Machine, budget: &Budget) -> Result<Built<Rc<Subsets>>> {
    let subsets = Rc::new(Subsets::new(&input.nfa, budget)?);
    Ok(Built { result: subset_machine(input, &subsets), evidence: subsets })
}

pub(crate) fn powerset(call: &Call) -> Result<Machine> {
    let input = call.machine(0)?;
    Ok(subset_machine(input, &Rc::new(Subsets::all(&input.nfa, call.budget)?)))
}

/// The automata on the way to the result of double reversal.
pub(crate) struct Stages {
    pub(super) reversed: Machine,
    pub(super) determinized: Machine,
    pub(super) reversed_again: Machine,
}

pub(crate) fn brzozowski(call: &Call) -> Result<Built<Stages>> {
    let input = call.machine(0)?;
    let reversed = input.with_nfa(input.nfa.reversed());
    let middle = determinized(&reversed, call.budget)?.result;
    let reversed_again = Machine::new(middle.nfa.reversed(), |state| format!("p{}", state.index()));
    let result = determinized(&reversed_again, call.budget)?.result;
    Ok(Built { result, evidence: Stages { reversed, determinized: middle, reversed_again } })
}
