//! From an automaton to a regex.

use std::collections::BTreeMap;

use automata_core::regex::{Elimination, Node};
use automata_core::{Regex, State};
use automata_document::text::{counted, excerpt};
use automata_document::{Content, Drawing, DrawnState, Edge, Machine, Setting};
use automata_report::prose::math;
use automata_report::{Action, Control, Effect, FIRST, Light, Shown, Table, Target, WARNING, Writer};

use crate::call::Call;
use crate::typed_states::typed_states;
use crate::{Error, ErrorKind, Result, Value};

const MOST_DRAWN_STEPS: usize = 10;

pub(crate) fn regex(call: &Call, mut writer: Option<&mut Writer>) -> Result<Value> {
    let input = call.machine(0)?;
    let typed = writer
        .as_deref_mut()
        .map_or("", |writer| writer.text_input(Setting::Order, "Eliminate first", "any order that keeps it short"));
    let order = typed_states(typed, input)
        .map_err(|name| Error::new(format!("there is no state {} to eliminate", excerpt(&name))))?;
    let elimination = input.nfa.to_regex(&order, call.budget)?;
    let value = Value::from_regex(elimination.regex.clone(), call.budget)?;
    // The regex is simplified on the way, and a wrong answer would be worse than none.
    let check = value
        .regular("the regex")?
        .nfa
        .compare(&input.nfa, &call.budget.clone().with_states(call.budget.states().min(50_000)));
    if check.as_ref().is_ok_and(|comparison| !comparison.is_equivalent()) {
        return Err(Error::of(
            ErrorKind::Internal,
            "the regex that was found differs from the automaton; this is a fault in the program, so please report it",
        ));
    }
    let Some(writer) = writer else { return Ok(value) };
    let subject = call.show(0, writer);
    writer.headline(writer.regex(&elimination.regex));
    let checked = if check.is_ok() {
        format!("Checked: it matches exactly the words that {} accepts.", call.name(0))
    } else {
        "It is too large to check against the automaton.".into()
    };
    writer.aside(format!("{}. {checked}", counted(elimination.regex.letter_count(), "letter")));
    if elimination.regex.letter_count() < 20_000 {
        writer.control(Control::button(
            "Edit as a regex",
            Action::Add(value.written(writer.notation).map(Content::Written).into_iter().collect()),
        ));
    }
    if elimination.steps.len() <= automata_report::MOST_STEPS {
        steps(writer, input, &elimination, &subject);
    }
    Ok(value)
}

fn position(node: Node, machine: &Machine) -> usize {
    match node {
        Node::Start => 0,
        Node::State(state) => state.index() + 1,
        Node::End => machine.nfa.state_count() + 1,
    }
}

fn steps(writer: &mut Writer, input: &Machine, elimination: &Elimination, subject: &Shown) {
    let names: Vec<String> = ["start".to_owned()].into_iter().chain(input.names()).chain(["end".to_owned()]).collect();
    let keyed =
        |(from, to, regex): &(Node, Node, Regex)| ((position(*from, input), position(*to, input)), regex.clone());
    let mut edges = BTreeMap::new();
    edges.extend(elimination.edges.iter().map(keyed));
    let is_drawn = elimination.steps.len() <= MOST_DRAWN_STEPS;
    writer.stepper();
    let text = format!(
        "Add a fresh start and end with {}-moves, and write each edge as a regex. States on no accepting run are left out.",
        writer.epsilon()
    );
    let lights = if is_drawn { graph(writer, &names, &edges, &[], elimination.steps.is_empty()) } else { Vec::new() };
    writer.step("start", text, lights);
    let mut table = Table::new(["Eliminated", "From", "To", "New label"]);
    let mut gone: Vec<State> = Vec::new();
    for (number, step) in (1..).zip(&elimination.steps) {
        let removed = step.state.index() + 1;
        let looping = edges
            .get(&(removed, removed))
            .map(|regex| format!(", going round its loop {} any number of times", writer.regex(regex)))
            .unwrap_or_default();
        edges.retain(|&(from, to), _| from != removed && to != removed);
        let changed: Vec<_> = step.edges.iter().map(keyed).collect();
        for ((from, to), regex) in changed.iter().take(40) {
            table.row_at(
                number,
                [removed, *from, *to]
                    .map(|node| automata_report::prose::name(&names[node]))
                    .into_iter()
                    .chain([writer.regex(regex)]),
            );
        }
        let keys: Vec<_> = changed.iter().map(|(key, _)| *key).collect();
        edges.extend(changed);
        let mut lights =
            [subject.states(gone.iter().copied(), Effect::Faint), subject.states([step.state], WARNING)].concat();
        if is_drawn {
            lights.extend(graph(writer, &names, &edges, &keys, false));
        }
        gone.push(step.state);
        let text = format!("Eliminate {}: each way in joins each way out{looping}.", writer.state(input, step.state));
        writer.step(format!("{number} of {}", elimination.steps.len()), text, lights);
    }
    let result = if edges.is_empty() {
        format!("No edge leads from start to end, so the regex is {}.", math("∅"))
    } else {
        format!("The one edge left is the regex: {}.", writer.regex(&elimination.regex))
    };
    writer.step("done", result, Vec::new());
    writer.table(table);
}

/// The graph as it stands, shown for the coming step alone. Gives the lights on its changed edges.
fn graph(
    writer: &mut Writer,
    names: &[String],
    edges: &BTreeMap<(usize, usize), Regex>,
    changed: &[(usize, usize)],
    stays: bool,
) -> Vec<Light> {
    let last = names.len() - 1;
    let kept: Vec<usize> = (0..=last)
        .filter(|&node| node == 0 || node == last || edges.keys().any(|&(from, to)| from == node || to == node))
        .collect();
    let at = |node: usize| kept.partition_point(|&other| other < node);
    let drawing = Drawing {
        states: kept
            .iter()
            .map(|&node| DrawnState {
                name: names[node].clone(),
                initial: node == 0,
                accepting: node == last,
                ..DrawnState::default()
            })
            .collect(),
        edges: edges
            .iter()
            .map(|(&(from, to), regex)| Edge {
                from: at(from),
                to: at(to),
                words: vec![vec![automata_document::text::shortened(&writer.regex_text(regex), 200)]],
                bend: None,
            })
            .collect(),
        ..Drawing::default()
    };
    let step = writer.report.steps.len();
    let figure = writer.drawing(
        if step == 0 { "With regexes on its edges".into() } else { format!("After step {step}") },
        drawing,
        true,
    );
    if !stays {
        writer.only_at(step);
    }
    changed
        .iter()
        .map(|&(from, to)| Light { figure: Some(figure), target: Target::Edge(at(from), at(to)), effect: FIRST })
        .collect()
}
