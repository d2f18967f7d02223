//! Between automata and regular grammars.

use std::rc::Rc;

use automata_core::State;
use automata_document::grammar::{Grammar, Rule};
use automata_document::text::counted;
use automata_document::{Content, Setting};
use automata_report::prose::{math, name};
use automata_report::{Action, Control, FIRST, MOST_STEPS, Table, Writer};

use super::described;
use crate::call::Call;
use crate::value::Form;
use crate::{Error, Result, Value};

fn variable(number: usize, count: usize) -> String {
    // Without I and O, which look like digits.
    const LETTERS: &str = "SABCDEFGHJKLMNPQRTUVWXYZ";
    if number == 0 || count <= LETTERS.len() { LETTERS[number..=number].into() } else { format!("A{number}") }
}

pub(crate) fn grammar(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let input = call.machine(0)?;
    let nfa = &input.nfa;
    let start = if let [only] = nfa.initial_states() { Some(*only) } else { None };
    // The start variable stands for the initial state, or for the choice among several.
    let states: Vec<Option<State>> =
        std::iter::once(start).chain(nfa.states().map(Some).filter(|&state| state != start)).collect();
    let number = |state: State| {
        if Some(state) == start { 0 } else { state.index() + usize::from(start.is_none_or(|start| state < start)) }
    };
    let mut rules = Vec::new();
    for (left, &state) in states.iter().enumerate() {
        let rule = |symbol: Option<_>, to: Option<State>| Rule {
            left,
            terminals: symbol.map(|symbol| nfa.alphabet().name(symbol).to_owned()).into_iter().collect(),
            variable: to.map(number),
        };
        match state {
            Some(state) => rules.extend(
                nfa.moves(state)
                    .iter()
                    .map(|step| rule(step.symbol(), Some(step.target())))
                    .chain(nfa.is_accepting(state).then(|| rule(None, None))),
            ),
            None => rules.extend(nfa.initial_states().iter().map(|&to| rule(None, Some(to)))),
        }
    }
    let variables = (0..states.len()).map(|number| variable(number, states.len())).collect();
    let grammar = Rc::new(Grammar { variables, rules, left_linear: false, defined: states.len() });
    let value = Value(Form::Grammar(grammar.clone(), grammar.to_machine().widened(nfa.alphabet())));
    let Some(writer) = writer else { return Ok(value) };
    let subject = call.show(0, writer);
    writer.headline(format!("A right-linear grammar with {}", counted(grammar.rules.len(), "rule")));
    writer.stepper();
    let mut table = Table::new(["State", "Rules"]);
    let (lines, window) =
        (grammar.lines(writer.notation.empty_word), writer.window(Setting::Row, "Variables", states.len(), MOST_STEPS));
    for (left, state) in states.iter().enumerate().take(window.end).skip(window.start) {
        let letter = name(&grammar.variables[left]);
        let text = match state {
            Some(state) if nfa.is_accepting(*state) => format!(
                "{letter} stands for {}: a rule for each move, and {letter} → {} because it accepts.",
                writer.state(input, *state),
                writer.epsilon()
            ),
            Some(state) => format!("{letter} stands for {}: a rule for each move.", writer.state(input, *state)),
            None => format!("{letter} chooses an initial state."),
        };
        let step = writer.step(
            format!("variable {} of {}", left + 1, states.len()),
            text,
            subject.leaving(nfa, state.as_slice(), FIRST),
        );
        let has_rules = grammar.rules.iter().any(|rule| rule.left == left);
        let rules = if has_rules { math(&lines[left]) } else { format!("none for {letter}") };
        table.row_at(step, [state.map_or_else(|| "–".into(), |state| writer.state(input, state)), rules]);
    }
    writer.step("done", "A derivation now follows a run, and ends where the run may accept.", Vec::new());
    writer.table(table);
    if grammar.rules.len() < 20_000 {
        writer.control(Control::button(
            "Edit as a grammar",
            Action::Add(value.written(writer.notation).map(Content::Written).into_iter().collect()),
        ));
    }
    Ok(value)
}

pub(crate) fn rule_text(writer: &Writer, grammar: &Grammar, rule: &Rule) -> String {
    math(&format!("{} → {}", grammar.variables[rule.left], grammar.right_side(rule, writer.notation.empty_word)))
}

pub(crate) fn automaton(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let Form::Grammar(grammar, machine) = &call.value(0).0 else {
        return Err(Error::new(format!(
            "{} is no grammar; add one with + New, or make one with “To a grammar”",
            call.items[0].0
        )));
    };
    let Some(writer) = writer else { return Ok(machine.clone().into()) };
    writer.headline(format!(
        "The {}-linear grammar as {}",
        if grammar.left_linear { "left" } else { "right" },
        described(&machine.nfa)
    ));
    writer.say(if grammar.left_linear {
        "Each variable is a state: the one reached by the words that it derives. The start variable accepts."
    } else {
        "Each variable is a state: it derives the words accepted from there. The start variable is initial."
    });
    writer.stepper();
    let shown = writer.figure("The automaton", machine);
    let mut table = Table::new(["Rule", "Becomes"]);
    for (number, rule) in (1..).zip(&grammar.rules).take(MOST_STEPS) {
        let state = |index: usize| writer.state(machine, State::new(index));
        let (becomes, lights) = match grammar.move_of(rule) {
            Some((from, to)) => {
                let label = if rule.terminals.is_empty() { writer.epsilon() } else { math(&rule.terminals.concat()) };
                (
                    format!("{} –{label}→ {}", state(from), state(to)),
                    shown.moves([(State::new(from), State::new(to))], FIRST),
                )
            }
            None => (
                format!("{} {}", state(rule.left), if grammar.left_linear { "is initial" } else { "accepts" }),
                shown.states([State::new(rule.left)], FIRST),
            ),
        };
        let text = rule_text(writer, grammar, rule);
        let step = writer.step(
            format!("rule {number} of {}", grammar.rules.len()),
            format!("{text} becomes: {becomes}."),
            lights,
        );
        table.row_at(step, [text, becomes]);
    }
    writer.table(table);
    Ok(machine.clone().into())
}
