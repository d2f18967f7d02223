//! Reports on languages that may not be regular.

use automata_document::Setting;
use automata_report::Writer;
use automata_sets::{LONGEST_COMPARED, differences};

use crate::Result;
use crate::call::Call;

pub(crate) fn compare(call: &Call, writer: &mut Writer) -> Result<()> {
    let alphabet = call.value(0).alphabet().join(&call.value(1).alphabet());
    let [first, second] = [0, 1].map(|side| call.value(side).language().widened(&alphabet));
    let affordable = |words: usize| {
        (1..=LONGEST_COMPARED)
            .take_while(|&length| alphabet.len().checked_pow(length as u32).is_some_and(|count| count <= words))
            .last()
            .unwrap_or(1)
    };
    let longest = writer.slider(Setting::Longest, "Up to length", 1..=affordable(300_000), affordable(5000).min(40));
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
            let lights = crate::telling::replay::Replay::new(&machine.widened(&alphabet), word)
                .lights(&call.show(side, writer), automata_diagram::svg::Tone::First);
            writer.light(lights);
        }
    }
    Ok(())
}
