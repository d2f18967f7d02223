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
            "{name} is already deterministic, so no subset has more than one state.",
            name = call.name(0)
        ));
    }

    let (epsilon, initial) = (writer.epsilon(), writer.set(input, input.nfa.initial_states()));
    let first = writer.state(result, State::new(0));
    let start = if input.nfa.initial_states().is_empty() {
        format!("There is no initial state, so the start is {first}.")
    } else if input.nfa.has_epsilon_moves() {
        format!(
            "The start state {first} is the {epsilon}-closure of {initial}: all states that can be reached without reading a symbol."
        )
    } else {
        format!("Start with the set of initial states, {first}.")
    };
    let end = format!(
        "Each state of the DFA is a set of states that {name} can be in after some word. It is accepting if it contains an accepting state.",
        name = call.automaton_name(0)
    );
    let source = Source { nfa: &input.nfa, shown: subject, effect: FIRST, states: &|state| subsets.subset(state) };
    RowByRow { title: "The DFA", result, start, end, sources: &[source] }.write(writer);
    if input.nfa.has_epsilon_moves() && input.nfa.state_count() <= MOST_STEPS {
        closure_table(writer, input);
    }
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
            "Reverse every move. All accepting states become initial; a new start state with ε-moves would spoil minimality.",
        ),
        (
            "Determinized",
            &stages.determinized,
            "Determinize the reversed automaton. The DFA reads the words backwards, and all its states are reachable.",
        ),
        (
            "Reversed again",
            &stages.reversed_again,
            "Call that DFA’s states p₀, p₁, … and reverse it again. Now no word is accepted from two different states.",
        ),
        (
            "Determinized again",
            result,
            "Reversing and determinizing, twice over, gives the minimal DFA: in the last round, different subsets accept different words.",
        ),
    ];
    for (number, (title, machine, text)) in (1..).zip(stages) {
        writer.from_step = number - 1;
        let lights = writer.figure(title, machine).states(machine.nfa.initial_states().iter().copied(), FIRST);
        if number < 4 {
            writer.step(format!("stage {number} of 4"), text, lights);
        } else {
            writer.summary(text, Vec::new());
        }
    }
    Ok(())
}
