//! Constructions that read or replace symbols.

use automata_core::{Alphabet, Nfa, NfaBuilder, State, Symbol};
use automata_diagram::svg::Tone;
use automata_document::set_of;
use automata_document::text::{characters, counted, excerpt, is_empty_word, lowered};
use automata_document::word::{self, WordError};
use automata_report::prose::math;
use automata_report::{FIRST, MOST_STEPS, SECOND, Table, Writer};
use automata_sets::Language;

use super::described;
use crate::call::Call;
use crate::completed::extended;
use crate::replay::{Replay, step_through};
use crate::{Error, Result, Value, sets};

pub(crate) fn residual(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let input = call.machine(0)?;
    let word = match word::parse(&call.texts[0], input.alphabet()) {
        Err(foreign @ WordError::Foreign { .. }) => {
            writer.into_iter().for_each(|writer| {
                writer
                    .headline(format!("The residual is empty: {}", automata_report::prose::plain(&foreign.to_string())))
            });
            return Ok(input.with_nfa(input.nfa.starting_at(&[])).into());
        }
        word => word?,
    };
    let result = input.with_nfa(input.nfa.residual(&word));
    let Some(writer) = writer else { return Ok(result.into()) };
    let subject = call.show(0, writer);
    let (words, are_all) = crate::summary::first_words(&result.nfa, 6, call.budget);
    writer.headline(format!(
        "After {} may come {}",
        writer.word(&word, input.alphabet()),
        writer.words(&words, input.alphabet(), are_all)
    ));
    let replay = Replay::new(input, &word);
    step_through(writer, &[(&call.name(0), &replay, &subject)]);
    writer.say("The residual is the same automaton, started where the word leads.");
    let shown = writer.figure("The residual", &result);
    writer.light(shown.states(replay.last.iter().copied(), automata_report::Effect::Lit(Tone::First)));
    Ok(result.into())
}

/// An image's symbols: those of the alphabet where it is a word over that, and else its characters.
fn spelled(image: &str, alphabet: &Alphabet) -> Result<Vec<String>> {
    match word::parse(image, alphabet) {
        Ok(word) => Ok(word.iter().map(|&symbol| alphabet.name(symbol).into()).collect()),
        Err(WordError::Foreign { .. }) => Ok(characters(image)),
        Err(error) => Err(error.into()),
    }
}

fn check_once(images: &[(String, String)]) -> Result<()> {
    let mut seen = rustc_hash::FxHashSet::default();
    match images.iter().find(|(symbol, _)| !seen.insert(symbol) || symbol.is_empty() || is_empty_word(symbol)) {
        Some((symbol, _)) if symbol.is_empty() || is_empty_word(symbol) => {
            Err(Error::new("the empty word is no symbol, and its image is always the empty word"))
        }
        Some((symbol, _)) => Err(Error::new(format!("{} is given two images", excerpt(symbol)))),
        None => Ok(()),
    }
}

fn numbered(images: &[Vec<String>], alphabet: &Alphabet) -> Vec<Vec<Symbol>> {
    images.iter().map(|image| image.iter().filter_map(|name| alphabet.symbol(name)).collect()).collect()
}

fn images_table(writer: &mut Writer, domain: &Alphabet, range: &Alphabet, images: &[Vec<Symbol>]) {
    let symbols = writer.columns(domain);
    let mut table: Table = writer.symbol_table("Symbol", &symbols, domain);
    table.row(
        std::iter::once("Image".to_owned())
            .chain(symbols.iter().map(|symbol| writer.word(&images[symbol.index()], range))),
    );
    writer.table(table);
}

