use automata_document::Machine;

use crate::Result;
use crate::call::Call;

pub(crate) fn prefixes(call: &Call) -> Result<Machine> {
    call.machine(0).map(|input| input.with_nfa(input.nfa.prefixes()))
}

pub(crate) fn suffixes(call: &Call) -> Result<Machine> {
    call.machine(0).map(|input| input.with_nfa(input.nfa.suffixes()))
}

pub(crate) fn factors(call: &Call) -> Result<Machine> {
    call.machine(0).map(|input| input.with_nfa(input.nfa.factors()))
}

pub(crate) fn quotient(call: &Call) -> Result<Machine> {
    let [input, endings] = call.machines()?;
    Ok(input.with_nfa(input.nfa.right_quotient(&endings.nfa, call.budget)?))
}
