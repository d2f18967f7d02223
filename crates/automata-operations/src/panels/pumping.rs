use automata_core::{Dfa, State, Symbol};
use automata_diagram::svg::Tone;
use automata_document::text::counted;
use automata_document::{Machine, Setting, word};
use automata_report::prose::math;
use automata_report::{Effect, Shown, Writer};

use super::game;
use super::nerode::Nerode;
use crate::call::Call;
use crate::telling::replay::Replay;
use crate::{Completed, Result};

pub(crate) fn pumping(call: &Call, writer: &mut Writer) -> Result<()> {
    let views = [("loop", "The loop"), ("word", "Game: you pick the word"), ("split", "Game: you split")];
    match writer.tabs(Setting::PumpingView, &views[usize::from(call.has_set())..]) {
        "word" => game::student_picks_word(call, writer),
        "split" => game::student_splits(call, writer),
        _ => the_loop(call, writer),
    }
}

/// Where a word's run first comes back to a state, as the lengths of u and uv.
pub(super) fn first_loop(dfa: &Dfa, word: &[Symbol]) -> Option<(usize, usize)> {
    let mut seen = vec![None; dfa.state_count()];
    let mut state = dfa.start();
    for read in 0..=word.len() {
        if let Some(before) = seen[state.index()].replace(read) {
            return Some((before, read));
        }
        state = dfa.next(state, *word.get(read)?);
    }
    None
}

/// Lights u and w in one tone, and the loop v in the other.
pub(super) fn light_split(
    writer: &mut Writer,
    machine: &Machine,
    shown: &Shown,
    word: &[Symbol],
    (u, uv): (usize, usize),
) -> State {
    let before = Replay::new(machine, &word[..u]);
    let (turn, after) = (
        Replay::starting_at(machine, &before.last, &word[u..uv]),
        Replay::starting_at(machine, &before.last, &word[uv..]),
    );
    let hub = shown.states(before.last.iter().copied(), Effect::Lit(Tone::Second));
    writer.light(
        [before.trail(shown, Tone::First), after.trail(shown, Tone::First), turn.trail(shown, Tone::Second), hub]
            .concat(),
    );
    before.last[0]
}

pub(super) fn pumped(word: &[Symbol], (u, uv): (usize, usize), times: usize) -> Vec<Symbol> {
    [&word[..u], &word[u..uv].repeat(times), &word[uv..]].concat()
}

pub(super) fn split_text(
    writer: &Writer,
    word: &[Symbol],
    (u, uv): (usize, usize),
    alphabet: &automata_core::Alphabet,
) -> String {
    let parts = [("u", &word[..u]), ("v", &word[u..uv]), ("w", &word[uv..])];
    parts
        .map(|(name, part)| {
            math(&format!("{name} = {}", crate::telling::phrases::powers(part, alphabet, writer.notation.empty_word)))
        })
        .join(", ")
}

fn the_loop(call: &Call, writer: &mut Writer) -> Result<()> {
    let input = call.machine(0)?;
    let nerode = Nerode::new(&Completed::new(input, call.budget)?);
    let (minimal, alphabet) = (&nerode.minimal, input.alphabet());
    let count = minimal.state_count();
    let subject = call.show(0, writer);
    writer.headline(format!("{count} is a pumping length"));
    writer.say(format!("The minimal DFA has {}, so a run on {count} or more symbols visits some state twice. The loop between the visits can be repeated or left out.", counted(count, "state")));
    let least = minimal.least_pumping_length(&call.budget.clone().with_states(call.budget.states().min(200_000)));
    match &least {
        Ok(least) => {
            writer.headline(format!("The least pumping length is {}", least.length));
            if let Some(witness) = &least.witness {
                let (word, less) = (writer.word(witness, alphabet), least.length - 1);
                writer.say(format!(
                    "{} is enough, and {less} is not: {word} is accepted, but has no split with {} that can be pumped.",
                    least.length,
                    math(&format!("|uv| ≤ {less}"))
                ));
            }
        }
        Err(limit) => writer.aside(format!("The search for the least pumping length {limit}.")),
    }
    let quotient = nerode.quotient(writer.notation.empty_word);
    let mut candidates = quotient.nfa.words(call.budget).take(300).flatten();
    let example = candidates.find(|word| first_loop(minimal, word).is_some());
    let usual = example.as_ref().map(|word| word::print(word, alphabet)).unwrap_or_default();
    let word = word::parse(writer.filled_input(Setting::PumpedWord, "Word", &usual), alphabet)?;
    let Some(split) = first_loop(minimal, &word) else {
        if !word.is_empty() {
            writer.say(format!("The run on {} has no loop.", writer.word(&word, alphabet)));
        }
        writer.say(match minimal.word_count(call.budget)?.is_finite() {
            true => "The language is finite, so no accepted word's run has a loop.".into(),
            false => format!("Any word of {} or more has a loop.", counted(count, "symbol")),
        });
        return Ok(());
    };
    let times = writer.slider(Setting::Times, "i", 0..=10, 2);
    let result = pumped(&word, split, times);
    let verdict = if minimal.accepts(&result) { "accepted" } else { "rejected" };
    let callout = writer.report.blocks.len();
    let shown = writer.figure("Minimal DFA", &quotient);
    let hub = light_split(writer, &quotient, &shown, &word, split);
    // The loop can be lit on the user's own diagram too, if it closes there.
    let own = |end: usize| Replay::new(input, &word[..end]).last;
    if input.nfa.is_deterministic() && own(split.0).len() == 1 && own(split.0) == own(split.1) {
        light_split(writer, input, &subject, &word, split);
    }
    writer.callout([
        (split_text(writer, &word, split, alphabet), None),
        (format!("{} is a loop at {}.", math("v"), writer.state(&quotient, hub)), Some(Tone::Second)),
        (
            format!(
                "With {}, {} = {} is {verdict}, as it is for every {}.",
                math(&format!("i = {times}")),
                math("uvⁱw"),
                writer.word(&result, alphabet),
                math("i")
            ),
            None,
        ),
    ]);
    writer.report.blocks[callout..].rotate_right(1);
    if least.is_ok_and(|least| split.1 > least.length) && minimal.accepts(&word) {
        writer.aside(format!("This is the run's first loop, which ends within {}. A split within the least pumping length need not be a loop.", counted(count, "symbol")));
    }
    Ok(())
}
