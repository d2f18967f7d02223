//! Questions about an item's language.

use std::collections::VecDeque;

use automata_core::{Dfa, Nfa, State, Symbol};
use automata_diagram::svg::Tone;
use automata_document::text::shortened;
use automata_document::{Machine, Operation, Setting};
use automata_report::prose::math;
use automata_report::{Effect, FIRST, Moves, SECOND, Table, Writer};
use automata_sets::Meter;
use rustc_hash::FxHashMap;

use super::pumping::split_text;
use crate::Result;
use crate::call::Call;
use crate::common::words::first_words;
use crate::telling::replay::{Replay, step_through};
use crate::telling::sets::listing_text;
use crate::value::Form;

fn replay(call: &Call, writer: &mut Writer, word: &[Symbol]) -> Result<()> {
    let shown = call.show(0, writer);
    step_through(writer, &[(&call.name(0), &Replay::new(call.machine(0)?, word), &shown)]);
    Ok(())
}

pub(crate) fn empty(call: &Call, writer: &mut Writer) -> Result<()> {
    let machine = call.machine(0)?;
    if let Some(word) = machine.nfa.shortest_word() {
        writer
            .verdict(false, format!("Not empty: {} accepts {}", call.name(0), writer.word(&word, machine.alphabet())));
        return replay(call, writer, &word);
    }
    writer.verdict(true, format!("{} accepts no word", call.name(0)));
    let reachable = machine.nfa.reachable();
    let states: Vec<State> = machine.nfa.states().filter(|state| reachable[state.index()]).collect();
    writer.say(if states.is_empty() {
        "No run can start.".into()
    } else {
        format!("Words lead only to {}, and none of these accepts.", writer.state_list(machine, &states))
    });
    let lights = call.show(0, writer).states(states, FIRST);
    writer.light(lights);
    Ok(())
}

pub(crate) fn universal(call: &Call, writer: &mut Writer) -> Result<()> {
    let machine = call.machine(0)?;
    let dfa = Dfa::from_nfa(&machine.nfa, call.budget)?;
    let alphabet = writer.alphabet(machine.alphabet());
    if let Some(word) = dfa.complement().to_nfa().shortest_word() {
        writer.verdict(
            false,
            format!("Not universal: {} rejects {}", call.name(0), writer.word(&word, machine.alphabet())),
        );
        return replay(call, writer, &word);
    }
    writer.verdict(true, format!("{} accepts every word over {alphabet}", call.name(0)));
    writer.say("In its complete DFA, every reachable state accepts.");
    let subject = call.show(0, writer);
    let shown = crate::Completed::new(machine, call.budget)?.show(&call.automaton_name(0), subject, writer);
    let reachable = dfa.to_nfa().reachable();
    writer.light(shown.states(dfa.states().filter(|state| reachable[state.index()]), FIRST));
    Ok(())
}

/// In a DFA with an infinite language, a useful state on a cycle: walking on among those that accept ever longer words
/// must come back to one.
fn useful_cycle(dfa: &Dfa, nfa: &Nfa) -> Option<(State, Vec<Symbol>)> {
    let mut endless = nfa.useful();
    let mut exits: Vec<usize> = nfa
        .states()
        .map(|state| nfa.moves(state).iter().filter(|step| endless[step.target().index()]).count())
        .collect();
    let mut spent: Vec<State> =
        nfa.states().filter(|state| endless[state.index()] && exits[state.index()] == 0).collect();
    let backwards = nfa.reversed();
    while let Some(state) = spent.pop() {
        endless[state.index()] = false;
        for source in backwards.moves(state).iter().map(|step| step.target()) {
            exits[source.index()] -= 1;
            spent.extend((exits[source.index()] == 0 && endless[source.index()]).then_some(source));
        }
    }
    let (mut state, mut word, mut seen) = (dfa.start(), Vec::new(), vec![None; dfa.state_count()]);
    loop {
        if let Some(before) = seen[state.index()].replace(word.len()) {
            return Some((state, word.split_off(before)));
        }
        let (symbol, to) = dfa.moves(state).find(|(_, to)| endless[to.index()])?;
        word.push(symbol);
        state = to;
    }
}

