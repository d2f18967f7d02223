//! Constructions that keep the language and change the automaton a little.

use automata_core::{Nfa, State};
use automata_document::Machine;
use automata_document::text::{counted, lowered};
use automata_report::prose::capitalized;
use automata_report::{FIRST, MOST_STEPS, Moves, Table, WARNING, Writer};

use super::described;
use super::determinize::closure_table;
use super::minimize::{class_name, partition_text, reachable_sets, relation};
use crate::call::Call;
use crate::completed::{TRAP, extended};
use crate::{Result, Value};

pub(crate) fn rmeps(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let input = call.machine(0)?;
    let result = input.with_nfa(input.nfa.without_epsilon_moves(call.budget)?);
    let Some(writer) = writer else { return Ok(result.into()) };
    let subject = call.show(0, writer);
    let epsilon = writer.epsilon();
    writer.headline(if input.nfa.has_epsilon_moves() {
        format!("Without {epsilon}-moves: {}", described(&result.nfa))
    } else {
        format!("There is no {epsilon}-move to remove")
    });
    let is_explained = input.nfa.has_epsilon_moves() && input.nfa.state_count() <= MOST_STEPS;
    let steps = |state: State| (0, state.index());
    if is_explained {
        writer.stepper();
        closure_table(writer, input);
    }
    writer.transition_table(&result, &Moves { steps: is_explained.then_some(&steps), ..Moves::default() });
    let shown = writer.figure("The result", &result);
    if is_explained {
        writer.grow(&shown, input.nfa.state_count(), steps);
        for state in input.nfa.states() {
            let closure = input.nfa.run_from(&[state]).active().to_vec();
            let gains = result.nfa.is_accepting(state) && !input.nfa.is_accepting(state);
            let text = format!(
                "{} takes the letter moves of its closure {}{}.",
                writer.state(input, state),
                writer.set(input, &closure),
                if gains { ", and accepts because one of those does" } else { "" }
            );
            let lights =
                [subject.leaving(&input.nfa, &closure, FIRST), shown.leaving(&result.nfa, &[state], FIRST)].concat();
            writer.step(format!("state {} of {}", state.index() + 1, input.nfa.state_count()), text, lights);
        }
        writer.step("done", format!("The {epsilon}-moves are no longer needed."), Vec::new());
    }
    Ok(result.into())
}

/// The states that lack a move on some symbol.
pub fn incomplete(nfa: &Nfa) -> Vec<State> {
    let symbols = |state| {
        nfa.moves(state).chunk_by(|a, b| a.symbol() == b.symbol()).filter(|moves| moves[0].symbol().is_some()).count()
    };
    nfa.states().filter(|&state| symbols(state) < nfa.alphabet().len()).collect()
}

pub(crate) fn complete(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let input = call.machine(0)?;
    let result = extended(input, input.nfa.completed(call.budget)?, TRAP);
    let Some(writer) = writer else { return Ok(result.into()) };
    let subject = call.show(0, writer);
    let lacking = incomplete(&input.nfa);
    if lacking.is_empty() {
        writer.headline(format!("{} is complete already", call.name(0)));
        return Ok(result.into());
    }
    let trap = State::new(input.nfa.state_count());
    writer.headline(format!("One trap completes it: {}", counted(result.nfa.state_count(), "state")));
    writer.stepper();
    writer.step(
        "missing moves",
        format!(
            "Over {}, moves are missing at {}.",
            writer.alphabet(input.alphabet()),
            writer.state_list(input, &lacking)
        ),
        subject.states(lacking.iter().copied(), WARNING),
    );
    writer.from_step = 1;
    let shown = writer.figure("Completed", &result);
    let lights =
        [shown.leaving(&result.nfa, &[trap], FIRST), shown.moves(lacking.iter().map(|&from| (from, trap)), FIRST)]
            .concat();
    writer.step(
        "trap",
        format!("They go to the new state {}, which rejects and is never left.", writer.state(&result, trap)),
        lights,
    );
    Ok(result.into())
}

fn restricted(input: &Machine, keep: &[bool]) -> Machine {
    let (input, kept): (Machine, Vec<State>) =
        (input.clone(), input.nfa.states().filter(|state| keep[state.index()]).collect());
    Machine::new(input.nfa.restricted(|state| keep[state.index()]), move |state| input.name(kept[state.index()]))
}

fn dropping(call: &Call, writer: Option<&mut Writer>, dead_too: bool) -> Result<Value> {
    let input = call.machine(0)?;
    let keep = if dead_too { input.nfa.useful() } else { input.nfa.reachable() };
    let result = restricted(input, &keep);
    let Some(writer) = writer else { return Ok(result.into()) };
    let subject = call.show(0, writer);
    let dropped: Vec<State> = input.nfa.states().filter(|state| !keep[state.index()]).collect();
    writer.headline(if dropped.is_empty() {
        "Every state stays".into()
    } else {
        format!("{} of {} stay", result.nfa.state_count(), counted(input.nfa.state_count(), "state"))
    });
    writer.stepper();
    if input.nfa.state_count() <= MOST_STEPS {
        reachable_sets(writer, input, &subject);
    }
    if dead_too {
        let live = input.nfa.live();
        let dead: Vec<State> = input.nfa.states().filter(|state| !live[state.index()]).collect();
        let text = if dead.is_empty() {
            "From every state some word is accepted.".into()
        } else {
            format!("Searching backwards from the accepting states never finds {}.", writer.state_list(input, &dead))
        };
        writer.from_step = writer.step("dead states", text.clone(), subject.states(dead, WARNING));
        writer.say(text);
    }
    let text = if dropped.is_empty() {
        "Nothing is dropped.".into()
    } else {
        format!("Drop {}.", writer.state_list(input, &dropped))
    };
    writer.from_step = writer.step("done", text, subject.states(dropped, WARNING));
    writer.figure("The result", &result);
    Ok(result.into())
}

pub(crate) fn reachable(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    dropping(call, writer, false)
}

pub(crate) fn trim(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    dropping(call, writer, true)
}

pub(crate) fn bisim(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let input = call.machine(0)?;
    let Some(classes) = input.nfa.bisimulations().last() else { return Ok(input.clone().into()) };
    let result = Machine::listed(
        input.nfa.quotient(&classes),
        classes.classes().iter().map(|class| class_name(input, class)),
        "",
    );
    let Some(writer) = writer else { return Ok(result.into()) };
    let subject = call.show(0, writer);
    writer.headline(capitalized(&format!("the quotient is {}", described(&result.nfa))));
    if input.nfa.state_count() <= MOST_STEPS {
        writer.stepper();
        let mut table = Table::new(["", "Classes"]);
        for (round, partition) in input.nfa.bisimulations().enumerate() {
            let why = if round == 0 {
                "Accepting states are parted from the others."
            } else {
                "States stay together only if, on each symbol, they can move into the same classes."
            };
            let step = writer.step(
                format!("~{}", lowered(round)),
                why,
                subject.classes(|state| Some(partition.class_of(state))),
            );
            table.row_at(step, [relation(round), partition_text(writer, input, &partition)]);
        }
        writer.table(table);
        writer.from_step = writer.report.steps.len();
    }
    let shown = writer.figure("The quotient", &result);
    let lights =
        [subject.classes(|state| Some(classes.class_of(state))), shown.classes(|state| Some(state.index()))].concat();
    writer.step("quotient", "Nothing splits any more. Each class becomes one state, with its members' moves.", lights);
    Ok(result.into())
}
