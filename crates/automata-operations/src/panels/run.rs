use std::collections::VecDeque;

use automata_core::{State, Symbol};
use automata_diagram::svg::Tone;
use automata_document::grammar::{Grammar, Rule};
use automata_document::word::{self, WordError};
use automata_document::{Drawing, DrawnState, Edge, Machine, Setting};
use automata_report::prose::{math, plain};
use automata_report::{Effect, Light, MOST_STEPS, Table, Target, Writer};
use automata_sets::Meter;
use rustc_hash::FxHashMap;

use crate::Result;
use crate::call::Call;
use crate::telling::replay::{Replay, step_through};
use crate::topics::grammars::explain::rule_text;
use crate::value::Form;

const MOST_TREE_NODES: usize = 70;

pub(crate) fn run(call: &Call, writer: &mut Writer) -> Result<()> {
    let alphabet = call.value(0).alphabet();
    let typed = writer.text_input(Setting::Word, "Word", format!("{} (the empty word)", writer.notation.empty_word));
    let (word, foreign) = match word::parse(typed, &alphabet) {
        Ok(word) => (word, None),
        Err(WordError::Foreign { symbol, before }) => (before, Some(symbol)),
        Err(error) => return Err(error.into()),
    };
    let shown = call.show(0, writer);
    if let Some(symbol) = &foreign {
        writer.verdict(
            false,
            format!("Rejected: {} is not in the alphabet {}", math(&word::visible(symbol)), writer.alphabet(&alphabet)),
        );
    }
    let Some(machine) = call.value(0).machine() else {
        return if foreign.is_some() { Ok(()) } else { membership(call, &word, writer) };
    };
    let replay = Replay::new(machine, &word);
    if foreign.is_some() {
        writer.aside(format!(
            "Before that symbol, {} leads to {}.",
            writer.word(&word, &alphabet),
            writer.state_or_set(machine, &replay.last)
        ));
        writer.light(replay.lights(&shown, Tone::Warning));
        return Ok(());
    }
    writer.verdict(
        replay.accepts,
        format!("{} is {}", writer.word(&word, &alphabet), if replay.accepts { "accepted" } else { "rejected" }),
    );
    if machine.nfa.state_count() == 0 {
        writer.say("There are no states yet, so every word is rejected.");
        return Ok(());
    }
    if machine.nfa.initial_states().is_empty() {
        writer.say("No state is initial, so no run can start. Select a state and make it initial.");
        return Ok(());
    }
    step_through(writer, &[(&call.name(0), &replay, &shown)]);
    configurations(writer, &replay);
    if let Form::Grammar(grammar, _) = &call.value(0).0 {
        derivation(writer, grammar, machine, &word);
    }
    if !machine.nfa.is_deterministic() && word.len() <= MOST_STEPS {
        let counts = machine.nfa.count_runs(&word);
        writer.heading("All runs");
        let endless =
            if counts.all.is_finite() { "" } else { " A cycle of empty moves can be gone round any number of times." };
        writer.say(format!("Runs that read the whole word: {}. Accepting: {}.{endless}", counts.all, counts.accepting));
        tree(writer, machine, &word);
    }
    Ok(())
}

fn membership(call: &Call, word: &[Symbol], writer: &mut Writer) -> Result<()> {
    let language = call.value(0).language();
    let meter = Meter::for_budget(call.budget);
    let is_member = language.contains(word, &meter)?;
    writer.verdict(
        is_member,
        format!(
            "{} is {}in {}",
            writer.word(word, &language.alphabet),
            if is_member { "" } else { "not " },
            call.name(0)
        ),
    );
    if let Some(pattern) = language.pattern() {
        match pattern.solve(word, &meter)? {
            Some(values) if !values.is_empty() => writer.say(format!("It fits with {}.", math(&values.join(", ")))),
            Some(_) => {}
            None => writer.say("No values of the variables give this word."),
        }
    }
    Ok(())
}

fn configurations(writer: &mut Writer, replay: &Replay) {
    let alphabet = replay.machine.alphabet();
    let mut table = Table::new(["", "Configuration"]);
    for (read, active) in replay.active.iter().enumerate() {
        let rest = &replay.word[read..];
        let rest =
            if rest.len() > 30 { writer.word(&rest[..30], alphabet) + "…" } else { writer.word(rest, alphabet) };
        table.row_at(
            read,
            [
                if read == 0 { String::new() } else { math("⊢") },
                format!("({}, {rest})", writer.state_or_set(replay.machine, active)),
            ],
        );
        if active.is_empty() {
            break;
        }
    }
    writer.table(table);
}

struct Branch {
    state: State,
    read: usize,
    depth: i32,
    parent: Option<(usize, Option<Symbol>)>,
}

