use std::rc::Rc;

use automata_core::{State, Subsets};
use automata_document::Machine;
use automata_document::text::{counted, grouped};
use automata_report::{Effect, FIRST, MOST_STEPS, Moves, Writer};

use super::compute::Stages;
use crate::Result;
use crate::call::Call;
use crate::common::states::states_without;
use crate::telling::reachability::closure_table;
use crate::telling::rows::{RowByRow, Source};
use crate::value::Built;

pub(crate) fn det(call: &Call, built: &Built<Rc<Subsets>>, writer: &mut Writer) -> Result<()> {
    let Built { result, evidence: subsets } = built;
    let input = call.machine(0)?;
    let subject = call.show(0, writer);
    writer.headline(format!("A complete DFA with {states}", states = counted(result.nfa.state_count(), "state")));
    if input.nfa.is_deterministic() {
        writer.aside(format!(
            "{name} is deterministic already, so no subset has more than one state.",
            name = call.name(0)
        ));
    }
    if input.nfa.has_epsilon_moves() && input.nfa.state_count() <= MOST_STEPS {
        closure_table(writer, input);
    }
    let (epsilon, initial) = (writer.epsilon(), writer.set(input, input.nfa.initial_states()));
    let first = writer.state(result, State::new(0));
    let start = if input.nfa.initial_states().is_empty() {
        format!("There is no initial state, so the start is {first}.")
    } else if input.nfa.has_epsilon_moves() {
        format!(
            "Start with the {epsilon}-closure of the initial states {initial}, which is {first}. Every set is closed in the same way."
        )
    } else {
        format!("Start with the set of initial states, {first}.")
    };
    let end = "No new subset turns up. A subset accepts if it holds an accepting state.".into();
    let source = Source { nfa: &input.nfa, shown: subject, effect: FIRST, states: &|state| subsets.subset(state) };
    RowByRow { title: "The DFA", result, start, end, sources: &[source] }.write(writer);
    writer.offer_practice();
    Ok(())
}

pub(crate) fn powerset(call: &Call, result: &Machine, writer: &mut Writer) -> Result<()> {
    call.show(0, writer);
    let reachable = result.nfa.reachable();
    let unreachable = states_without(&reachable);
    let (subsets, reached) = (counted(reachable.len(), "subset"), grouped(reachable.len() - unreachable.len()));
    writer.headline(format!("{subsets}, of which {reached} can be reached"));
    let mut sentences = vec!["The reachable subsets come first, and the others are greyed.".to_owned()];
    if call.machine(0)?.nfa.has_epsilon_moves() {
        sentences.push(format!("Only {epsilon}-closed subsets are listed.", epsilon = writer.epsilon()));
    }
    writer.say(sentences.join(" "));
    writer.transition_table(result, &Moves { is_faint: &|state| !reachable[state.index()], ..Moves::default() });
    let shown = writer.figure("The powerset automaton", result);
    writer.light(shown.leaving(&result.nfa, &unreachable, Effect::Faint));
    Ok(())
}

pub(crate) fn brzozowski(call: &Call, built: &Built<Stages>, writer: &mut Writer) -> Result<()> {
    let Built { result, evidence: stages } = built;
    call.show(0, writer);
    writer.headline(format!("The minimal DFA has {states}", states = counted(result.nfa.state_count(), "state")));
    writer.stepper();
    let stages = [
        (
            "Reversed",
            &stages.reversed,
            "Turn every move round. The accepting states all become initial; a fresh start with ε-moves would spoil minimality.",
        ),
        (
            "Determinized",
            &stages.determinized,
            "Determinize. This DFA reads the words backwards, and all its states are reachable.",
        ),
        (
            "Reversed again",
            &stages.reversed_again,
            "Call its states p₀, p₁, … in the table's order, and reverse again. No two states now accept a word in common.",
        ),
        (
            "Determinized again",
            result,
            "Determinize again. Different subsets accept different words, so this DFA is minimal.",
        ),
    ];
    for (number, (title, machine, text)) in (1..).zip(stages) {
        writer.from_step = number - 1;
        let lights = writer.figure(title, machine).states(machine.nfa.initial_states().iter().copied(), FIRST);
        writer.step(format!("stage {number} of 4"), text, lights);
    }
    Ok(())
}