pub(crate) fn hom(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let input = call.machine(0)?;
    let domain = input.alphabet();
    check_once(&call.images)?;
    if let Some((symbol, _)) = call.images.iter().find(|(symbol, _)| domain.symbol(symbol).is_none()) {
        return Err(Error::new(format!("{} is not in the alphabet of {}", excerpt(symbol), call.items[0].0)));
    }
    let image = |name: &str| {
        call.images
            .iter()
            .find(|(symbol, _)| symbol == name)
            .map_or_else(|| Ok(vec![name.into()]), |(_, image)| spelled(image, domain))
    };
    let names = domain.names().map(image).collect::<Result<Vec<_>>>()?;
    let range = Alphabet::new(names.iter().flatten());
    let images = numbered(&names, &range);
    let result = extended(input, input.nfa.image(&range, &images, call.budget)?, "h");
    let Some(writer) = writer else { return Ok(result.into()) };
    let subject = call.show(0, writer);
    writer.headline(format!("The image: {}", described(&result.nfa)));
    writer.stepper();
    images_table(writer, domain, &range, &images);
    let shown = writer.figure("The image", &result);
    let states: Vec<State> = input.nfa.states().collect();
    for symbol in domain.symbols().take(MOST_STEPS) {
        let image = &images[symbol.index()];
        let becomes = match image.len() {
            0 => format!("an {}-move", writer.epsilon()),
            1 => format!("a move on {}", writer.word(image, &range)),
            _ => format!("a path that reads {}, through new states", writer.word(image, &range)),
        };
        let mut lights = subject.moves_on(&input.nfa, &states, Some(symbol), FIRST);
        if image.len() <= 1 {
            lights.extend(shown.moves_on(&input.nfa, &states, Some(symbol), FIRST));
        }
        writer.step(
            word::visible(domain.name(symbol)),
            format!("Each move on {} becomes {becomes}.", writer.symbol(Some(symbol), domain)),
            lights,
        );
    }
    writer.step("done", "Initial and accepting states stay as they were.", Vec::new());
    Ok(result.into())
}

pub(crate) fn invhom(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    check_once(&call.images)?;
    let known = call.value(0).alphabet();
    let domain = Alphabet::new(call.images.iter().map(|(symbol, _)| symbol));
    let sorted = set_of(&call.images);
    let names = sorted.iter().map(|(_, image)| spelled(image, &known)).collect::<Result<Vec<_>>>()?;
    if call.has_set() {
        return sets::present(
            Language::preimage(call.value(0).language(), domain, &names),
            "The inverse image",
            writer,
        );
    }
    let input = call.machine(0)?.widened(&Alphabet::new(names.iter().flatten()));
    let images = numbered(&names, input.alphabet());
    let result = input.with_nfa(input.nfa.preimage(&domain, &images, call.budget)?);
    let Some(writer) = writer else { return Ok(result.into()) };
    let subject = call.show(0, writer);
    writer.headline(format!("The inverse image over {}: {}", writer.alphabet(&domain), described(&result.nfa)));
    writer.stepper();
    images_table(writer, &domain, input.alphabet(), &images);
    let shown = writer.figure("The inverse image", &result);
    for (state, symbol) in
        input.nfa.states().flat_map(|state| domain.symbols().map(move |symbol| (state, symbol))).take(MOST_STEPS)
    {
        let replay = Replay::from(&input, &[state], &images[symbol.index()]);
        let (from, letter) = (writer.state(&input, state), writer.symbol(Some(symbol), &domain));
        let text = format!(
            "From {from}, the image {} leads to {}, so now {letter} does.",
            writer.word(replay.word, input.alphabet()),
            writer.state_or_set(&input, &replay.last)
        );
        let lights =
            [replay.lights(&subject, Tone::First), shown.moves_on(&result.nfa, &[state], Some(symbol), SECOND)]
                .concat();
        writer.step(automata_report::prose::bare(&format!("{from}, {letter}")), text, lights);
    }
    writer.step("done", "The states stay; each symbol now does what its image did.", Vec::new());
    Ok(result.into())
}

/// The same states with other moves, and with `start` a fresh initial state after them.
fn relabelled(nfa: &Nfa, moves: &[(State, Option<String>, State)], unused: Vec<String>, start: Option<State>) -> Nfa {
    let alphabet = Alphabet::new(moves.iter().filter_map(|(_, name, _)| name.clone()).chain(unused));
    let mut builder = NfaBuilder::new(alphabet.clone());
    nfa.states().for_each(|state| _ = builder.add_state(nfa.is_accepting(state)));
    match start {
        Some(_) => {
            let fresh = builder.add_state(false);
            builder.mark_initial(fresh);
        }
        None => nfa.initial_states().iter().for_each(|&state| builder.mark_initial(state)),
    }
    moves.iter().for_each(|(from, name, to)| {
        builder.add_move(*from, name.as_ref().and_then(|name| alphabet.symbol(name)), *to)
    });
    builder.build()
}