pub(crate) fn finite(call: &Call, writer: &mut Writer) -> Result<()> {
    let machine = call.machine(0)?;
    let (dfa, alphabet) = (Dfa::from_nfa(&machine.nfa, call.budget)?, machine.alphabet());
    let (nfa, shown) = (dfa.to_nfa(), call.show(0, writer));
    let Some((hub, turn)) = useful_cycle(&dfa, &nfa) else {
        let count = dfa.word_count(call.budget)?;
        writer.verdict(
            true,
            format!(
                "Finite, with {} word{}",
                shortened(&count.to_string(), 200),
                if count.to_u64() == Some(1) { "" } else { "s" }
            ),
        );
        let (words, are_all) = first_words(&nfa, 60, call.budget);
        writer.say(format!(
            "No accepting run can go round a loop that reads a symbol. It accepts {}.",
            writer.words(&words, alphabet, are_all)
        ));
        return Ok(());
    };
    let [before, after] = [nfa.accepting_at(|state| state == hub), nfa.starting_at(&[hub])]
        .map(|part| part.shortest_word().unwrap_or_default());
    let word = [&before[..], &turn, &after].concat();
    writer.verdict(false, format!("{} accepts infinitely many words", call.name(0)));
    let text =
        format!("{} is accepted for every {}, because {} goes round a loop.", math("uvⁱw"), math("i"), math("v"));
    writer.callout([
        (split_text(writer, &word, (before.len(), before.len() + turn.len()), alphabet), None),
        (text, None),
    ]);
    let entry = Replay::new(machine, &before);
    writer.light(
        [
            Replay::new(machine, &word).lights(&shown, Tone::First),
            Replay::starting_at(machine, &entry.last, &turn).trail(&shown, Tone::Second),
        ]
        .concat(),
    );
    Ok(())
}

pub(crate) fn included(call: &Call, writer: &mut Writer) -> Result<()> {
    let (first, second) = (call.machine(0)?, call.machine(1)?);
    let (a, b) = (call.name(0), call.name(1));
    let comparison = first.nfa.compare(&second.nfa, call.budget)?;
    let shown = [call.show(0, writer), call.show(1, writer)];
    match (&comparison.only_in_first, &comparison.only_in_second) {
        (Some(word), _) => {
            writer.verdict(
                false,
                format!("Not included: {a} accepts {}, and {b} does not", writer.word(word, &comparison.alphabet)),
            );
            let machines = [first, second].map(|machine| machine.widened(&comparison.alphabet));
            let replays = machines.each_ref().map(|machine| Replay::new(machine, word));
            step_through(writer, &[(&a, &replays[0], &shown[0]), (&b, &replays[1], &shown[1])]);
        }
        (None, extra) => {
            writer.verdict(true, format!("{b} accepts every word of {a}"));
            let more = extra.as_ref().map_or_else(
                || "They are even equivalent.".into(),
                |word| {
                    format!("The inclusion is strict: only {b} accepts {}.", writer.word(word, &comparison.alphabet))
                },
            );
            writer
                .say(format!("Run in parallel, they never reach a pair of states in which {a} alone accepts. {more}"));
            writer.control(automata_report::Control::button(
                "See the pairs",
                automata_report::Action::Open(Operation::Compare.into()),
            ));
        }
    }
    Ok(())
}

pub(crate) fn unambiguous(call: &Call, writer: &mut Writer) -> Result<()> {
    let machine = call.machine(0)?;
    let shown = call.show(0, writer);
    let Some(word) = machine.nfa.ambiguous_word(call.budget)? else {
        writer.verdict(true, format!("{} is unambiguous", call.automaton_name(0)));
        writer.say(if machine.nfa.is_deterministic() {
            "It is deterministic, so no word has two runs at all."
        } else {
            "Two copies of it were run in parallel. Once they have parted, they can never both accept."
        });
        if matches!(call.value(0).0, Form::Regex(..)) {
            writer.aside("This is about the diagram. The regex itself may still match a word in several ways.");
        }
        return Ok(());
    };
    writer.verdict(false, format!("Ambiguous: {} has two accepting runs", writer.word(&word, machine.alphabet())));
    let paths = accepting_paths(&machine.nfa, &word);
    writer.callout(
        paths
            .iter()
            .zip([Tone::First, Tone::Second])
            .map(|(path, tone)| (path_line(writer, machine, path), Some(tone)))
            .collect::<Vec<_>>(),
    );
    let lights = |path: &Path, effect: Effect| {
        [
            shown.moves(path.windows(2).map(|pair| (pair[0].1, pair[1].1)), effect),
            shown.states(path.iter().map(|step| step.1), effect),
        ]
        .concat()
    };
    writer.stepper();
    for (path, (label, effect)) in paths.iter().zip([("first run", FIRST), ("second run", SECOND)]) {
        writer.step(label, format!("The {label}."), lights(path, effect));
    }
    writer.step(
        "both",
        "Both runs; where they share a move, the second is on top.",
        paths.iter().zip([FIRST, SECOND]).flat_map(|(path, effect)| lights(path, effect)).collect(),
    );
    Ok(())
}

