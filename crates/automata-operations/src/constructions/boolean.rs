//! Products, and complement.

use std::rc::Rc;

use automata_core::{PairWalk, Product, Side, State};
use automata_diagram::svg::Tone;
use automata_document::Machine;
use automata_report::{FIRST, SECOND, Writer};
use automata_sets::{Language, Rule};

use super::{RowByRow, described, source_lights};
use crate::call::Call;
use crate::replay::Replay;
use crate::{Completed, Result, Value, sets};

/// The name of a pair of sets, with a lone state written bare.
pub fn pair_name(machines: [&Machine; 2], walk: &PairWalk, pair: State) -> String {
    let side = |machine: &Machine, side| match &walk.states(pair, side)[..] {
        [only] => machine.name(*only),
        states => machine.set_name(states),
    };
    format!("({},{})", side(machines[0], Side::First), side(machines[1], Side::Second))
}

fn note_alphabets(call: &Call, writer: &mut Writer) {
    let (first, second) = (call.value(0).alphabet(), call.value(1).alphabet());
    if first != second {
        writer.aside(format!("The alphabets are joined: Σ = {}.", writer.alphabet(&first.join(&second))));
    }
}

fn by_rule(call: &Call, writer: Option<&mut Writer>, title: &str, rule: Rule, accepts: &str) -> Result<Value> {
    if call.has_set() {
        return sets::present(
            Language::combined(call.value(0).language(), call.value(1).language(), rule),
            title,
            writer,
        );
    }
    let machines = [call.machine(0)?.clone(), call.machine(1)?.clone()];
    let (dfa, walk) = PairWalk::product(&machines[0].nfa, &machines[1].nfa, rule, call.budget)?;
    let walk = Rc::new(walk);
    let (named, inputs) = (walk.clone(), machines.clone());
    let result = Machine::new(dfa.to_nfa(), move |pair| pair_name(inputs.each_ref(), &named, pair));
    let Some(writer) = writer else { return Ok(result.into()) };
    writer.headline(format!("{title} of {}: {}", call.names(), described(&result.nfa)));
    note_alphabets(call, writer);
    let shown = [call.show(0, writer), call.show(1, writer)];
    let sources = |pair, moves| {
        let side = |side: Side, effect| {
            source_lights(&shown[side as usize], &machines[side as usize].nfa, &walk.states(pair, side), moves, effect)
        };
        [side(Side::First, FIRST), side(Side::Second, SECOND)].concat()
    };
    let start = format!(
        "Run both at once, from {}. A side that is nondeterministic or stuck holds a set of states.",
        writer.state(&result, dfa.start())
    );
    RowByRow { title, result: &result, start, end: format!("A pair accepts if {accepts}."), sources: &sources }
        .write(writer);
    Ok(result.into())
}

pub(crate) fn union(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    by_rule(call, writer, "The union", |first, second| first || second, "either side does")
}

pub(crate) fn difference(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    by_rule(
        call,
        writer,
        "The difference",
        |first, second| first && !second,
        "its first side does and its second does not",
    )
}

pub(crate) fn xor(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    by_rule(call, writer, "The symmetric difference", |first, second| first != second, "exactly one side does")
}

fn of_pairs(call: &Call, writer: Option<&mut Writer>, title: &str, product: Product, how: &str) -> Result<Value> {
    let machines = [call.machine(0)?.clone(), call.machine(1)?.clone()];
    let pairs = Rc::new(product.pairs);
    let (named, inputs) = (pairs.clone(), machines.clone());
    let result = Machine::new(product.nfa, move |state| {
        format!("({},{})", inputs[0].name(named[state.index()].0), inputs[1].name(named[state.index()].1))
    });
    let Some(writer) = writer else { return Ok(result.into()) };
    writer.headline(format!("{title} of {}: {}", call.names(), described(&result.nfa)));
    note_alphabets(call, writer);
    let shown = [call.show(0, writer), call.show(1, writer)];
    let sources = |state: State, moves| {
        let (first, second) = pairs[state.index()];
        [
            source_lights(&shown[0], &machines[0].nfa, &[first], moves, FIRST),
            source_lights(&shown[1], &machines[1].nfa, &[second], moves, SECOND),
        ]
        .concat()
    };
    let start = format!("Start with the pairs of initial states. {how}");
    RowByRow { title, result: &result, start, end: "A pair accepts if both its states do.".into(), sources: &sources }
        .write(writer);
    Ok(result.into())
}

pub(crate) fn intersect(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    if call.has_set() {
        return by_rule(call, writer, "The intersection", |first, second| first && second, "both sides do");
    }
    let product = call.machine(0)?.nfa.intersection(&call.machine(1)?.nfa, call.budget)?;
    of_pairs(call, writer, "The intersection", product, "Both sides read each symbol together.")
}

pub(crate) fn shuffle(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let product = call.machine(0)?.nfa.shuffle(&call.machine(1)?.nfa, call.budget)?;
    of_pairs(call, writer, "The shuffle", product, "Either side may read the next symbol while the other waits.")
}

pub(crate) fn complement(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    if call.has_set() {
        return sets::present(Language::complement(call.value(0).language()), "The complement", writer);
    }
    let input = call.machine(0)?;
    let completed = Completed::new(input, call.budget)?;
    let result = completed.machine().with_nfa(completed.dfa.complement().to_nfa());
    let Some(writer) = writer else { return Ok(result.into()) };
    let subject = call.show(0, writer);
    writer.headline(format!("The complement over {}: {}", writer.alphabet(input.alphabet()), described(&result.nfa)));
    writer.stepper();
    let swapped = input.with_nfa(input.nfa.accepting_at(|state| !input.nfa.is_accepting(state)));
    let wrong = swapped.nfa.compare(&result.nfa, call.budget)?;
    let first_wrong =
        [wrong.only_in_first, wrong.only_in_second].into_iter().flatten().min_by_key(|word| (word.len(), word.clone()));
    if let Some(word) = &first_wrong {
        let replay = Replay::new(input, word);
        let why = if replay.accepts {
            "it has an accepting and a rejecting run, so both automata accept it"
        } else {
            "it has no run at all, so both automata reject it"
        };
        let text = format!(
            "Merely swapping the accepting states of {} goes wrong on {}: {why}.",
            call.name(0),
            writer.word(word, input.alphabet())
        );
        writer.callout([(text.clone(), None)]);
        writer.step("the pitfall", text, replay.lights(&subject, Tone::Warning));
    }
    let before = completed.show(&call.automaton_name(0), subject, writer);
    let accepting = completed.dfa.states().filter(|&state| completed.dfa.is_accepting(state));
    writer.step(
        "complete DFA",
        "In a complete DFA each word has exactly one run. These states accept.",
        before.states(accepting, FIRST),
    );
    writer.from_step = writer.report.steps.len();
    let shown = writer.dfa_figure("The complement", &result);
    writer.step("swap", "Now the others accept instead.", shown.states(result.nfa.accepting_states(), FIRST));
    Ok(result.into())
}
