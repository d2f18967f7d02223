//! How many classes of a language can be found as the prefixes grow.

use automata_core::{Nfa, NfaBuilder, State, Symbol};
use automata_document::Machine;
use automata_document::text::counted;
use automata_report::{Body, Writer};
use automata_sets::{Language, Meter, all_words, differences};
use rustc_hash::FxHashMap;

use crate::Result;
use crate::call::Call;

const MOST_CLASSES: usize = 48;
const LONGEST_PREFIX: usize = 24;
const PROBES: u32 = 4000;

/// Prefixes that the suffixes tell apart, shortest first, and their automaton if no symbol leads to a new one.
struct Found {
    prefixes: Vec<Vec<Symbol>>,
    conjecture: Option<Nfa>,
}

fn explore(language: &Language, suffixes: &[Vec<Symbol>], meter: &Meter) -> Result<Found> {
    let row = |prefix: &[Symbol]| {
        suffixes
            .iter()
            .map(|suffix| language.contains(&[prefix, suffix].concat(), meter))
            .collect::<automata_sets::Result<Vec<bool>>>()
    };
    let mut builder = NfaBuilder::new(language.alphabet.clone());
    let mut prefixes = vec![Vec::new()];
    let first = row(&[])?;
    // The first suffix is the empty word.
    let start = builder.add_state(first[0]);
    builder.mark_initial(start);
    let mut states = FxHashMap::from_iter([(first, start)]);
    let mut next = 0;
    while next < prefixes.len() {
        let is_new_length = next == 0 || prefixes[next].len() > prefixes[next - 1].len();
        if is_new_length && (prefixes.len() > MOST_CLASSES || prefixes[next].len() == LONGEST_PREFIX) {
            return Ok(Found { prefixes, conjecture: None });
        }
        for symbol in language.alphabet.symbols() {
            let longer = [&prefixes[next][..], &[symbol]].concat();
            let row = row(&longer)?;
            let accepts = row[0];
            let to = *states.entry(row).or_insert_with(|| {
                prefixes.push(longer);
                builder.add_state(accepts)
            });
            builder.add_move(State::new(next), Some(symbol), to);
        }
        next += 1;
    }
    Ok(Found { prefixes, conjecture: Some(builder.build()) })
}

/// A word made of a few long runs on which a conjecture fails. Counting languages agree with a DFA on all short words,
/// and part from it only where the runs are longer than it has states.
fn long_counterexample(language: &Language, conjecture: &Nfa, meter: &Meter) -> Option<Vec<Symbol>> {
    let (mut random, symbols) = (fastrand::Rng::with_seed(0), language.alphabet.len() as u32);
    let word = |attempt: u32| {
        let length = 1 + attempt * (2 * conjecture.state_count() as u32 + 6) / PROBES;
        let runs = (0..random.u32(1..=4)).map(|_| {
            (random.u32(..symbols), [1, length - 1, length, length, length + 1, 2 * length][random.u32(..6) as usize])
        });
        let runs: Vec<_> = runs.collect();
        runs.into_iter()
            .flat_map(|(symbol, count)| std::iter::repeat_n(Symbol::new(symbol as usize), count as usize))
            .collect::<Vec<_>>()
    };
    (0..PROBES)
        .filter(|_| symbols > 0)
        .map(word)
        .find(|word| language.contains(word, meter).is_ok_and(|is_member| is_member != conjecture.accepts(word)))
}

pub(super) fn growth(call: &Call, writer: &mut Writer) -> Result<()> {
    let language = call.value(0).language();
    let meter = Meter::for_budget(call.budget);
    let mut suffixes: Vec<Vec<Symbol>> =
        all_words(&language.alphabet).take(if language.alphabet.len() == 1 { 40 } else { 63 }).collect();
    let mut found = explore(&language, &suffixes, &meter)?;
    let mut checked = None;
    // As in Angluin's algorithm, a word on which the conjecture fails gives suffixes that split a class.
    while let Some(conjecture) = found.conjecture.take() {
        let wrong = long_counterexample(&language, &conjecture, &meter).or_else(|| {
            let tested = differences(&language, &Language::of_nfa(conjecture.clone().into()), None, call.budget);
            let wrong = tested.words.into_iter().flatten().min_by_key(Vec::len);
            checked = tested.exact_to.filter(|_| wrong.is_none()).map(|length| (conjecture, length));
            wrong
        });
        let Some(wrong) = wrong else { break };
        let endings: Vec<_> =
            (0..wrong.len()).map(|start| wrong[start..].to_vec()).filter(|ending| !suffixes.contains(ending)).collect();
        suffixes.extend(endings);
        match explore(&language, &suffixes, &meter) {
            Ok(more) if more.prefixes.len() > found.prefixes.len() => found = more,
            _ => break,
        }
    }
    let (count, longest) = (found.prefixes.len(), found.prefixes.last().map_or(0, Vec::len));
    // Telling the deepest classes apart can take suffixes as long as their prefixes, so a shorter check says little.
    let is_unclear = checked.take_if(|(_, length)| *length < 2 * longest).is_some();
    let lengths = 0..=longest + if checked.is_some() { 4 } else { 0 };
    let values = lengths.map(|length| found.prefixes.iter().filter(|prefix| prefix.len() <= length).count()).collect();
    writer.add(Body::Plot { across: "Prefix length".into(), up: "Classes found".into(), values });
    writer.say(format!(
        "Suffixes tell these {} apart, so any complete DFA needs at least {}.",
        counted(count, "prefix"),
        counted(count, "state")
    ));
    let Some((conjecture, length)) = checked else {
        writer.headline(format!(
            "{}: {} so far",
            if is_unclear { "Too large to tell" } else { "Still growing" },
            counted(count, "class")
        ));
        writer.aside("A regular language has finitely many classes, so growth suggests that this one is not regular. It is evidence, not a proof: the count might level off further on.");
        return Ok(());
    };
    writer.headline(format!("It levels off at {}, as far as was checked", counted(count, "class")));
    writer.say(format!("This DFA agrees with {} on every word up to length {length}. That is a conjecture, not a proof that they are equal.", call.name(0)));
    let machine = Machine::numbered(conjecture);
    writer.figure(format!("Conjectured DFA, checked up to length {length}"), &machine);
    Ok(())
}
