//! Questions about automata themselves, not only their languages.

use automata_core::{Nfa, Partition, State};
use automata_document::text::{counted, lowered};
use automata_document::{Machine, Operation, Setting};
use automata_report::prose::list;
use automata_report::{Action, Cell, Control, FIRST, MOST_STEPS, SECOND, Table, WARNING, Writer};

use super::nerode::Nerode;
use crate::call::Call;
use crate::{Completed, Result};

fn language_verdict(call: &Call, writer: &mut Writer) -> Result<()> {
    let comparison = call.machine(0)?.nfa.compare(&call.machine(1)?.nfa, call.budget)?;
    match comparison.only_in_first.as_ref().or(comparison.only_in_second.as_ref()) {
        Some(word) => writer.say(format!(
            "They even differ in language: only one accepts {}.",
            writer.word(word, &comparison.alphabet)
        )),
        None => writer.say("They do accept the same words."),
    }
    Ok(())
}

pub(crate) fn isomorphic(call: &Call, writer: &mut Writer) -> Result<()> {
    let machines = [call.machine(0)?, call.machine(1)?];
    let (a, b) = (call.automaton_name(0), call.automaton_name(1));
    let shown = [call.show(0, writer), call.show(1, writer)];
    let Some(map) = machines[0].nfa.isomorphism(&machines[1].nfa, call.budget)? else {
        writer.verdict(false, format!("{a} and {b} are not isomorphic"));
        type Count = fn(&Nfa) -> usize;
        let counts: [(&str, Count); 4] = [
            ("state", Nfa::state_count),
            ("initial state", |nfa| nfa.initial_states().len()),
            ("accepting state", |nfa| nfa.accepting_states().count()),
            ("move", Nfa::move_count),
        ];
        writer.say(match counts.iter().map(|(noun, count)| (noun, machines.map(|machine| count(&machine.nfa)))).find(|(_, [first, second])| first != second) {
            Some((noun, [first, second])) => format!("{a} has {}, and {b} has {second}.", counted(first, noun)),
            None => "They have equally many states and moves, but every way to match their states was tried, and none keeps all moves.".into(),
        });
        return language_verdict(call, writer);
    };
    writer.verdict(true, format!("{a} and {b} are isomorphic"));
    writer.say("This map keeps initial states, accepting states and every move.");
    let mut table = Table::new([a, b]);
    for index in writer.window(Setting::Row, "States", map.len(), 40) {
        let cells = [(0, State::new(index)), (1, map[index])]
            .map(|(side, state)| Cell::from(writer.state(machines[side], state)).in_class(index));
        table.row(cells);
    }
    writer.table(table);
    writer.light(
        [
            shown[0].classes(|state| Some(state.index())),
            shown[1].classes(|state| map.iter().position(|&image| image == state)),
        ]
        .concat(),
    );
    Ok(())
}

pub(crate) fn bisimilar(call: &Call, writer: &mut Writer) -> Result<()> {
    let machines = [call.machine(0)?, call.machine(1)?];
    let names = [call.automaton_name(0), call.automaton_name(1)];
    let shown = [call.show(0, writer), call.show(1, writer)];
    let offset = machines[0].nfa.state_count();
    let both = machines[0].nfa.union(&machines[1].nfa);
    let joint = |side: usize, state: State| State::new(state.index() + side * offset);
    let own = |state: State| if state.index() < offset { (0, state) } else { (1, State::new(state.index() - offset)) };
    let mut last: Option<Partition> = None;
    writer.stepper();
    for (round, partition) in both.bisimulations().enumerate() {
        if round < MOST_STEPS && both.state_count() <= MOST_STEPS {
            let why = if round == 0 {
                "Part the accepting states of both from the others."
            } else {
                "States stay together only if, on each symbol, they can move into the same classes."
            };
            writer.step(
                format!("~{}", lowered(round)),
                why,
                [0, 1].map(|side| shown[side].classes(|state| Some(partition.class_of(joint(side, state))))).concat(),
            );
        }
        last = Some(partition);
    }
    let Some(classes) = last else { return Ok(()) };
    let mut table = Table::new(["Class", &names[0], &names[1]]);
    for (class, members) in classes.classes().iter().enumerate().take(MOST_STEPS) {
        let side = |side: usize| {
            writer.set(
                machines[side],
                &members
                    .iter()
                    .map(|&state| own(state))
                    .filter(|state| state.0 == side)
                    .map(|state| state.1)
                    .collect::<Vec<_>>(),
            )
        };
        table.row([Cell::from((class + 1).to_string()).in_class(class), side(0).into(), side(1).into()]);
    }
    writer.table(table);
    let rivals =
        |state: State| both.initial_states().iter().copied().filter(move |&other| own(other).0 != own(state).0);
    let Some(lonely) = both
        .initial_states()
        .iter()
        .copied()
        .find(|&state| rivals(state).all(|other| classes.class_of(other) != classes.class_of(state)))
    else {
        writer.verdict(true, format!("{} and {} are bisimilar", names[0], names[1]));
        writer.say("Each initial state shares its class with one of the other's. Within a class, every move can be answered by a move into the same class.");
        return Ok(());
    };
    writer.verdict(false, format!("{} and {} are not bisimilar", names[0], names[1]));
    let name = |writer: &Writer, state: State| {
        format!("{} of {}", writer.state(machines[own(state).0], own(state).1), names[own(state).0])
    };
    let mut lines = vec![format!(
        "The initial state {} shares its class with no initial state of the other.",
        name(writer, lonely)
    )];
    if let Some(rival) = rivals(lonely).next() {
        let unanswered = [(lonely, rival), (rival, lonely)].into_iter().find_map(|(mover, other)| {
            let is_unanswered = |step: &&automata_core::Move| {
                both.targets(other, step.symbol()).all(|to| classes.class_of(to) != classes.class_of(step.target()))
            };
            Some((mover, other, *both.moves(mover).iter().find(is_unanswered)?))
        });
        lines.push(match unanswered.filter(|_| both.is_accepting(lonely) == both.is_accepting(rival)) {
            Some((mover, other, step)) => format!(
                "On {}, {} can move into class {}, and {} cannot.",
                writer.symbol(step.symbol(), both.alphabet()),
                name(writer, mover),
                classes.class_of(step.target()) + 1,
                name(writer, other)
            ),
            None => format!("Of it and {}, only one accepts.", name(writer, rival)),
        });
    }
    writer.say(lines.join(" "));
    language_verdict(call, writer)
}

