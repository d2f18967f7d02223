use automata_core::{Nfa, Partition, State};
use automata_document::{Machine, Operation, Setting};
use automata_messages::{Text, msg, sentences};
use automata_notation::text::class_numeral;
use automata_report::{Action, Cell, Control, FIRST, Listed, MOST_STEPS, SECOND, Shown, Table, WARNING, Writer};

use super::bisimilarity::{Bisimilarity, Difference};
use super::waste::{Waste, waste};
use crate::Result;
use crate::call::Call;
use crate::common::nerode::Nerode;
use crate::common::words::first_difference;
use crate::telling::bisimulation::{epsilon_as_letter, round_text};
use crate::telling::phrases::{partition_text, relation_name};
use crate::topics::nerode::explain::table_filling;

fn compare_languages(call: &Call, writer: &mut Writer) -> Result<()> {
    let [first, second] = call.machines()?;
    let comparison = first.nfa.compare(&second.nfa, call.budget)?;
    let alphabet = comparison.alphabet.clone();
    match first_difference(comparison).map(|word| writer.word(&word, &alphabet)) {
        Some(word) => writer.say(msg!("structure-languages-differ", word)),
        None => writer.say(msg!("structure-languages-agree")),
    }
    Ok(())
}

pub(crate) fn isomorphic(call: &Call, writer: &mut Writer) -> Result<()> {
    let [first, second] = call.machines()?;
    let (a, b) = (&call.automaton_name(0), &call.automaton_name(1));
    let shown = call.show_both(writer);
    let Some(map) = first.nfa.isomorphism(&second.nfa, call.budget)? else {
        writer.verdict(false, msg!("isomorphic-no", a, b));
        writer.say(why_not_isomorphic([&first.nfa, &second.nfa], a, b));
        return compare_languages(call, writer);
    };
    writer.verdict(true, msg!("isomorphic-yes", a, b));
    writer.say(msg!("isomorphic-map"));
    let mut table = Table::new([a, b]);
    for index in writer.window(Setting::Row, Listed::States, map.len(), 40) {
        let names = [writer.state(first, State::new(index)), writer.state(second, map[index])];
        table.row(names.map(|name| Cell::from(name).in_class(index)));
    }
    writer.table(table);
    writer.light(shown[0].classes(|state| Some(state.index())));
    writer.light(shown[1].classes(|state| map.iter().position(|&image| image == state)));
    Ok(())
}

/// The first count that an isomorphism would keep, and that differs.
fn why_not_isomorphic(automata: [&Nfa; 2], a: &Text, b: &Text) -> Text {
    let differing = |count: fn(&Nfa) -> usize| Some(automata.map(count)).filter(|[own, other]| own != other);
    if let Some([states, other]) = differing(Nfa::state_count) {
        msg!("isomorphic-states-differ", a, b, states, other)
    } else if let Some([states, other]) = differing(|nfa| nfa.initial_states().len()) {
        msg!("isomorphic-starts-differ", a, b, states, other)
    } else if let Some([states, other]) = differing(|nfa| nfa.accepting_states().count()) {
        msg!("isomorphic-accepting-differ", a, b, states, other)
    } else if let Some([transitions, other]) = differing(Nfa::move_count) {
        msg!("isomorphic-transitions-differ", a, b, transitions, other)
    } else {
        msg!("isomorphic-no-map")
    }
}

pub(crate) fn bisimilar(call: &Call, writer: &mut Writer) -> Result<()> {
    let machines @ [first, second] = call.machines()?;
    let found = Bisimilarity::new(&first.nfa, &second.nfa, call.budget)?;
    let names @ [a, b] = &[call.automaton_name(0), call.automaton_name(1)];
    let shown = call.show_both(writer);
    epsilon_as_letter(writer, &found.both);
    writer.stepper();
    if found.both.state_count() <= MOST_STEPS {
        rounds(writer, &found, machines, names, &shown);
    }
    writer.table(class_table(writer, &found, machines, names));
    let Some(start) = found.unmatched_start() else {
        writer.verdict(true, msg!("bisimilar-yes", a, b));
        writer.say(msg!("bisimilar-starts-matched"));
        return Ok(());
    };
    writer.verdict(false, msg!("bisimilar-no", a, b));
    writer.say(why_unmatched(writer, &found, start, machines, names));
    compare_languages(call, writer)
}

