use automata_core::{Comparison, PairWalk, Side, State, Symbol};
use automata_diagram::svg::Tone;
use automata_document::text::{counted, shortened};
use automata_document::{Machine, Setting};
use automata_report::prose::{bare, name};
use automata_report::{Cell, FIRST, MOST_STEPS, SECOND, Shown, Table, Writer};

use crate::call::Call;
use crate::common::naming::pair_name;
use crate::telling::replay::{Replay, step_through};
use crate::topics::minimize::compute;
use crate::{Result, sets};

/// Two automata over their joined alphabet, with their names as prose.
struct Sides {
    machines: [Machine; 2],
    names: [String; 2],
}

pub(crate) fn compare(call: &Call, writer: &mut Writer) -> Result<()> {
    if call.has_set() {
        return sets::compare(call, writer);
    }
    let (first, second) = (call.machine(0)?, call.machine(1)?);
    let sides = Sides {
        machines: [first.widened(second.alphabet()), second.widened(first.alphabet())],
        names: [call.name(0), call.name(1)],
    };
    let [a, b] = &sides.names;
    let small = call.budget.clone().with_states(MOST_STEPS.min(call.budget.states()));
    let walk = PairWalk::until_decided(&first.nfa, &second.nfa, &small).ok();
    let comparison =
        walk.as_ref().map_or_else(|| first.nfa.compare(&second.nfa, call.budget), |walk| Ok(walk.comparison()))?;
    writer.verdict(
        comparison.is_equivalent(),
        if comparison.is_equivalent() { format!("{a} and {b} are equivalent") } else { format!("{a} and {b} differ") },
    );
    if first.alphabet() != second.alphabet() {
        writer.aside(format!("Their alphabets are joined: Σ = {}.", writer.alphabet(&comparison.alphabet)));
    }
    let witnesses = [&comparison.only_in_first, &comparison.only_in_second];
    if !comparison.is_equivalent() {
        let line = |side: usize| match witnesses[side] {
            Some(word) => {
                format!("{} is accepted by {} only.", writer.word(word, &comparison.alphabet), sides.names[side])
            }
            None => format!("Every word of {} is accepted by {}.", sides.names[side], sides.names[1 - side]),
        };
        writer.callout([(line(0), None), (line(1), None)]);
    }
    let labels = witnesses.map(|word| {
        word.as_ref().map(|word| format!("Replay {}", shortened(&bare(&writer.word(word, &comparison.alphabet)), 12)))
    });
    let mut views = vec![("pairs", "State pairs")];
    views
        .extend(["first", "second"].into_iter().zip(&labels).filter_map(|(key, label)| Some((key, label.as_deref()?))));
    views.extend(comparison.is_equivalent().then_some(("map", "Isomorphism")));
    match (writer.tabs(Setting::CompareView, &views), witnesses) {
        ("first", [Some(word), _]) | ("second", [_, Some(word)]) => replay(call, writer, &sides, word),
        ("map", _) => isomorphism(call, writer, &sides)?,
        _ => {
            let walk = walk.map_or_else(
                || PairWalk::until_decided(&first.nfa, &second.nfa, &call.budget.clone().with_states(200_000)).ok(),
                Some,
            );
            pairs(call, writer, &sides, walk.as_ref(), &comparison);
        }
    }
    Ok(())
}

fn replay(call: &Call, writer: &mut Writer, sides: &Sides, word: &[Symbol]) {
    let shown = [call.show(0, writer), call.show(1, writer)];
    let replays = sides.machines.each_ref().map(|machine| Replay::new(machine, word));
    step_through(writer, &[0, 1].map(|side| (sides.names[side].as_str(), &replays[side], &shown[side])));
    writer.callout([(replays[0].line(writer), Some(Tone::First)), (replays[1].line(writer), Some(Tone::Second))]);
}

