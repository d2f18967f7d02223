use automata_core::State;
use automata_diagram::svg::Tone;
use automata_document::word;
use automata_report::prose::{bare, plain};
use automata_report::{FIRST, MOST_STEPS, SECOND, Writer};

use super::compute::{Homomorphism, Prefix};
use crate::Result;
use crate::call::Call;
use crate::common::words::first_words;
use crate::telling::phrases::described;
use crate::telling::replay::{Replay, step_through};
use crate::topics::regularity::set_result;
use crate::value::{Built, OrSet};

pub(crate) fn residual(call: &Call, built: &OrSet<Built<Prefix>>, writer: &mut Writer) -> Result<()> {
    let built = match built {
        OrSet::Regular(built) => built,
        OrSet::Set(language) => return set_result(call, writer, "The residual", language),
    };
    let word = match &built.evidence {
        Prefix::Read(word) => word,
        Prefix::Foreign(error) => {
            writer.headline(format!("The residual is empty: {reason}", reason = plain(&error.to_string())));
            return Ok(());
        }
    };
    let input = call.machine(0)?;
    let subject = call.show(0, writer);
    let (words, are_all) = first_words(&built.result.nfa, 6, call.budget);
    let (prefix, endings) = (writer.word(word, input.alphabet()), writer.words(&words, input.alphabet(), are_all));
    writer.headline(format!("What can follow {prefix}: {endings}"));
    let replay = Replay::new(input, word);
    step_through(writer, &[(&call.name(0), &replay, &subject)]);
    writer.say("The residual is the same automaton, started where the word leads.");
    let shown = writer.figure("The residual", &built.result);
    writer.light(shown.states(replay.last, FIRST));
    Ok(())
}

fn images_table(writer: &mut Writer, map: &Homomorphism) {
    let symbols = writer.columns(&map.domain);
    let mut table = writer.symbol_table("Symbol", &symbols, &map.domain);
    let mut cells = vec!["Image".to_owned()];
    cells.extend(symbols.iter().map(|symbol| writer.word(&map.images[symbol.index()], &map.range)));
    table.row(cells);
    writer.table(table);
}

pub(crate) fn hom(call: &Call, built: &Built<Homomorphism>, writer: &mut Writer) -> Result<()> {
    let Built { result, evidence: map } = built;
    let input = call.machine(0)?;
    let subject = call.show(0, writer);
    writer.headline(format!("The image: {automaton}", automaton = described(&result.nfa)));
    writer.stepper();
    images_table(writer, map);
    let shown = writer.figure("The image", result);
    let states: Vec<State> = input.nfa.states().collect();
    for (symbol, image) in map.domain.symbols().zip(&map.images).take(MOST_STEPS) {
        let (letter, word) = (writer.symbol(Some(symbol), &map.domain), writer.word(image, &map.range));
        let text = match image.len() {
            0 => format!("Each move on {letter} becomes an {word}-move."),
            1 => format!("Each move on {letter} becomes a move on {word}."),
            _ => format!("Each move on {letter} becomes a path that reads {word}, through new states."),
        };
        let mut lights = subject.moves_on(&input.nfa, &states, Some(symbol), FIRST);
        if image.len() <= 1 {
            lights.extend(shown.moves_on(&input.nfa, &states, Some(symbol), FIRST));
        }
        writer.step(word::visible(map.domain.name(symbol)), text, lights);
    }
    writer.summary(
        "Each move now reads the image of its symbol. The initial and accepting states are unchanged.",
        Vec::new(),
    );
    Ok(())
}

pub(crate) fn invhom(call: &Call, built: &OrSet<Built<Homomorphism>>, writer: &mut Writer) -> Result<()> {
    let Built { result, evidence: map } = match built {
        OrSet::Regular(built) => built,
        OrSet::Set(language) => return set_result(call, writer, "The inverse image", language),
    };
    let input = call.machine(0)?.widened(&map.range);
    let subject = call.show(0, writer);
    let (alphabet, automaton) = (writer.alphabet(&map.domain), described(&result.nfa));
    writer.headline(format!("The inverse image over {alphabet}: {automaton}"));
    writer.stepper();
    images_table(writer, map);
    let shown = writer.figure("The inverse image", result);
    let cells = input.nfa.states().flat_map(|state| map.domain.symbols().map(move |symbol| (state, symbol)));
    for (state, symbol) in cells.take(MOST_STEPS) {
        let replay = Replay::starting_at(&input, &[state], &map.images[symbol.index()]);
        let (from, to) = (writer.state(&input, state), writer.state_or_set(&input, &replay.last));
        let (letter, image) = (writer.symbol(Some(symbol), &map.domain), writer.word(replay.word, &map.range));
        let text = format!("From {from}, the image {image} leads to {to}, so now {letter} does.");
        let mut lights = replay.lights(&subject, Tone::First);
        lights.extend(shown.moves_on(&result.nfa, &[state], Some(symbol), SECOND));
        writer.step(bare(&format!("{from}, {letter}")), text, lights);
    }
    writer.summary("The states are unchanged, and each symbol leads to wherever its image led.", Vec::new());
    Ok(())
}