pub(crate) fn list(call: &Call, writer: &mut Writer) -> Result<()> {
    let most = writer.slider(Setting::WordCount, "Words", 10..=300, 30);
    writer.headline(format!("The words of {}, shortest first", call.name(0)));
    let Some(machine) = call.value(0).machine() else {
        let language = call.value(0).language();
        let listing = language.first_words(most, &Meter::for_budget(call.budget));
        writer.say(listing_text(writer, &listing, &language.alphabet));
        return Ok(());
    };
    let (words, are_all) = first_words(&machine.nfa, most, call.budget);
    writer.say(if words.is_empty() && are_all {
        "It accepts no word.".into()
    } else {
        writer.words(&words, machine.alphabet(), are_all)
    });
    let longest = writer.slider(Setting::Longest, "Count up to length", 1..=100, 12);
    let mut table = Table::new(["Length", "Accepted words"]);
    for (length, count) in Dfa::from_nfa(&machine.nfa, call.budget)?.counts_by_length().take(longest + 1).enumerate() {
        table.row([length.to_string(), count.to_string()]);
    }
    writer.table(table);
    Ok(())
}

pub(crate) fn table(call: &Call, writer: &mut Writer) -> Result<()> {
    let machine = call.machine(0)?;
    writer.headline(format!("{} is {}", call.name(0), crate::telling::phrases::described(&machine.nfa)));
    writer.transition_table(machine, &Moves::default());
    Ok(())
}

/// One run: its states, each with the symbol or ε that led to it.
type Path = Vec<(Option<Symbol>, State)>;

fn path_line(writer: &Writer, machine: &Machine, path: &Path) -> String {
    let step = |(index, &(symbol, state)): (usize, &(Option<Symbol>, State))| match index {
        0 => writer.state(machine, state),
        _ => format!(" –{}→ {}", writer.symbol(symbol, machine.alphabet()), writer.state(machine, state)),
    };
    path.iter().take(60).enumerate().map(step).collect::<String>()
        + &if path.len() > 60 { math(" …") } else { String::new() }
}

/// Up to two different accepting runs on a word, shortest first.
fn accepting_paths(nfa: &Nfa, word: &[Symbol]) -> Vec<Path> {
    // Each configuration is entered at most twice, which is enough for the two shortest runs.
    let mut nodes: Vec<(Option<usize>, Option<Symbol>, State, usize)> =
        nfa.initial_states().iter().map(|&state| (None, None, state, 0)).collect();
    let mut queue: VecDeque<usize> = (0..nodes.len()).collect();
    let mut visits: FxHashMap<(State, usize), u8> = FxHashMap::default();
    let mut paths = Vec::new();
    while let Some(index) = queue.pop_front().filter(|_| paths.len() < 2 && nodes.len() < 2_000_000) {
        let (_, _, state, read) = nodes[index];
        let count = visits.entry((state, read)).or_default();
        if *count == 2 {
            continue;
        }
        *count += 1;
        if read == word.len() && nfa.is_accepting(state) {
            let mut path: Path = std::iter::successors(Some(index), |&index| nodes[index].0)
                .map(|index| (nodes[index].1, nodes[index].2))
                .collect();
            path.reverse();
            paths.push(path);
        }
        for symbol in std::iter::once(None).chain(word.get(read).copied().map(Some)) {
            for to in nfa.targets(state, symbol) {
                queue.push_back(nodes.len());
                nodes.push((Some(index), symbol, to, read + usize::from(symbol.is_some())));
            }
        }
    }
    paths
}
