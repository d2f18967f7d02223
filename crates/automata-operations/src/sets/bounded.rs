//! Compares languages word by word, as far as a budget goes.

use automata_core::{Budget, Symbol};
use automata_report::Writer;

use super::{Language, Meter, all_words};
use crate::Result;
use crate::call::Call;

const MOST_WORDS: usize = 20_000;
const LONGEST: usize = 120;

pub(crate) struct Differences {
    /// A word that only the first has, and one that only the second has.
    pub(crate) words: [Option<Vec<Symbol>>; 2],
    /// Every word up to this length was tried.
    pub(crate) exact_to: Option<usize>,
}

/// Both must be over one alphabet. After the short words it tries a few long ones of each language.
pub(crate) fn differences(first: &Language, second: &Language, longest: Option<usize>, budget: &Budget) -> Differences {
    let meter = Meter::for_budget(budget);
    let mut found = Differences { words: [None, None], exact_to: None };
    let test = |word: Vec<Symbol>, found: &mut Differences| -> Result<()> {
        let verdicts = (first.contains(&word, &meter)?, second.contains(&word, &meter)?);
        if verdicts.0 != verdicts.1 {
            found.words[usize::from(verdicts.1)].get_or_insert(word);
        }
        Ok(())
    };
    found.exact_to = Some(longest.unwrap_or(LONGEST));
    for (tried, word) in all_words(&first.alphabet).enumerate() {
        let length = word.len();
        let is_done = length > longest.unwrap_or(LONGEST)
            || (longest.is_none() && (tried > MOST_WORDS || found.words.iter().any(Option::is_some)));
        if is_done || found.words.iter().all(Option::is_some) || test(word, &mut found).is_err() {
            found.exact_to = length.checked_sub(1);
            break;
        }
    }
    if longest.is_none() && found.words == [None, None] {
        let probes = Meter::new(400_000);
        let lengths = found.exact_to.unwrap_or(0) + 1..=LONGEST;
        let samples =
            lengths.flat_map(|length| [first, second].map(|language| language.words_of_length(length, 3, &probes)));
        for word in samples.map_while(Result::ok).flatten() {
            if test(word, &mut found).is_err() || found.words != [None, None] {
                break;
            }
        }
    }
    found
}

pub(crate) fn compare(call: &Call, writer: &mut Writer) -> Result<()> {
    let alphabet = call.value(0).alphabet().join(&call.value(1).alphabet());
    let [first, second] = [0, 1].map(|side| call.value(side).language().widened(&alphabet));
    let affordable = |words: usize| {
        (1..=LONGEST)
            .take_while(|&length| alphabet.len().checked_pow(length as u32).is_some_and(|count| count <= words))
            .last()
            .unwrap_or(1)
    };
    let longest = writer.slider("longest", "Up to length", 1..=affordable(300_000), affordable(5000).min(40));
    let found = differences(&first, &second, Some(longest), call.budget);
    let names = [call.name(0), call.name(1)];
    if found.words == [None, None] {
        let length =
            found.exact_to.ok_or_else(|| crate::Error::new("gave up: even the empty word is too costly to decide"))?;
        writer.headline(format!("No difference up to length {length}"));
        if length < longest {
            writer.aside("Longer words were too costly to decide.");
        }
        writer.say(format!("{} and {} agree on every word up to that length. That is evidence, not a proof that they are equal: a set pattern can only be tested word by word.", names[0], names[1]));
        return Ok(());
    }
    writer.verdict(false, format!("{} and {} differ", names[0], names[1]));
    let line = |side: usize| match &found.words[side] {
        Some(word) => format!("{} is in {} only.", writer.word(word, &alphabet), names[side]),
        None => format!("No word up to length {} is in {} only.", found.exact_to.unwrap_or(0), names[side]),
    };
    writer.callout([(line(0), None), (line(1), None)]);
    let shortest = found.words.iter().flatten().min_by_key(|word| word.len());
    for (side, word) in [0, 1].into_iter().zip(shortest.into_iter().cycle()) {
        if let Some(machine) = call.value(side).machine() {
            let lights = crate::replay::Replay::new(&machine.widened(&alphabet), word)
                .lights(&call.show(side, writer), automata_diagram::svg::Tone::First);
            writer.light(lights);
        }
    }
    Ok(())
}
