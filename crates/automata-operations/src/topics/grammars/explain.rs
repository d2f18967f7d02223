use std::rc::Rc;

use automata_core::State;
use automata_document::grammar::{Grammar, Rule};
use automata_document::text::counted;
use automata_document::{Machine, Setting};
use automata_report::prose::{math, name};
use automata_report::{FIRST, Light, MOST_STEPS, Shown, Table, Writer};

use super::compute::FromAutomaton;
use crate::Result;
use crate::call::Call;
use crate::telling::controls::offer_to_edit;
use crate::telling::phrases::described;
use crate::value::Built;

const MOST_EDITED_RULES: usize = 20_000;

pub(crate) fn grammar(call: &Call, built: &FromAutomaton, writer: &mut Writer) -> Result<()> {
    let FromAutomaton { value, grammar, states } = built;
    let input = call.machine(0)?;
    let subject = call.show(0, writer);
    writer.headline(format!("A right-linear grammar with {rules}", rules = counted(grammar.rules.len(), "rule")));
    writer.stepper();
    let (count, epsilon, lines) = (states.len(), writer.epsilon(), grammar.lines(writer.notation.empty_word));
    let mut table = Table::new(["State", "Rules"]);
    for left in writer.window(Setting::Row, "Variables", count, MOST_STEPS) {
        let variable = name(&grammar.variables[left]);
        let state = states[left].map_or_else(|| "–".into(), |state| writer.state(input, state));
        let text = match states[left].map(|state| input.nfa.is_accepting(state)) {
            Some(true) => format!(
                "{variable} stands for {state}: a rule for each move, and {variable} → {epsilon} because it accepts."
            ),
            Some(false) => format!("{variable} stands for {state}: a rule for each move."),
            None => format!("{variable} chooses an initial state."),
        };
        let lights = subject.leaving(&input.nfa, states[left].as_slice(), FIRST);
        let step = writer.step(format!("variable {number} of {count}", number = left + 1), text, lights);
        let has_rules = grammar.rules.iter().any(|rule| rule.left == left);
        table.row_at(step, [state, if has_rules { math(&lines[left]) } else { format!("none for {variable}") }]);
    }
    let text = format!(
        "Each state becomes a variable, and each move a rule. An accepting state also gets a rule for {epsilon}."
    );
    writer.summary(text, Vec::new());
    writer.table(table);
    if grammar.rules.len() < MOST_EDITED_RULES {
        offer_to_edit(writer, "Edit as a grammar", value);
    }
    Ok(())
}

pub(crate) fn rule_text(writer: &Writer, grammar: &Grammar, rule: &Rule) -> String {
    math(&format!("{} → {}", grammar.variables[rule.left], grammar.right_side(rule, writer.notation.empty_word)))
}

pub(crate) fn automaton(_: &Call, built: &Built<Rc<Grammar>>, writer: &mut Writer) -> Result<()> {
    let Built { result, evidence: grammar } = built;
    let automaton = described(&result.nfa);
    if grammar.left_linear {
        writer.headline(format!("The left-linear grammar as {automaton}"));
        writer
            .say("Each variable is a state: the one reached by the words that it derives. The start variable accepts.");
    } else {
        writer.headline(format!("The right-linear grammar as {automaton}"));
        writer
            .say("Each variable is a state: it derives the words accepted from there. The start variable is initial.");
    }
    writer.stepper();
    let shown = writer.figure("The automaton", result);
    let mut table = Table::new(["Rule", "Becomes"]);
    for (number, rule) in (1..).zip(&grammar.rules).take(MOST_STEPS) {
        let (part, lights) = part_for(writer, grammar, rule, result, &shown);
        let rule = rule_text(writer, grammar, rule);
        let label = format!("rule {number} of {count}", count = grammar.rules.len());
        let step = writer.step(label, format!("{rule} becomes: {part}."), lights);
        table.row_at(step, [rule, part]);
    }
    writer.summary(
        "Each variable becomes a state. Each rule becomes a move, or marks a state if it derives only the empty word.",
        Vec::new(),
    );
    writer.table(table);
    Ok(())
}

/// The move or the mark that a rule becomes.
fn part_for(writer: &Writer, grammar: &Grammar, rule: &Rule, result: &Machine, shown: &Shown) -> (String, Vec<Light>) {
    let Some((from, to)) = grammar.move_of(rule) else {
        let marked = State::new(rule.left);
        let state = writer.state(result, marked);
        let text = if grammar.left_linear { format!("{state} is initial") } else { format!("{state} accepts") };
        return (text, shown.states([marked], FIRST));
    };
    let (from, to) = (State::new(from), State::new(to));
    let label = if rule.terminals.is_empty() { writer.epsilon() } else { math(&rule.terminals.concat()) };
    let text = format!("{} –{label}→ {}", writer.state(result, from), writer.state(result, to));
    (text, shown.moves([(from, to)], FIRST))
}