fn rounds(writer: &mut Writer, found: &Bisimilarity, machines: [&Machine; 2], names: &[Text; 2], shown: &[Shown; 2]) {
    let both = Machine::listed(found.both.clone(), machines.map(Machine::names).concat(), "");
    if both.names() != machines.map(Machine::names).concat() {
        writer.aside(msg!("bisimilar-primes", a = &names[0], b = &names[1]));
    }
    let colours = |partition: &Partition| {
        [0, 1].map(|side| shown[side].classes(|state| Some(partition.class_of(found.joint(side, state))))).concat()
    };
    for (round, partition) in found.both.bisimulations().enumerate().take(MOST_STEPS) {
        let text = round_text(round, partition_text(writer, &both, &partition), partition == found.classes);
        writer.step(relation_name(round), text, colours(&partition));
    }
    writer.summary(msg!("bisimilar-summary"), colours(&found.classes));
}

fn class_table(writer: &Writer, found: &Bisimilarity, machines: [&Machine; 2], names: &[Text; 2]) -> Table {
    let mut table = Table::new([&msg!("bisimilar-column-class"), &names[0], &names[1]]);
    for (class, members) in found.classes.classes().iter().enumerate().take(MOST_STEPS) {
        let mut sides = [Vec::new(), Vec::new()];
        for (side, state) in members.iter().map(|&joint| found.own(joint)) {
            sides[side].push(state);
        }
        let [first, second] = [0, 1].map(|side| writer.set(machines[side], &sides[side]).into());
        table.row([Cell::from(class_numeral(class)).in_class(class), first, second]);
    }
    table
}

fn why_unmatched(
    writer: &Writer,
    found: &Bisimilarity,
    start: State,
    machines: [&Machine; 2],
    names: &[Text; 2],
) -> Text {
    let named = |joint| {
        let (side, state) = found.own(joint);
        (writer.state(machines[side], state), &names[side])
    };
    let (state, automaton) = named(start);
    let claim = msg!("bisimilar-start-unmatched", state, automaton);
    let Some(rival) = found.rivals(start).next() else { return claim };
    let reason = match found.difference(start, rival) {
        Difference::OnlyOneAccepts => {
            let (state, automaton) = named(rival);
            msg!("bisimilar-one-accepts", state, automaton)
        }
        Difference::Unanswered { mover, step, other } => {
            let ((state, automaton), (rival, other)) = (named(mover), named(other));
            let symbol = writer.symbol(step.symbol(), found.both.alphabet());
            let class = class_numeral(found.classes.class_of(step.target()));
            msg!("bisimilar-unanswered", symbol, state, automaton, class, rival, other)
        }
    };
    sentences([claim, reason])
}

pub(crate) fn minimal(call: &Call, writer: &mut Writer) -> Result<()> {
    let (machine, name) = (call.machine(0)?, &call.automaton_name(0));
    let shown = call.show(0, writer);
    let nerode = Nerode::new(&call.completed()?);
    let states = nerode.minimal.state_count();
    let size =
        if nerode.has_trap() { msg!("is-minimal-size-with-trap", states) } else { msg!("is-minimal-size", states) };
    if !machine.nfa.is_deterministic() {
        writer.verdict(false, msg!("is-minimal-not-dfa", name));
        writer.say(sentences([size, msg!("is-minimal-nfa-undecided")]));
    } else if let Some(waste) = waste(machine, &nerode) {
        writer.verdict(false, msg!("is-minimal-no", reason = waste.text(|state| writer.state(machine, state))));
        writer.say(size);
        writer.light(match waste {
            Waste::Equivalent(p, q) => [shown.states([p], FIRST), shown.states([q], SECOND)].concat(),
            Waste::Unreachable(state) | Waste::Dead(state) => shown.states([state], WARNING),
        });
    } else {
        if machine.nfa.is_complete() {
            writer.verdict(true, msg!("is-minimal-yes", name));
        } else {
            writer.verdict(true, msg!("is-minimal-as-partial", name));
        }
        writer.say(sentences([msg!("is-minimal-because"), size]));
        if writer.is_on_paper() && nerode.dfa.state_count() > 1 {
            let shown = call.completed()?.show(name, shown, writer);
            table_filling(writer, &nerode, &shown, call.budget)?;
        }
    }
    writer.control(Control::button(msg!("is-minimal-see-words"), Action::Open(Operation::Nerode.into())));
    Ok(())
}
