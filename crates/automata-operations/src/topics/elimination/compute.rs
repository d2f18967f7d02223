use automata_core::regex::Elimination;
use automata_core::{Budget, State};
use automata_document::Machine;

use crate::call::Call;
use crate::common::words::capped;
use crate::{Error, ErrorKind, Result, Value};

const MOST_CHECKED_STATES: usize = 50_000;

pub(crate) fn regex(call: &Call) -> Result<Value> {
    Ok(Eliminated::new(call.machine(0)?, &[], call.budget)?.value)
}

pub(super) struct Eliminated {
    pub(super) value: Value,
    pub(super) elimination: Elimination,
    /// Whether the regex was small enough to be compared with the automaton.
    pub(super) is_checked: bool,
}

impl Eliminated {
    /// The states in `first` go first, in that order.
    pub(super) fn new(input: &Machine, first: &[State], budget: &Budget) -> Result<Self> {
        let elimination = input.nfa.to_regex(first, budget)?;
        let value = Value::from_regex(elimination.regex.clone(), budget)?;
        // The regex is simplified on the way, and a wrong answer would be worse than none.
        let check = value.regular("the regex")?.nfa.compare(&input.nfa, &capped(budget, MOST_CHECKED_STATES));
        if check.as_ref().is_ok_and(|comparison| !comparison.is_equivalent()) {
            return Err(Error::of(
                ErrorKind::Internal,
                "the regex that was found differs from the automaton; this is a fault in the program, so please report it",
            ));
        }
        Ok(Self { value, elimination, is_checked: check.is_ok() })
    }
}
