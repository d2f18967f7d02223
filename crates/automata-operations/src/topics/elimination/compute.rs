use automata_core::regex::Elimination;
use automata_core::{Budget, Regex, State};
use automata_document::Machine;
use automata_messages::{excerpt, msg};

use crate::call::Call;
use crate::common::short_regex::{Attempt, Origin, Shortest, shortest};
use crate::common::typed_states::typed_states;
use crate::common::words::{capped, hurried};
use crate::{Error, ErrorKind, Result, Value};

const MOST_CHECKED_STATES: usize = 50_000;
const MOST_CHECKING_STEPS: u64 = 200_000_000;
/// Of each transition, on average.
const MANY_COPIES: usize = 4;

pub(crate) struct Eliminated {
    pub(super) value: Value,
    /// The elimination's regex, simplified unless the user has given the order or asked for Arden's rule.
    pub(super) regex: Regex,
    pub(super) elimination: Elimination,
    /// The automaton whose states were eliminated.
    pub(super) source: Machine,
    pub(super) origin: Origin,
    /// What the input itself gives, if another automaton has done better.
    pub(super) beaten: Option<Attempt>,
    /// Whether the regex was small enough to be compared with the input.
    pub(super) is_checked: bool,
}

impl From<Eliminated> for Value {
    fn from(eliminated: Eliminated) -> Self {
        eliminated.value
    }
}

pub(crate) fn regex(call: &Call) -> Result<Eliminated> {
    let input = call.machine(0)?;
    if let Some(order) = typed_order(call)? {
        let elimination = input.nfa.to_regex(&order, call.budget)?;
        let regex = elimination.regex.with_classes();
        return Eliminated::checked(input.clone(), elimination, regex, call);
    }
    let Shortest { best: Attempt { origin, nfa, elimination, regex }, beaten } = shortest(&input.nfa, call.budget)?;
    let source = match origin {
        Origin::Own => input.clone(),
        _ => Machine::new(nfa, |state| format!("p{}", state.index())),
    };
    Ok(Eliminated { origin, beaten, ..Eliminated::checked(source, elimination, regex, call)? })
}

/// Arden's rule has one solution only where no coefficient matches ε, so the ε-moves go first.
pub(crate) fn arden(call: &Call) -> Result<Eliminated> {
    let input = call.machine(0)?;
    let source = if input.nfa.has_epsilon_moves() {
        input.with_nfa(input.nfa.without_epsilon_moves(call.budget)?)
    } else {
        input.clone()
    };
    let typed = typed_order(call)?;
    let elimination = with_starts_last(&source, typed.as_deref().unwrap_or_default(), call.budget)?;
    // The answer is what the working ends in.
    let regex = elimination.regex.with_classes();
    Eliminated::checked(source, elimination, regex, call)
}

/// The unknown that is asked for is solved for last, as one does by hand.
fn with_starts_last(source: &Machine, first: &[State], budget: &Budget) -> Result<Elimination> {
    let nfa = &source.nfa;
    let mut order: Vec<State> = nfa.to_regex(first, budget)?.steps.iter().map(|step| step.state).collect();
    order.sort_by_key(|state| nfa.is_initial(*state) && !first.contains(state));
    Ok(nfa.to_regex(&order, budget)?)
}

fn typed_order(call: &Call) -> Result<Option<Vec<State>>> {
    let Some(typed) = call.texts.first() else { return Ok(None) };
    let no_such_state =
        |name: String| Error::new(msg!("elimination-state-unknown", name = excerpt(&name), automaton = call.source(0)));
    typed_states(typed, call.machine(0)?).map(Some).map_err(no_such_state)
}

impl Eliminated {
    fn checked(source: Machine, elimination: Elimination, regex: Regex, call: &Call) -> Result<Self> {
        let value = Value::from_regex(regex.clone(), call.budget)?;
        let built = value.machine().expect("a regex has an automaton");
        let checking = hurried(&capped(call.budget, MOST_CHECKED_STATES), MOST_CHECKING_STEPS);
        let input = &call.machine(0)?.nfa;
        // The regex is simplified on the way, and a wrong answer would be worse than none.
        let check = if regex.letter_count() > MANY_COPIES * source.nfa.move_count() {
            // Elimination copies labels, and partial derivatives give copies with one continuation the same states.
            regex.antimirov(&checking).and_then(|shared| shared.nfa.compare(input, &checking))
        } else {
            built.nfa.compare(input, &checking)
        };
        if check.as_ref().is_ok_and(|comparison| !comparison.is_equivalent()) {
            return Err(Error::of(ErrorKind::Internal, msg!("elimination-check-failed")));
        }
        Ok(Self { value, regex, elimination, source, origin: Origin::Own, beaten: None, is_checked: check.is_ok() })
    }
}
