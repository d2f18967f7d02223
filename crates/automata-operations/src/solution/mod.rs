//! What makes a report a solution that stands alone on paper: the problem, the method's name and a closing sentence.

mod brief;

use automata_document::{Machine, Operation};
use automata_messages::{Text, msg, sentences};
use automata_report::{MOST_STEPS, Part, Writer, short_name};

use self::brief::{Brief, Closing, brief};
use crate::Result;
use crate::call::Call;
use crate::telling::phrases::described;
use crate::topics::grammars::explain::rules_of;
use crate::value::Form;
use crate::work::work;

/// Writes an operation's report, and on paper the frame around it.
pub(crate) fn write(operation: Operation, call: &Call, writer: &mut Writer) -> Result<()> {
    // A proof has a frame of its own.
    let is_proof = matches!(operation, Operation::Nerode | Operation::Pumping) && call.has_set();
    if is_proof {
        return work(operation).explain(call, writer);
    }
    if !writer.is_on_paper() {
        return in_page(call, writer, |writer| work(operation).explain(call, writer));
    }
    call.tell_all_apart(has_clash(operation, call, writer));
    framed(operation, call, writer)
}

/// A report in which a state turns out to have an operand's name is written again, with the two told apart.
pub(crate) fn in_page(call: &Call, writer: &mut Writer, explain: impl Fn(&mut Writer) -> Result<()>) -> Result<()> {
    let before = writer.clone();
    explain(writer)?;
    let has_namesake = |&index: &usize| {
        let (own, drawn) = (call.source(index), call.value(index).machine().and_then(|machine| machine.drawn.as_ref()));
        drawn.is_some_and(|drawing| drawing.states.iter().any(|state| state.name == own))
            || writer.report.has_state(own)
    };
    let clashing: Vec<usize> = (0..call.operands.len()).filter(has_namesake).collect();
    if clashing.is_empty() {
        return Ok(());
    }
    for &index in &clashing {
        call.operands[index].is_told_apart.set(true);
    }
    *writer = before;
    explain(writer)?;
    writer.from_step = 0;
    for index in clashing {
        let (name, renamed) = (short_name(call.source(index)), call.name(index));
        if writer.report.mentions(&renamed) {
            writer.aside(msg!("paper-item-renamed", name, renamed));
        }
    }
    Ok(())
}

/// Whether a state or a variable has an operand's name. Only writing the solution shows which names it uses.
fn has_clash(operation: Operation, call: &Call, writer: &Writer) -> bool {
    let mut named = call.operands.iter().filter(|operand| operand.has_plain_name()).peekable();
    call.tell_all_apart(true);
    let mut trial = writer.blank();
    named.peek().is_some()
        && framed(operation, call, &mut trial).is_ok()
        && named.any(|operand| trial.report.uses_name(&operand.source))
}

fn framed(operation: Operation, call: &Call, writer: &mut Writer) -> Result<()> {
    let Brief { problem, method, closing } = brief(operation, call, writer);
    writer.in_part(Part::Problem, |writer| {
        writer.heading(msg!("paper-problem"));
        state_operands(call, writer);
        writer.say(problem);
    });
    let method = if call.has_set() { msg!("paper-solution") } else { msg!("paper-method", method) };
    writer.in_part(Part::Method, |writer| writer.heading(method));
    work(operation).explain(call, writer)?;
    writer.in_part(Part::Result, |writer| match (closing, writer.result.clone()) {
        (Closing::Sentence(_), _) if call.has_set() => close_with_headline(writer),
        (Closing::Sentence(sentence), Some(result)) => {
            let kind = msg!("paper-result-is", automaton = described(&result.nfa));
            writer.say(sentences([kind, ends(writer, &result), sentence]));
        }
        (Closing::Sentence(sentence), None) => writer.say(sentence),
        (Closing::Headline, _) => close_with_headline(writer),
        (Closing::OwnWords, _) => {}
    });
    Ok(())
}

/// Says what each operand is that is not an automaton.
pub(crate) fn state_operands(call: &Call, writer: &mut Writer) {
    for (index, operand) in call.operands.iter().enumerate() {
        let name = call.name(index);
        match (&operand.value.0, operand.value.description()) {
            _ if operand.source.is_empty() || (index > 0 && operand.source == call.source(0)) => {}
            // It spells itself out.
            (Form::Regex(..), _) if operand.source.starts_with("re(") => {}
            (Form::Regex(regex, _), _) => writer.say(msg!("paper-given-regex", name, regex = writer.regex(regex))),
            (Form::Grammar(grammar, _), _) => {
                let (start, count) = (short_name(&grammar.variables[0]), grammar.variables.len());
                writer.say(msg!("paper-given-grammar", name, start));
                let lines = (0..count.min(MOST_STEPS)).map(|left| rules_of(writer, grammar, left));
                let lines: Vec<_> =
                    lines.chain((count > MOST_STEPS).then(|| "…".into())).map(|line| (line, None)).collect();
                writer.callout(lines);
            }
            (_, Some(description)) => writer.say(msg!("paper-given-language", name, set = description.shown_reading())),
            _ => {}
        }
    }
}

fn close_with_headline(writer: &mut Writer) {
    if writer.result.is_none() {
        writer.heading(msg!("paper-answer"));
    }
    writer.say(writer.report.headline.clone().into_sentence());
}

/// Where a result starts and accepts.
fn ends(writer: &Writer, result: &Machine) -> Text {
    let (starts, ends) = (result.nfa.initial_states(), Vec::from_iter(result.nfa.accepting_states()));
    let [initial, accepting] = [starts, &ends].map(|states| writer.state_list(result, states));
    msg!("paper-result-ends", initial, accepting, starts = starts.len(), ends = ends.len())
}
