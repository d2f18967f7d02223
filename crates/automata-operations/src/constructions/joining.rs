//! Constructions that keep their inputs' states and add or turn a few moves.

use automata_core::{Nfa, State};
use automata_document::Machine;
use automata_report::{FIRST, SECOND, Shown, Writer};

use super::described;
use crate::call::Call;
use crate::completed::extended;
use crate::{Result, Value};

/// Names for the first's states followed by the second's.
fn both(call: &Call, nfa: Nfa) -> Result<Machine> {
    Ok(Machine::listed(nfa, [call.machine(0)?.names(), call.machine(1)?.names()].concat(), ""))
}

fn present(call: &Call, writer: &mut Writer, title: &str, result: &Machine) -> (Shown, Shown) {
    let subject = call.show(0, writer);
    writer.headline(format!("{title} of {}: {}", call.names(), described(&result.nfa)));
    writer.stepper();
    (subject, writer.figure(title, result))
}

pub(crate) fn beside(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let first = call.machine(0)?;
    let result = both(call, first.nfa.union(&call.machine(1)?.nfa))?;
    let Some(writer) = writer else { return Ok(result.into()) };
    let (_, shown) = present(call, writer, "The union", &result);
    writer.light(shown.classes(|state| Some(1 + usize::from(state.index() >= first.nfa.state_count()))));
    writer.step(
        "copies",
        format!(
            "Put {} and {} side by side. A name that both use gets a prime in the second.",
            call.name(0),
            call.name(1)
        ),
        Vec::new(),
    );
    writer.step(
        "starts",
        "All initial states stay initial, so a run may choose its side.",
        shown.states(result.nfa.initial_states().iter().copied(), FIRST),
    );
    Ok(result.into())
}

pub(crate) fn concat(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let first = call.machine(0)?;
    let result = both(call, first.nfa.concatenation(&call.machine(1)?.nfa, call.budget)?)?;
    let Some(writer) = writer else { return Ok(result.into()) };
    let (subject, shown) = present(call, writer, "The concatenation", &result);
    let is_first = |state: State| state.index() < first.nfa.state_count();
    writer.light(shown.classes(|state| Some(1 + usize::from(!is_first(state)))));
    let (a, b) = (call.name(0), call.name(1));
    writer.step(
        "copies",
        format!("Copy {a} and {b} with all their moves. Runs start where those of {a} do."),
        shown.states(result.nfa.initial_states().iter().copied(), FIRST),
    );
    let bridges =
        result.nfa.all_moves().filter(|&(from, _, to)| is_first(from) && !is_first(to)).map(|(from, _, to)| (from, to));
    let lights = [subject.states(first.nfa.accepting_states(), SECOND), shown.moves(bridges, SECOND)].concat();
    writer.step(
        "bridges",
        format!("Add an {}-move from each accepting state of {a} to each initial state of {b}.", writer.epsilon()),
        lights,
    );
    writer.step(
        "ends",
        format!("Only the accepting states of {b} still accept."),
        shown.states(result.nfa.accepting_states(), FIRST),
    );
    Ok(result.into())
}

pub(crate) fn star(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let input = call.machine(0)?;
    let result = extended(input, input.nfa.star(), "s");
    let Some(writer) = writer else { return Ok(result.into()) };
    let (subject, shown) = present(call, writer, "The star", &result);
    let hub = State::new(input.nfa.state_count());
    let (name, epsilon) = (writer.state(&result, hub), writer.epsilon());
    writer.step("new start", format!("Add the state {name}, initial and accepting, for {epsilon}. An old initial state would not do: a run may come back to it in mid-word."), shown.states([hub], FIRST));
    let lights =
        [subject.states(input.nfa.initial_states().iter().copied(), FIRST), shown.leaving(&result.nfa, &[hub], FIRST)]
            .concat();
    writer.step("into a word", format!("An {epsilon}-move leads from {name} to each old initial state."), lights);
    let lights = [
        subject.states(input.nfa.accepting_states(), SECOND),
        shown.moves(input.nfa.accepting_states().map(|from| (from, hub)), SECOND),
    ]
    .concat();
    writer.step(
        "back again",
        format!("An {epsilon}-move leads from each old accepting state back to {name}. All other moves stay."),
        lights,
    );
    Ok(result.into())
}

pub(crate) fn reverse(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let input = call.machine(0)?;
    let result = input.with_nfa(input.nfa.reversed());
    let Some(writer) = writer else { return Ok(result.into()) };
    let (subject, shown) = present(call, writer, "The reversal", &result);
    writer.step(
        "moves",
        "Turn every move round.",
        shown.moves(result.nfa.all_moves().map(|(from, _, to)| (from, to)), FIRST),
    );
    let both = subject.and(shown);
    writer.step(
        "starts",
        "The accepting states become the initial ones.",
        both.states(input.nfa.accepting_states(), FIRST),
    );
    writer.step(
        "ends",
        "The initial states become the accepting ones.",
        both.states(result.nfa.accepting_states(), SECOND),
    );
    Ok(result.into())
}