/// The tree of runs. A branch stops where an ε-cycle would bring it back to where it has been.
fn tree(writer: &mut Writer, machine: &Machine, word: &[Symbol]) {
    let nfa = &machine.nfa;
    let mut stack: Vec<Branch> =
        nfa.initial_states().iter().rev().map(|&state| Branch { state, read: 0, depth: 0, parent: None }).collect();
    let mut branches: Vec<Branch> = Vec::new();
    while let Some(branch) = stack.pop() {
        if branches.len() == MOST_TREE_NODES {
            return writer.aside(format!("The tree of runs has more than {MOST_TREE_NODES} nodes, too many to draw."));
        }
        let mut ancestors = std::iter::successors(branch.parent, |&(parent, _)| branches[parent].parent);
        if !ancestors.any(|(parent, _)| (branches[parent].state, branches[parent].read) == (branch.state, branch.read))
        {
            let symbols = std::iter::once(None).chain(word.get(branch.read).copied().map(Some));
            let moves: Vec<_> =
                symbols.flat_map(|symbol| nfa.targets(branch.state, symbol).map(move |to| (symbol, to))).collect();
            let child = |&(symbol, state): &(Option<Symbol>, State)| Branch {
                state,
                read: branch.read + usize::from(symbol.is_some()),
                depth: branch.depth + 1,
                parent: Some((branches.len(), symbol)),
            };
            stack.extend(moves.iter().rev().map(child));
        }
        branches.push(branch);
    }
    let mut drawing = Drawing::default();
    let widest =
        branches.iter().map(|branch| machine.name(branch.state).chars().count().min(60) as i32).max().unwrap_or(0);
    let mut row = 0;
    for (index, branch) in branches.iter().enumerate() {
        row += i32::from(index > 0 && branch.parent.is_none_or(|(parent, _)| parent + 1 != index));
        let accepting = branch.read == word.len() && nfa.is_accepting(branch.state);
        let at = Some([branch.depth * (98 + 9 * widest), row * 78]);
        drawing.states.push(DrawnState {
            name: machine.name(branch.state),
            at,
            initial: branch.parent.is_none(),
            accepting,
            ..DrawnState::default()
        });
        drawing.edges.extend(branch.parent.map(|(from, symbol)| Edge {
            from,
            to: index,
            words: vec![vec![word::show(symbol.as_slice(), nfa.alphabet(), writer.notation.empty_word)]],
            bend: None,
        }));
    }
    let figure = writer.drawing("Tree of runs".into(), drawing, true);
    writer.report.figures[figure].appearances = branches.iter().map(|branch| (branch.read, branch.read)).collect();
    for (index, branch) in branches.iter().enumerate() {
        writer.report.steps[branch.read].lights.push(Light {
            figure: Some(figure),
            target: Target::State(index),
            effect: Effect::Lit(Tone::First),
        });
    }
}

/// The rules of a shortest derivation, in order.
fn derive<'a>(grammar: &'a Grammar, word: &[&str]) -> Option<Vec<&'a Rule>> {
    let mut by_variable = vec![Vec::new(); grammar.variables.len()];
    grammar.rules.iter().for_each(|rule| by_variable[rule.left].push(rule));
    /// A variable, and the number of terminals derived so far.
    type Node = (usize, usize);
    let mut came: FxHashMap<Node, Option<(Node, &Rule)>> = FxHashMap::from_iter([((0, 0), None)]);
    let mut queue = VecDeque::from([(0, 0)]);
    while let Some(node @ (variable, done)) = queue.pop_front() {
        for &rule in by_variable[variable].iter().filter(|rule| done + rule.terminals.len() <= word.len()) {
            let next = done + rule.terminals.len();
            let part =
                if grammar.left_linear { &word[word.len() - next..word.len() - done] } else { &word[done..next] };
            match rule.variable {
                _ if rule.terminals != part => {}
                Some(variable) => {
                    came.entry((variable, next)).or_insert_with(|| {
                        queue.push_back((variable, next));
                        Some((node, rule))
                    });
                }
                None if next == word.len() => {
                    let mut rules: Vec<&Rule> = std::iter::successors(Some((node, rule)), |(node, _)| came[node])
                        .map(|(_, rule)| rule)
                        .collect();
                    rules.reverse();
                    return Some(rules);
                }
                None => {}
            }
        }
    }
    None
}

fn derivation(writer: &mut Writer, grammar: &Grammar, machine: &Machine, word: &[Symbol]) {
    if word.len() > MOST_STEPS {
        return;
    }
    let names: Vec<&str> = word.iter().map(|&symbol| machine.alphabet().name(symbol)).collect();
    writer.heading("Derivation");
    let Some(rules) = derive(grammar, &names) else {
        return writer.say(format!("{} does not derive this word.", plain(&grammar.variables[0])));
    };
    let mut table = Table::new(["Rule", "Gives"]);
    let mut done = 0;
    for rule in rules.into_iter().take(MOST_STEPS) {
        done += rule.terminals.len();
        let terminals = word::print(
            if grammar.left_linear { &word[word.len() - done..] } else { &word[..done] },
            machine.alphabet(),
        );
        let variable = rule.variable.map_or("", |variable| &grammar.variables[variable]);
        let form =
            if grammar.left_linear { format!("{variable} {terminals}") } else { format!("{terminals} {variable}") };
        let form = if form.trim().is_empty() { writer.epsilon() } else { math(form.trim()) };
        table.row_at(
            if grammar.left_linear { 0 } else { done },
            [rule_text(writer, grammar, rule), format!("{} {form}", math("⇒"))],
        );
    }
    writer.table(table);
}
