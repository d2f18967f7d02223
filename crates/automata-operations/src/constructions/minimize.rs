use automata_core::{Budget, Dfa, Partition, State};
use automata_document::Machine;
use automata_document::text::{counted, grouped, lowered};
use automata_report::prose::{list, math};
use automata_report::{Audience, Body, Cell, Effect, FIRST, Moves, Shown, Writer};

use crate::call::Call;
use crate::{Completed, Result, Value};

const MOST_EXPLAINED_STATES: usize = 60;
const MOST_NAMED_STATES: usize = 5000;
/// With more rows than this in all rounds, only the current round's table is in view.
const MOST_ROWS: usize = 60;

/// A class's name: its one member, all of them if that is short, or else the first in brackets.
pub(crate) fn class_name(machine: &Machine, members: &[State]) -> String {
    match members {
        [only] => machine.name(*only),
        _ => Some(machine.set_name(&members[..members.len().min(9)]))
            .filter(|name| name.chars().count() <= 16)
            .unwrap_or_else(|| format!("[{}]", machine.name(members[0]))),
    }
}

/// The minimal DFA, with each state named after the reachable states that it stands for.
fn named_minimal(completed: &Completed) -> (Machine, Vec<Option<State>>) {
    let (minimal, map) = completed.dfa.minimize_with_map();
    let machine = completed.machine();
    let reachable = machine.nfa.reachable();
    let mut members = vec![Vec::new(); minimal.state_count()];
    let map: Vec<Option<State>> =
        map.into_iter().zip(reachable).map(|(class, reachable)| class.filter(|_| reachable)).collect();
    machine
        .nfa
        .states()
        .zip(&map)
        .for_each(|(state, class)| class.iter().for_each(|class| members[class.index()].push(state)));
    (Machine::listed(minimal.to_nfa(), members.iter().map(|members| class_name(&machine, members)), ""), map)
}

pub(crate) fn min(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let input = call.machine(0)?;
    if writer.is_none() && input.nfa.state_count() > MOST_NAMED_STATES {
        return Ok(Machine::numbered(input.nfa.minimal_dfa(call.budget)?.to_nfa()).into());
    }
    let completed = Completed::new(input, call.budget)?;
    let count = completed.dfa.state_count();
    let (result, map) = if count <= MOST_NAMED_STATES {
        named_minimal(&completed)
    } else {
        (Machine::numbered(completed.dfa.minimize().to_nfa()), Vec::new())
    };
    let Some(writer) = writer else { return Ok(result.into()) };
    let subject = call.show(0, writer);
    let size = result.nfa.state_count();
    writer.headline(match count - size {
        0 if input.nfa.is_deterministic() && input.nfa.is_complete() => {
            format!("Already minimal, with {}", counted(size, "state"))
        }
        0 => format!("The minimal complete DFA has {}", counted(size, "state")),
        _ if completed.is_unchanged() => format!("{} reduce to {}", counted(count, "state"), grouped(size)),
        _ => format!("The complete DFA’s {} reduce to {}", counted(count, "state"), grouped(size)),
    });
    if count > MOST_EXPLAINED_STATES {
        writer.aside(format!("Steps are shown up to {MOST_EXPLAINED_STATES} states of the complete DFA. This was done by Hopcroft's algorithm."));
        writer.dfa_figure("Minimal DFA", &result);
        writer.transition_table(&result, &Moves::default());
        return Ok(result.into());
    }
    let is_on_page = writer.audience == Audience::Page;
    if is_on_page {
        writer.stepper();
    }
    let shown = completed.show(&call.automaton_name(0), subject, writer);
    reachable_sets(writer, &completed.machine(), &shown);
    let reachable = Reachable::new(&completed, call.budget)?;
    let last = partitions(writer, &reachable, &shown);
    let mut colours = vec![None; size];
    for (state, original) in reachable.dfa.states().zip(&reachable.originals) {
        map[original.index()].iter().for_each(|class| colours[class.index()] = Some(last.class_of(state)));
    }
    if !is_on_page {
        writer.heading("In steps");
        writer.stepper();
    }
    writer.from_step = writer.report.steps.len();
    let answer = writer.report.blocks.len();
    let quotient = writer.dfa_figure("Minimal DFA", &result);
    let lights = [reachable.lights(&shown, &last), quotient.classes(|state| colours[state.index()])].concat();
    let merged: Vec<String> = last
        .classes()
        .iter()
        .filter(|class| class.len() > 1)
        .map(|class| writer.set(&reachable.machine, class))
        .collect();
    let merges = match (merged.is_empty(), reachable.dropped.is_empty()) {
        (true, true) => "No states merge".into(),
        (true, false) => "None merge: only the unreachable ones go".into(),
        (false, _) => format!("The states in {} merge", list(merged, 6)),
    };
    writer.step("quotient", format!("Each class becomes one state. {merges}."), lights);
    // On the page the answer comes first, under the step buttons, and the working after it.
    if let Some(stepper) =
        writer.report.blocks.iter().position(|block| block.body == Body::Stepper).filter(|_| is_on_page)
    {
        writer.report.blocks[stepper + 1..].rotate_left(answer - stepper - 1);
    }
    writer.from_step = 0;
    writer.offer_practice();
    Ok(result.into())
}

/// A complete DFA's reachable part.
pub struct Reachable {
    pub dfa: Dfa,
    pub machine: Machine,
    /// For each of its states, the whole DFA's.
    originals: Vec<State>,
    dropped: Vec<State>,
}