fn pairs(call: &Call, writer: &mut Writer, sides: &Sides, walk: Option<&PairWalk>, comparison: &Comparison) {
    let is_stepped = walk.is_some_and(|walk| walk.pair_count() <= MOST_STEPS);
    if is_stepped {
        writer.stepper();
    }
    let shown = [call.show(0, writer), call.show(1, writer)];
    let Some(walk) = walk else { return writer.aside("The table of pairs is too large to list.") };
    let text = |pair: State| name(&pair_name(sides.machines.each_ref(), walk, pair));
    let window = writer.window(Setting::Row, "Pairs", walk.pair_count(), if is_stepped { MOST_STEPS } else { 40 });
    let symbols = writer.columns(walk.alphabet());
    let mut table = writer.symbol_table("Pair", &symbols, walk.alphabet());
    table.header.extend(["Word".into(), "Accepts".into()]);
    for pair in window.map(State::new) {
        let verdicts = [Side::First, Side::Second].map(|side| walk.accepts(pair, side));
        let who = match verdicts {
            [true, true] => "both".into(),
            [false, false] => "neither".into(),
            [first, _] => format!("{} only", sides.names[usize::from(!first)]),
        };
        let word = writer.word(&walk.word(pair), walk.alphabet());
        let targets =
            symbols.iter().map(|symbol| walk.row(pair).map_or_else(String::new, |row| text(row[symbol.index()])));
        let cells = std::iter::once(text(pair)).chain(targets).chain([word.clone(), who.clone()]);
        let cells: Vec<Cell> = cells
            .map(|text| Cell {
                step: is_stepped.then_some(pair.index()),
                ..Cell::from(text).marked(verdicts[0] != verdicts[1])
            })
            .collect();
        table.row(cells);
        if is_stepped {
            let side = |side: Side, effect| {
                shown[side as usize].leaving(&sides.machines[side as usize].nfa, &walk.states(pair, side), effect)
            };
            let outcome = if verdicts[0] == verdicts[1] { "so they agree" } else { "so they differ" };
            let sentence = format!(
                "{word} leads to {}. There {who} accept{}, {outcome}.",
                text(pair),
                if verdicts == [true, true] { "" } else { "s" }
            );
            writer.step(
                format!("pair {} of {}", pair.index() + 1, walk.pair_count()),
                sentence,
                [side(Side::First, FIRST), side(Side::Second, SECOND)].concat(),
            );
        }
    }
    writer.table(table);
    conclude(writer, sides, &shown, comparison);
    writer.offer_practice();
}

fn conclude(writer: &mut Writer, sides: &Sides, shown: &[Shown; 2], comparison: &Comparison) {
    match [&comparison.only_in_first, &comparison.only_in_second].into_iter().flatten().min_by_key(|word| word.len()) {
        Some(word) => {
            let side = |side: usize, tone| Replay::new(&sides.machines[side], word).lights(&shown[side], tone);
            let lights = [side(0, Tone::First), side(1, Tone::Second)].concat();
            writer.step(
                "done",
                format!(
                    "{} is a shortest word on which they differ. Its runs are lit on both diagrams.",
                    writer.word(word, &comparison.alphabet)
                ),
                lights,
            )
        }
        None => writer.step("done", "No new pair turns up, and in every pair the two agree.", Vec::new()),
    };
}

fn isomorphism(call: &Call, writer: &mut Writer, sides: &Sides) -> Result<()> {
    let mut minimal = Vec::new();
    for machine in &sides.machines {
        minimal.push(compute::minimal(machine, call.budget)?);
    }
    // Minimal DFAs are numbered by their first words, so states with equal numbers correspond.
    let count = minimal[0].nfa.state_count();
    writer.say(format!("Both minimal DFAs have {}, and differ only in their names.", counted(count, "state")));
    let words = automata_core::Dfa::from_nfa(&minimal[0].nfa, call.budget)?.access_words(call.budget)?;
    let mut table =
        Table::new(["Reached by".to_owned(), format!("min({})", sides.names[0]), format!("min({})", sides.names[1])]);
    for index in writer.window(Setting::Row, "States", count, 40) {
        let states = minimal.iter().map(|machine| Cell::from(writer.state(machine, State::new(index))).in_class(index));
        let cells: Vec<Cell> =
            std::iter::once(writer.word(words[index].as_deref().unwrap_or_default(), minimal[0].alphabet()).into())
                .chain(states)
                .collect();
        table.row(cells);
    }
    writer.table(table);
    for (machine, name) in minimal.iter().zip(&sides.names) {
        let shown = writer.figure(format!("min({name})"), machine);
        writer.light(shown.classes(|state| Some(state.index())));
    }
    Ok(())
}
