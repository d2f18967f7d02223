use automata_core::{Side, State};
use automata_diagram::svg::Tone;
use automata_document::Machine;
use automata_report::{FIRST, SECOND, Shown, Writer};

use super::compute::{OfSets, OfStates};
use crate::Result;
use crate::call::Call;
use crate::common::completed::Completed;
use crate::common::words::first_difference;
use crate::telling::phrases::described;
use crate::telling::replay::Replay;
use crate::telling::rows::{RowByRow, Source};
use crate::topics::regularity::set_result;
use crate::value::{Built, OrSet};

pub(crate) fn union(call: &Call, built: &OrSet<OfSets>, writer: &mut Writer) -> Result<()> {
    of_sets(call, built, writer, "The union", "A pair is accepting if either of its states is.")
}

pub(crate) fn difference(call: &Call, built: &OrSet<OfSets>, writer: &mut Writer) -> Result<()> {
    of_sets(call, built, writer, "The difference", "A pair is accepting if its first state is and its second is not.")
}

pub(crate) fn xor(call: &Call, built: &OrSet<OfSets>, writer: &mut Writer) -> Result<()> {
    of_sets(call, built, writer, "The symmetric difference", "A pair is accepting if exactly one of its states is.")
}

pub(crate) fn intersect(call: &Call, built: &OrSet<OfStates>, writer: &mut Writer) -> Result<()> {
    let title = "The intersection";
    let start = "Start with the pairs of initial states. Both sides read each symbol together.";
    match built {
        OrSet::Regular(built) => of_states(call, built, writer, title, start)?,
        OrSet::Set(language) => set_result(call, writer, title, language)?,
    }
    Ok(())
}

pub(crate) fn shuffle(call: &Call, built: &OfStates, writer: &mut Writer) -> Result<()> {
    let start = "Start with the pairs of initial states. Either side may read the next symbol while the other waits.";
    of_states(call, built, writer, "The shuffle", start)
}

fn of_sets(call: &Call, built: &OrSet<OfSets>, writer: &mut Writer, title: &str, end: &str) -> Result<()> {
    let Built { result, evidence: walk } = match built {
        OrSet::Regular(built) => built,
        OrSet::Set(language) => return set_result(call, writer, title, language),
    };
    let pair = writer.state(result, result.nfa.initial_states()[0]);
    let start = format!(
        "Run both automata at once, starting from {pair}. A side that is nondeterministic or stuck holds a set of states."
    );
    let (left, right) = (|pair| walk.states(pair, Side::First), |pair| walk.states(pair, Side::Second));
    let sources = show_inputs(call, writer, title, result, [&left, &right])?;
    RowByRow { title, result, start, end: summary(call, end), sources: &sources }.write(writer);
    Ok(())
}

fn of_states(call: &Call, built: &OfStates, writer: &mut Writer, title: &str, start: &str) -> Result<()> {
    let Built { result, evidence: pairs } = built;
    let (left, right) = (|pair: State| vec![pairs[pair.index()].0], |pair: State| vec![pairs[pair.index()].1]);
    let sources = show_inputs(call, writer, title, result, [&left, &right])?;
    let end = summary(call, "A pair is accepting if both of its states are.");
    RowByRow { title, result, start: start.into(), end, sources: &sources }.write(writer);
    Ok(())
}

fn summary(call: &Call, acceptance: &str) -> String {
    let (a, b) = (call.name(0), call.name(1));
    [&format!("Each state is a pair: where {a} is, and where {b} is."), acceptance].join(" ")
}

/// The headline and both inputs. `sides` gives each input's states in a state of the result.
fn show_inputs<'a>(
    call: &'a Call,
    writer: &mut Writer,
    title: &str,
    result: &Machine,
    sides: [&'a dyn Fn(State) -> Vec<State>; 2],
) -> Result<[Source<'a>; 2]> {
    let [first, second] = call.machines()?;
    let (names, automaton) = (call.names(), described(&result.nfa));
    writer.headline(format!("{title} of {names}: {automaton}"));
    if first.alphabet() != second.alphabet() {
        let alphabet = writer.alphabet(&first.alphabet().join(second.alphabet()));
        writer.aside(format!("The combined alphabet is Σ = {alphabet}."));
    }
    Ok([
        Source { nfa: &first.nfa, shown: call.show(0, writer), effect: FIRST, states: sides[0] },
        Source { nfa: &second.nfa, shown: call.show(1, writer), effect: SECOND, states: sides[1] },
    ])
}

pub(crate) fn complement(call: &Call, built: &OrSet<Built<Completed>>, writer: &mut Writer) -> Result<()> {
    let Built { result, evidence: completed } = match built {
        OrSet::Regular(built) => built,
        OrSet::Set(language) => return set_result(call, writer, "The complement", language),
    };
    let subject = call.show(0, writer);
    let (alphabet, automaton) = (writer.alphabet(result.alphabet()), described(&result.nfa));
    writer.headline(format!("The complement over {alphabet}: {automaton}"));
    writer.stepper();
    pitfall(call, writer, result, &subject)?;
    let before = completed.show(&call.automaton_name(0), subject, writer);
    let accepting = completed.dfa.states().filter(|&state| completed.dfa.is_accepting(state));
    let text = "In a complete DFA each word has exactly one run. Its accepting states are highlighted.";
    writer.step("complete DFA", text, before.states(accepting, FIRST));
    writer.from_step = writer.report.steps.len();
    let shown = writer.dfa_figure("The complement", result);
    let text = "The complement is the complete DFA with its accepting and rejecting states swapped.";
    writer.summary(text, shown.states(result.nfa.accepting_states(), FIRST));
    Ok(())
}

/// A word on which swapping the input's own accepting states fails, if there is one.
fn pitfall(call: &Call, writer: &mut Writer, complement: &Machine, subject: &Shown) -> Result<()> {
    let input = call.machine(0)?;
    let swapped = input.nfa.accepting_at(|state| !input.nfa.is_accepting(state));
    let Some(wrong) = first_difference(swapped.compare(&complement.nfa, call.budget)?) else { return Ok(()) };
    let replay = Replay::new(input, &wrong);
    let (name, word) = (call.name(0), writer.word(&wrong, input.alphabet()));
    let text = if replay.accepts {
        format!(
            "Merely swapping the accepting states of {name} goes wrong on {word}: it has an accepting and a rejecting run, so both automata accept it."
        )
    } else {
        format!(
            "Merely swapping the accepting states of {name} goes wrong on {word}: it has no run at all, so both automata reject it."
        )
    };
    writer.callout([(text.clone(), None)]);
    writer.step("the pitfall", text, replay.lights(subject, Tone::Warning));
    Ok(())
}