impl Reachable {
    pub fn new(completed: &Completed, budget: &Budget) -> Result<Self> {
        let whole = completed.machine();
        let reachable = whole.nfa.reachable();
        let (originals, dropped): (Vec<State>, _) = whole.nfa.states().partition(|state| reachable[state.index()]);
        let nfa = whole.nfa.restricted(|state| reachable[state.index()]);
        let names = originals.clone();
        Ok(Self {
            dfa: Dfa::from_nfa(&nfa, budget)?,
            machine: Machine::new(nfa, move |state| whole.name(names[state.index()])),
            originals,
            dropped,
        })
    }

    fn lights(&self, shown: &Shown, partition: &Partition) -> Vec<automata_report::Light> {
        let class_of = |state| Some(partition.class_of(State::new(self.originals.binary_search(&state).ok()?)));
        [shown.classes(class_of), shown.states(self.dropped.iter().copied(), Effect::Faint)].concat()
    }
}

/// A step for each of H₀ ⊆ H₁ ⊆ …, and a line that lists them.
pub(crate) fn reachable_sets(writer: &mut Writer, machine: &Machine, shown: &Shown) {
    writer.heading("Reachable states");
    let mut reached: Vec<State> = Vec::new();
    let mut table = automata_report::Table::new(["", "Reached in at most that many moves"]);
    for (distance, layer) in machine.nfa.reachable_layers().iter().enumerate().take(automata_report::MOST_STEPS) {
        let entering = machine
            .nfa
            .all_moves()
            .filter(|(from, _, to)| reached.contains(from) && layer.contains(to))
            .map(|(from, _, to)| (from, to));
        let mut lights = shown.moves(entering, FIRST);
        reached.extend(layer);
        reached.sort_unstable();
        lights.extend(shown.states(reached.iter().copied(), FIRST));
        let (label, set) = (format!("H{}", lowered(distance)), writer.set(machine, &reached));
        let why = if distance == 0 {
            "is where runs start".into()
        } else {
            format!("adds {}, one move further", writer.state_list(machine, layer))
        };
        let step = writer.step(label.clone(), format!("{} = {set} {why}.", math(&label)), lights);
        table.row_at(step, [math(&label), set]);
    }
    writer.table(table);
    let reachable = machine.nfa.reachable();
    let dropped: Vec<State> = machine.nfa.states().filter(|state| !reachable[state.index()]).collect();
    writer.from_step = writer.report.steps.len().saturating_sub(1);
    writer.say(if dropped.is_empty() {
        "Every state can be reached.".into()
    } else {
        format!("No word leads to {}, which can go.", writer.state_list(machine, &dropped))
    });
}

pub(crate) fn class_label(class: usize) -> String {
    const ROMAN: [&str; 12] = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"];
    ROMAN.get(class).map_or_else(|| format!("C{}", class + 1), |&numeral| numeral.into())
}

pub fn relation(round: usize) -> String {
    math(&format!("~{}", lowered(round)))
}

pub fn partition_text(writer: &Writer, machine: &Machine, partition: &Partition) -> String {
    partition.classes().iter().map(|class| writer.set(machine, class)).collect::<Vec<_>>().join(" ")
}

/// A step for each of ~₀, ~₁, …, with the table behind the next split. Gives the last.
fn partitions(writer: &mut Writer, reachable: &Reachable, shown: &Shown) -> Partition {
    let (dfa, machine) = (&reachable.dfa, &reachable.machine);
    let rounds: Vec<Partition> = dfa.refinements().collect();
    writer.from_step = writer.report.steps.len();
    writer.heading("Partitions");
    let symbols = writer.columns(dfa.alphabet());
    for (round, partition) in rounds.iter().enumerate() {
        let next = rounds.get(round + 1);
        let splits = partition.classes().into_iter().enumerate().filter(|(_, class)| {
            next.is_some_and(|next| class.iter().any(|&state| next.class_of(state) != next.class_of(class[0])))
        });
        let splits: Vec<String> = splits.map(|(class, _)| class_label(class)).collect();
        let origin = if round == 0 {
            "parts accepting states from the others"
        } else {
            "keeps states together only if their rows agreed"
        };
        let outlook = if splits.is_empty() {
            "In each class all rows agree, so nothing splits any more.".into()
        } else {
            format!("The rows differ within class {}.", list(splits, 8))
        };
        let text = format!("{} {origin}: {}. {outlook}", relation(round), partition_text(writer, machine, partition));
        writer.from_step = writer.step(format!("~{}", lowered(round)), text, reachable.lights(shown, partition));
        let mut table = writer.symbol_table(&relation(round), &symbols, dfa.alphabet());
        table.header.insert(1, "Class".into());
        table.header.extend(next.map(|_| relation(round + 1).into()));
        let label = |partition: &Partition, state| {
            Cell::from(class_label(partition.class_of(state))).in_class(partition.class_of(state))
        };
        for state in partition.classes().into_iter().flatten() {
            let targets = symbols
                .iter()
                .map(|&symbol| dfa.next(state, symbol))
                .map(|to| format!("{} in {}", writer.state(machine, to), class_label(partition.class_of(to))).into());
            table.row(
                [writer.marked_state(machine, state).into(), label(partition, state)]
                    .into_iter()
                    .chain(targets)
                    .chain(next.map(|next| label(next, state))),
            );
        }
        writer.table(table);
        if rounds.len() * dfa.state_count() > MOST_ROWS && next.is_some() {
            writer.only_at(writer.from_step);
        }
    }
    rounds.into_iter().last().unwrap_or_else(|| dfa.equivalence_classes())
}
