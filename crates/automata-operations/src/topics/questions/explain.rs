use automata_core::{Dfa, PairWalk, Side, State, Symbol};
use automata_diagram::svg::Tone;
use automata_document::{Machine, Operation};
use automata_messages::{Text, math, msg, row, sentences, shortened};
use automata_report::{
    Action, Control, Effect, FIRST, Light, MOST_STEPS, Part, SECOND, Shown, Table, Writer, short_name,
};

use super::compute::{Path, accepting_paths, everything, word_with_loop};
use crate::Result;
use crate::call::Call;
use crate::common::completed::Completed;
use crate::common::naming::pair_name;
use crate::common::states::states_with;
use crate::common::words::{QUICK_STATES, capped, first_words};
use crate::telling::phrases::split_text;
use crate::telling::replay::{Replay, step_through};
use crate::value::Form;

const LONGEST_PATH: usize = 60;
const MOST_EXPLAINED_STATES: usize = 200_000;
/// A larger number would be rounded in a message.
const LARGEST_EXACT_COUNT: u64 = 1 << f64::MANTISSA_DIGITS;

fn replay(call: &Call, writer: &mut Writer, machine: &Machine, word: &[Symbol]) {
    let shown = call.show(0, writer);
    step_through(writer, &[(&call.name(0), &Replay::new(machine, word), &shown)]);
}

pub(crate) fn empty(call: &Call, writer: &mut Writer) -> Result<()> {
    let (machine, name) = (call.machine(0)?, call.name(0));
    if let Some(witness) = machine.nfa.shortest_word() {
        let word = writer.word(&witness, machine.alphabet());
        writer.verdict(false, msg!("emptiness-no", name, word));
        replay(call, writer, machine, &witness);
        return Ok(());
    }
    writer.verdict(true, msg!("emptiness-yes", name));
    let reachable = states_with(&machine.nfa.reachable());
    if reachable.is_empty() {
        writer.say(msg!("emptiness-no-start"));
    } else {
        writer.say(msg!("emptiness-reason", states = writer.state_list(machine, &reachable)));
    }
    let shown = call.show(0, writer);
    writer.light(shown.states(reachable, FIRST));
    Ok(())
}

pub(crate) fn universal(call: &Call, writer: &mut Writer) -> Result<()> {
    let (machine, name) = (call.machine(0)?, call.name(0));
    if let Some(witness) = everything(machine.alphabet()).compare(&machine.nfa, call.budget)?.only_in_first {
        let word = writer.word(&witness, machine.alphabet());
        writer.verdict(false, msg!("universality-no", name, word));
        replay(call, writer, machine, &witness);
        return Ok(());
    }
    let alphabet = writer.alphabet(machine.alphabet());
    writer.verdict(true, msg!("universality-yes", name, alphabet));
    let Ok(completed) = Completed::new(machine, call.naming, &capped(call.budget, MOST_EXPLAINED_STATES)) else {
        call.show(0, writer);
        writer.aside(msg!("universality-too-many-subsets"));
        return Ok(());
    };
    let reachable = states_with(&completed.dfa.to_nfa().reachable());
    let states = writer.state_list(&completed.machine(), &reachable);
    writer.say(msg!("universality-reason", states));
    let subject = call.show(0, writer);
    let shown = completed.show(&call.automaton_name(0), subject, writer);
    writer.light(shown.states(reachable, FIRST));
    Ok(())
}

pub(crate) fn finite(call: &Call, writer: &mut Writer) -> Result<()> {
    let machine = call.machine(0)?;
    // A loop is found without the subsets too, but theirs is one that the whole run goes round.
    let determinized = |budget| Dfa::from_nfa(&machine.nfa, budget).map(|dfa| dfa.to_nfa());
    let quick = capped(call.budget, QUICK_STATES);
    let nfa = determinized(&quick)
        .or_else(|_| machine.nfa.without_epsilon_moves(call.budget))
        .or_else(|_| determinized(call.budget))?;
    let shown = call.show(0, writer);
    let Some((word, split)) = word_with_loop(&nfa) else {
        let count = Dfa::from_nfa(&machine.nfa, call.budget)?.word_count(call.budget)?;
        let headline = match count.to_u64() {
            Some(words @ ..=LARGEST_EXACT_COUNT) => msg!("finiteness-yes", words),
            _ => msg!("finiteness-yes-huge", digits = shortened(&count.to_string(), 200)),
        };
        writer.verdict(true, headline);
        let (words, are_all) = first_words(&nfa, 60, call.budget);
        let accepted = if words.is_empty() && are_all {
            msg!("finiteness-no-words")
        } else {
            msg!("finiteness-words", words = writer.words(&words, machine.alphabet(), are_all))
        };
        writer.say(sentences([msg!("finiteness-reason"), accepted]));
        return Ok(());
    };
    writer.verdict(false, msg!("finiteness-no", name = call.name(0)));
    writer.callout([(split_text(writer, &word, split, machine.alphabet()), None), (msg!("finiteness-loop"), None)]);
    let replay = Replay::new(machine, &word);
    writer.say_on_paper(Part::Working, msg!("finiteness-run", run = replay.run(writer)));
    let [before, turn, _] = split.parts(&word);
    writer.light(replay.lights(&shown, Tone::First));
    writer.light(Replay::starting_at(machine, &Replay::new(machine, before).last, turn).trail(&shown, Tone::Second));
    Ok(())
}

