use automata_core::State;
use automata_document::Machine;
use automata_report::{FIRST, Light, SECOND, Shown, Writer};

use crate::Result;
use crate::call::Call;
use crate::telling::phrases::described;
use crate::topics::regularity::set_result;
use crate::value::OrSet;

/// The headline and the result. Gives the diagrams of the first input and of the result.
fn present(call: &Call, writer: &mut Writer, title: &str, result: &Machine) -> (Shown, Shown) {
    let subject = call.show(0, writer);
    let (names, automaton) = (call.names(), described(&result.nfa));
    writer.headline(format!("{title} of {names}: {automaton}"));
    writer.stepper();
    (subject, writer.figure(title, result))
}

fn starts(shown: &Shown, machine: &Machine) -> Vec<Light> {
    shown.states(machine.nfa.initial_states().iter().copied(), FIRST)
}

/// One colour for the states that come from the first input, and another for the rest.
fn colours(shown: &Shown, first: &Machine) -> Vec<Light> {
    shown.classes(|state| Some(if state.index() < first.nfa.state_count() { 1 } else { 2 }))
}

pub(crate) fn beside(call: &Call, result: &Machine, writer: &mut Writer) -> Result<()> {
    let (_, shown) = present(call, writer, "The union", result);
    call.show(1, writer);
    writer.light(colours(&shown, call.machine(0)?));
    let (a, b) = (call.name(0), call.name(1));
    let text = format!("Put {a} and {b} side by side. A name that both use gets a prime in the second.");
    writer.step("copies", text, Vec::new());
    let text =
        format!("{a} and {b} stand side by side. The initial states of both stay initial, so a run may choose either.");
    writer.summary(text, starts(&shown, result));
    Ok(())
}

pub(crate) fn concat(call: &Call, result: &Machine, writer: &mut Writer) -> Result<()> {
    let first = call.machine(0)?;
    let (subject, shown) = present(call, writer, "The concatenation", result);
    call.show(1, writer);
    writer.light(colours(&shown, first));
    let (a, b, epsilon) = (call.name(0), call.name(1), writer.epsilon());

    let text = format!("Copy {a} and {b} with all their moves. Runs start where those of {a} do.");
    writer.step("copies", text, starts(&shown, result));

    let is_first = |state: State| state.index() < first.nfa.state_count();
    let moves = result.nfa.all_moves().map(|(from, _, to)| (from, to));
    let bridges = moves.filter(|&(from, to)| is_first(from) && !is_first(to));
    let lights = [subject.states(first.nfa.accepting_states(), SECOND), shown.moves(bridges, SECOND)].concat();
    let text = format!("Add an {epsilon}-move from each accepting state of {a} to each initial state of {b}.");
    writer.step("bridges", text, lights);

    let text = format!("Only the accepting states of {b} still accept.");
    writer.step("ends", text, shown.states(result.nfa.accepting_states(), FIRST));
    let text = format!("A run reads a word of {a}, crosses to {b} by an {epsilon}-move, and then reads a word of {b}.");
    writer.summary(text, Vec::new());
    Ok(())
}

pub(crate) fn star(call: &Call, result: &Machine, writer: &mut Writer) -> Result<()> {
    let input = call.machine(0)?;
    let (subject, shown) = present(call, writer, "The star", result);
    let hub = State::new(input.nfa.state_count());
    let (name, epsilon) = (writer.state(result, hub), writer.epsilon());

    let text = format!(
        "Add the state {name}, initial and accepting, for {epsilon}. An old initial state would not do: a run may come back to it in mid-word."
    );
    writer.step("new start", text, shown.states([hub], FIRST));

    let lights = [starts(&subject, input), shown.leaving(&result.nfa, &[hub], FIRST)].concat();
    writer.step("into a word", format!("An {epsilon}-move leads from {name} to each old initial state."), lights);

    let mut lights = subject.states(input.nfa.accepting_states(), SECOND);
    lights.extend(shown.moves(input.nfa.accepting_states().map(|from| (from, hub)), SECOND));
    let text = format!("An {epsilon}-move leads from each old accepting state back to {name}. All other moves stay.");
    writer.step("back again", text, lights);
    let item = call.name(0);
    let text = format!(
        "The new state {name} is initial and accepting. A run goes from it through {item} and back, once for each word."
    );
    writer.summary(text, Vec::new());
    Ok(())
}

pub(crate) fn reverse(call: &Call, result: &OrSet<Machine>, writer: &mut Writer) -> Result<()> {
    let result = match result {
        OrSet::Regular(result) => result,
        OrSet::Set(language) => return set_result(call, writer, "The reversal", language),
    };
    let (subject, shown) = present(call, writer, "The reversal", result);
    let moves = result.nfa.all_moves().map(|(from, _, to)| (from, to));
    writer.step("moves", "Reverse every move.", shown.moves(moves, FIRST));
    let both = subject.and(shown);
    let lights = both.states(call.machine(0)?.nfa.accepting_states(), FIRST);
    writer.step("starts", "The accepting states become the initial ones.", lights);
    let lights = both.states(result.nfa.accepting_states(), SECOND);
    writer.step("ends", "The initial states become the accepting ones.", lights);
    let item = call.name(0);
    writer.summary(
        format!("Every move of {item} is reversed, and its initial and accepting states swap roles."),
        Vec::new(),
    );
    Ok(())
}
