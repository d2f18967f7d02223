use automata_core::Partition;
use automata_document::Machine;

use crate::Result;
use crate::call::Call;
use crate::common::naming::{TRAP, extended, restricted};
use crate::value::Built;

pub(crate) fn rmeps(call: &Call) -> Result<Machine> {
    let input = call.machine(0)?;
    Ok(input.with_nfa(input.nfa.without_epsilon_moves(call.budget)?))
}

pub(crate) fn complete(call: &Call) -> Result<Machine> {
    let input = call.machine(0)?;
    Ok(extended(input, input.nfa.completed(call.budget)?, TRAP))
}

/// For each of the input's states, whether it stays.
pub(crate) type Kept = Vec<bool>;

pub(crate) fn reachable(call: &Call) -> Result<Built<Kept>> {
    let input = call.machine(0)?;
    let kept = input.nfa.reachable();
    Ok(Built { result: restricted(input, &kept), evidence: kept })
}

pub(crate) fn trim(call: &Call) -> Result<Built<Kept>> {
    let input = call.machine(0)?;
    let kept = input.nfa.useful();
    Ok(Built { result: restricted(input, &kept), evidence: kept })
}

pub(crate) fn bisim(call: &Call) -> Result<Built<Partition>> {
    let input = call.machine(0)?;
    let classes = input.nfa.coarsest_bisimulation(call.budget)?;
    Ok(Built { result: call.naming.quotient(input, &classes), evidence: classes })
}
