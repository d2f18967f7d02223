//! Where the states of an automaton lead.

use automata_core::State;
use automata_document::Machine;
use automata_document::text::lowered;
use automata_report::prose::math;
use automata_report::{FIRST, MOST_STEPS, Shown, Table, Writer};

use crate::common::states::states_without;

/// The ε-closure of each state.
pub(crate) fn closure_table(writer: &mut Writer, machine: &Machine) {
    let epsilon = writer.epsilon();
    let mut table = Table::new(["State".into(), format!("{epsilon}-closure")]);
    for state in machine.nfa.states() {
        table.row([writer.state(machine, state), writer.set(machine, machine.nfa.run_from(&[state]).active())]);
    }
    writer.side_table(format!("The {epsilon}-closure of each state"), table);
}

/// A step for each of H₀ ⊆ H₁ ⊆ …, and a table that lists them.
pub(crate) fn reachable_sets(writer: &mut Writer, machine: &Machine, shown: &Shown) {
    writer.heading("Reachable states");
    let mut reached: Vec<State> = Vec::new();
    let mut table = Table::new(["", "Reached in at most that many moves"]);
    for (distance, layer) in machine.nfa.reachable_layers().iter().enumerate().take(MOST_STEPS) {
        let moves = machine.nfa.all_moves().map(|(from, _, to)| (from, to));
        let mut lights = shown.moves(moves.filter(|(from, to)| reached.contains(from) && layer.contains(to)), FIRST);
        reached.extend(layer);
        reached.sort_unstable();
        lights.extend(shown.states(reached.iter().copied(), FIRST));
        let label = format!("H{}", lowered(distance));
        let (name, set) = (math(&label), writer.set(machine, &reached));
        let text = if distance == 0 {
            format!("{name} = {set} is where runs start.")
        } else {
            format!("{name} = {set} adds {added}, one move further.", added = writer.state_list(machine, layer))
        };
        let step = writer.step(label, text, lights);
        table.row_at(step, [name, set]);
    }
    writer.table(table);
    let dropped = states_without(&machine.nfa.reachable());
    writer.from_step = writer.report.steps.len().saturating_sub(1);
    if dropped.is_empty() {
        writer.say("Every state can be reached.");
    } else {
        writer.say(format!(
            "No word leads to {states}, which can be removed.",
            states = writer.state_list(machine, &dropped)
        ));
    }
}