/// What keeps a deterministic automaton from being minimal. A partial one is not blamed for lacking a trap.
pub enum Waste {
    Unreachable(State),
    Equivalent(State, State),
    /// A trap in an automaton that leaves other moves out anyway.
    Dead(State),
}

pub fn waste(machine: &Machine, nerode: &Nerode) -> Option<Waste> {
    let (reachable, live, count) = (machine.nfa.reachable(), machine.nfa.live(), machine.nfa.state_count());
    if let Some(state) = machine.nfa.states().find(|state| !reachable[state.index()]) {
        return Some(Waste::Unreachable(state));
    }
    nerode.members().into_iter().find_map(|members| match members[..] {
        [p, q, ..] if q.index() < count => Some(Waste::Equivalent(p, q)),
        [p, _] if !live[p.index()] && !machine.nfa.is_initial(p) => Some(Waste::Dead(p)),
        _ => None,
    })
}

impl Waste {
    pub fn text(&self, name: impl Fn(State) -> String) -> String {
        match *self {
            Self::Unreachable(state) => format!("no word leads to {}", name(state)),
            Self::Equivalent(p, q) => {
                format!("{} could merge, because no word tells them apart", list([name(p), name(q)], 2))
            }
            Self::Dead(state) => {
                format!("{} accepts nothing, and could go as other moves are missing too", name(state))
            }
        }
    }

    pub fn states(&self) -> Vec<State> {
        match *self {
            Self::Unreachable(state) | Self::Dead(state) => vec![state],
            Self::Equivalent(p, q) => vec![p, q],
        }
    }
}

pub(crate) fn minimal(call: &Call, writer: &mut Writer) -> Result<()> {
    let machine = call.machine(0)?;
    let shown = call.show(0, writer);
    let nerode = Nerode::new(&Completed::new(machine, call.budget)?);
    let trap = if nerode.minimal.to_nfa().live().contains(&false) { ", counting its trap" } else { "" };
    let size = format!("The minimal complete DFA has {}{trap}.", counted(nerode.minimal.state_count(), "state"));
    if !machine.nfa.is_deterministic() {
        writer.verdict(false, format!("{} is not a DFA, so it is not the minimal DFA", call.automaton_name(0)));
        writer.say(format!("{size} Whether a smaller NFA exists is not decided here."));
    } else if let Some(waste) = waste(machine, &nerode) {
        writer.verdict(false, format!("Not minimal: {}", waste.text(|state| writer.state(machine, state))));
        writer.say(size);
        let effects = if matches!(waste, Waste::Equivalent(..)) { [FIRST, SECOND] } else { [WARNING; 2] };
        writer.light(
            waste.states().into_iter().zip(effects).flat_map(|(state, effect)| shown.states([state], effect)).collect(),
        );
    } else {
        writer.verdict(
            true,
            format!(
                "{} is minimal{}",
                call.automaton_name(0),
                if machine.nfa.is_complete() { "" } else { ", as a partial DFA" }
            ),
        );
        writer.say(format!("Every state can be reached, and some word tells any two apart. {size}"));
    }
    writer.control(Control::button("See the separating words", Action::Open(Operation::Nerode.into())));
    Ok(())
}
