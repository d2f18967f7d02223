use std::rc::Rc;

use automata_core::Subsets;
use automata_document::Machine;

use crate::Result;
use crate::call::Call;
use crate::value::Built;

pub(crate) fn det(call: &Call) -> Result<Built<Rc<Subsets>>> {
    determinized(call.machine(0)?, call)
}

fn determinized(input: &Machine, call: &Call) -> Result<Built<Rc<Subsets>>> {
    let subsets = Rc::new(Subsets::new(&input.nfa, call.budget)?);
    Ok(Built { result: call.naming.subsets(input, &subsets), evidence: subsets })
}

pub(crate) fn powerset(call: &Call) -> Result<Machine> {
    let input = call.machine(0)?;
    Ok(call.naming.subsets(input, &Rc::new(Subsets::all(&input.nfa, call.budget)?)))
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
    let middle = determinized(&reversed, call)?.result;
    let reversed_again = Machine::new(middle.nfa.reversed(), |state| format!("p{}", state.index()));
    let result = determinized(&reversed_again, call)?.result;
    Ok(Built { result, evidence: Stages { reversed, determinized: middle, reversed_again } })
}
