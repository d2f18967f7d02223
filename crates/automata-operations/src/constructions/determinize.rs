use std::rc::Rc;

use automata_core::{State, Subsets};
use automata_document::Machine;
use automata_document::text::{counted, grouped};
use automata_report::{Effect, FIRST, MOST_STEPS, Moves, Table, Writer};

use super::{RowByRow, source_lights};
use crate::call::Call;
use crate::completed::subset_machine;
use crate::{Result, Value};

pub(crate) fn det(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let input = call.machine(0)?;
    let subsets = Rc::new(Subsets::new(&input.nfa, call.budget)?);
    let result = subset_machine(input, &subsets);
    let Some(writer) = writer else { return Ok(result.into()) };
    let subject = call.show(0, writer);
    writer.headline(format!("A complete DFA with {}", counted(result.nfa.state_count(), "state")));
    if input.nfa.is_deterministic() {
        writer.aside(format!("{} is deterministic already, so no subset has more than one state.", call.name(0)));
    }
    if input.nfa.has_epsilon_moves() && input.nfa.state_count() <= MOST_STEPS {
        closure_table(writer, input);
    }
    let (initial, start) = (writer.set(input, input.nfa.initial_states()), writer.state(&result, State::new(0)));
    let start = match input.nfa.initial_states() {
        [] => format!("There is no initial state, so the start is {start}."),
        _ if input.nfa.has_epsilon_moves() => format!(
            "Start with the {}-closure of the initial states {initial}, which is {start}. Every set is closed in the same way.",
            writer.epsilon()
        ),
        _ => format!("Start with the set of initial states, {start}."),
    };
    let end = "No new subset turns up. A subset accepts if it holds an accepting state.".into();
    let sources = |state, moves| source_lights(&subject, &input.nfa, &subsets.subset(state), moves, FIRST);
    RowByRow { title: "The DFA", result: &result, start, end, sources: &sources }.write(writer);
    writer.offer_practice();
    Ok(result.into())
}

pub(crate) fn closure_table(writer: &mut Writer, machine: &Machine) {
    let mut table = Table::new(
        ["State".to_owned()].into_iter().chain(machine.nfa.states().map(|state| writer.state(machine, state))),
    );
    let closures = machine.nfa.states().map(|state| writer.set(machine, machine.nfa.run_from(&[state]).active()));
    table.row([format!("{}-closure", writer.epsilon())].into_iter().chain(closures));
    writer.table(table);
}

pub(crate) fn powerset(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let input = call.machine(0)?;
    let result = subset_machine(input, &Rc::new(Subsets::all(&input.nfa, call.budget)?));
    let Some(writer) = writer else { return Ok(result.into()) };
    call.show(0, writer);
    let reachable = result.nfa.reachable();
    let count = reachable.iter().filter(|&&reachable| reachable).count();
    writer.headline(format!(
        "{}, of which {} can be reached",
        counted(result.nfa.state_count(), "subset"),
        grouped(count)
    ));
    let closed = if input.nfa.has_epsilon_moves() {
        format!(" Only {}-closed subsets are listed.", writer.epsilon())
    } else {
        String::new()
    };
    writer.say(format!("The reachable subsets come first, and the others are greyed.{closed}"));
    writer.transition_table(&result, &Moves { is_faint: &|state| !reachable[state.index()], ..Moves::default() });
    let shown = writer.figure("The powerset automaton", &result);
    let unreachable = || result.nfa.states().filter(|state| !reachable[state.index()]);
    let moves = unreachable().flat_map(|from| result.nfa.moves(from).iter().map(move |step| (from, step.target())));
    writer.light([shown.states(unreachable(), Effect::Faint), shown.moves(moves, Effect::Faint)].concat());
    Ok(result.into())
}

pub(crate) fn brzozowski(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let input = call.machine(0)?;
    let reversed = input.with_nfa(input.nfa.reversed());
    let middle = subset_machine(&reversed, &Rc::new(Subsets::new(&reversed.nfa, call.budget)?));
    let back = Machine::new(middle.nfa.reversed(), |state| format!("p{}", state.index()));
    let result = subset_machine(&back, &Rc::new(Subsets::new(&back.nfa, call.budget)?));
    let Some(writer) = writer else { return Ok(result.into()) };
    call.show(0, writer);
    writer.headline(format!("The minimal DFA has {}", counted(result.nfa.state_count(), "state")));
    writer.stepper();
    let stages = [
        (
            "Reversed",
            &reversed,
            "Turn every move round. The accepting states all become initial; a fresh start with ε-moves would spoil minimality.",
        ),
        ("Determinized", &middle, "Determinize. This DFA reads the words backwards, and all its states are reachable."),
        (
            "Reversed again",
            &back,
            "Call its states p₀, p₁, … in the table's order, and reverse again. No two states now accept a word in common.",
        ),
        (
            "Determinized again",
            &result,
            "Determinize again. Different subsets accept different words, so this DFA is minimal.",
        ),
    ];
    for (number, (title, machine, text)) in (1..).zip(stages) {
        writer.from_step = number - 1;
        let shown = writer.figure(title, machine);
        writer.step(
            format!("stage {number} of 4"),
            text,
            shown.states(machine.nfa.initial_states().iter().copied(), FIRST),
        );
    }
    Ok(result.into())
}