pub(crate) fn included(call: &Call, writer: &mut Writer) -> Result<()> {
    let machines @ [first, second] = call.machines()?;
    let (a, b) = (&call.name(0), &call.name(1));
    let comparison = first.nfa.compare(&second.nfa, call.budget)?;
    let shown = call.show_both(writer);
    if let Some(witness) = &comparison.only_in_first {
        let word = writer.word(witness, &comparison.alphabet);
        writer.verdict(false, msg!("inclusion-no", a, b, word));
        let machines = machines.map(|machine| machine.widened(&comparison.alphabet));
        let replays = machines.each_ref().map(|machine| Replay::new(machine, witness));
        step_through(writer, &[(a, &replays[0], &shown[0]), (b, &replays[1], &shown[1])]);
        return Ok(());
    }
    writer.verdict(true, msg!("inclusion-yes", a, b));
    let converse = match comparison.only_in_second.map(|word| writer.word(&word, &comparison.alphabet)) {
        Some(word) => msg!("inclusion-strict", b, word),
        None => msg!("inclusion-equivalent"),
    };
    writer.say(sentences([msg!("inclusion-reason", a), converse]));
    if writer.is_on_paper() {
        reachable_pairs(call, writer)?;
    }
    writer.control(Control::button(msg!("inclusion-see-pairs"), Action::Open(Operation::Compare.into())));
    Ok(())
}

/// The evidence for an inclusion, if there are few enough pairs to list.
fn reachable_pairs(call: &Call, writer: &mut Writer) -> Result<()> {
    let machines @ [first, second] = call.machines()?;
    let Ok((_, walk)) = PairWalk::product(&first.nfa, &second.nfa, |_, _| false, &capped(call.budget, MOST_STEPS))
    else {
        return Ok(());
    };
    let mut table =
        Table::new([msg!("compare-column-pair"), msg!("compare-column-reached-by"), call.name(0), call.name(1)]);
    for pair in (0..walk.pair_count()).map(State::new) {
        let verdict = |side| msg!("inclusion-side-verdict", accepts = walk.accepts(pair, side));
        let (name, word) =
            (short_name(&pair_name(machines, &walk, pair)), writer.word(&walk.word(pair), walk.alphabet()));
        table.row([name, word, verdict(Side::First), verdict(Side::Second)]);
    }
    writer.table(table);
    Ok(())
}

pub(crate) fn unambiguous(call: &Call, writer: &mut Writer) -> Result<()> {
    let machine = call.machine(0)?;
    let shown = call.show(0, writer);
    if let Some(word) = machine.nfa.ambiguous_word(call.budget)? {
        two_runs(writer, machine, &shown, &word);
        return Ok(());
    }
    writer.verdict(true, msg!("unambiguity-yes", name = call.automaton_name(0)));
    if machine.nfa.is_deterministic() {
        writer.say(msg!("unambiguity-deterministic"));
    } else {
        writer.say(msg!("unambiguity-reason"));
    }
    if matches!(call.value(0).0, Form::Regex(..)) {
        writer.aside(msg!("unambiguity-not-of-regex"));
    }
    Ok(())
}

fn two_runs(writer: &mut Writer, machine: &Machine, shown: &Shown, witness: &[Symbol]) {
    let word = &writer.word(witness, machine.alphabet());
    writer.verdict(false, msg!("unambiguity-no", word));
    let paths = accepting_paths(&machine.nfa, witness);
    let lines = paths.iter().zip([Tone::First, Tone::Second]);
    writer.callout(lines.map(|(path, tone)| (path_line(writer, machine, path), Some(tone))).collect::<Vec<_>>());
    if writer.is_on_paper() {
        return;
    }
    writer.stepper();
    let steps = [
        (msg!("unambiguity-step-first"), msg!("unambiguity-first-run", word), FIRST),
        (msg!("unambiguity-step-second"), msg!("unambiguity-second-run", word), SECOND),
    ];
    let mut both = Vec::new();
    for (path, (label, text, effect)) in paths.iter().zip(steps) {
        let lights = path_lights(shown, path, effect);
        both.extend_from_slice(&lights);
        writer.step(label, text, lights);
    }
    writer.summary(msg!("unambiguity-both-runs", word), both);
}

fn path_line(writer: &Writer, machine: &Machine, path: &Path) -> Text {
    let arrows = path.iter().take(LONGEST_PATH).skip(1).map(|&(symbol, state)| {
        row![" –", writer.symbol(symbol, machine.alphabet()), "→ ", writer.state(machine, state)]
    });
    let rest = (path.len() > LONGEST_PATH).then(|| math(" …"));
    [writer.state(machine, path[0].1)].into_iter().chain(arrows).chain(rest).collect()
}

fn path_lights(shown: &Shown, path: &Path, effect: Effect) -> Vec<Light> {
    let states: Vec<_> = path.iter().map(|&(_, state)| state).collect();
    [shown.moves(states.windows(2).map(|pair| (pair[0], pair[1])), effect), shown.states(states, effect)].concat()
}