fn is_subscript(character: char) -> bool {
    ('₀'..='₉').contains(&character)
}

pub(crate) fn annotate(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let input = call.machine(0)?;
    let (nfa, alphabet) = (&input.nfa, input.alphabet());
    if let Some(name) = alphabet.names().find(|name| name.ends_with(is_subscript) || is_empty_word(name)) {
        return Err(Error::new(format!(
            "the symbol {} looks annotated already, so deannotate could not undo this",
            excerpt(name)
        )));
    }
    let (mut moves, mut changed) = (Vec::new(), Vec::new());
    for from in nfa.states() {
        for group in nfa.moves(from).chunk_by(|a, b| a.symbol() == b.symbol()) {
            let symbol = group[0].symbol();
            let is_marked = group.len() > 1 || symbol.is_none();
            for (number, step) in (1..).zip(group) {
                let name = symbol.map_or("ε", |symbol| alphabet.name(symbol));
                moves.push((
                    from,
                    Some(if is_marked { format!("{name}{}", lowered(number)) } else { name.into() }),
                    step.target(),
                ));
                changed.extend(is_marked.then_some((from, step.target())));
            }
        }
    }
    let start = (nfa.initial_states().len() != 1).then(|| State::new(nfa.state_count()));
    for (fresh, (number, &to)) in
        start.into_iter().flat_map(|fresh| std::iter::repeat(fresh).zip((1..).zip(nfa.initial_states())))
    {
        moves.push((fresh, Some(format!("ε{}", lowered(number))), to));
        changed.push((fresh, to));
    }
    let used: rustc_hash::FxHashSet<_> = nfa.all_moves().filter_map(|(_, symbol, _)| symbol).collect();
    let unused =
        alphabet.symbols().filter(|symbol| !used.contains(symbol)).map(|symbol| alphabet.name(symbol).into()).collect();
    let result = extended(input, relabelled(nfa, &moves, unused, start), "s");
    let Some(writer) = writer else { return Ok(result.into()) };
    let subject = call.show(0, writer);
    writer.headline(format!("Deterministic, with {} annotated", counted(changed.len(), "move")));
    writer.stepper();
    writer.step(
        "choices",
        "These moves compete for a symbol, or read none.",
        subject.moves(changed.iter().copied(), FIRST),
    );
    writer.from_step = 1;
    let shown = writer.figure("Annotated", &result);
    writer.step("subscripts", format!("Each gets a subscript, as in {}, which says which way a run goes. Several initial states become such a choice too.", math("a₁")), shown.moves(changed, FIRST));
    Ok(result.into())
}

pub(crate) fn deannotate(call: &Call, writer: Option<&mut Writer>) -> Result<Value> {
    let input = call.machine(0)?;
    let alphabet = input.alphabet();
    let stripped = |name: &str| match name.trim_end_matches(is_subscript) {
        "" => Some(name.to_owned()),
        base => (base == name || !is_empty_word(base)).then(|| base.to_owned()),
    };
    let moves: Vec<_> = input
        .nfa
        .all_moves()
        .map(|(from, symbol, to)| (from, symbol.and_then(|symbol| stripped(alphabet.name(symbol))), to))
        .collect();
    let result = input.with_nfa(relabelled(&input.nfa, &moves, alphabet.names().filter_map(stripped).collect(), None));
    let Some(writer) = writer else { return Ok(result.into()) };
    let subject = call.show(0, writer);
    writer.headline(format!("Without subscripts: {}", described(&result.nfa)));
    writer.say(format!(
        "Each symbol loses its subscript, so {} and {} are both {} again. The moves that change are lit.",
        math("a₁"),
        math("a₂"),
        math("a")
    ));
    let both = subject.and(writer.figure("Deannotated", &result));
    let changed = input
        .nfa
        .all_moves()
        .filter(|(_, symbol, _)| symbol.is_some_and(|symbol| alphabet.name(symbol).ends_with(is_subscript)));
    writer.light(both.moves(changed.map(|(from, _, to)| (from, to)), FIRST));
    Ok(result.into())
}
