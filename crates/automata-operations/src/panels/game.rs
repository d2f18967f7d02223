//! The pumping game, in either role, on any language.

use automata_core::Symbol;
use automata_document::text::counted;
use automata_document::{Setting, set_of, word};
use automata_report::prose::math;
use automata_report::{Control, Table, Writer};
use automata_sets::{Language, Meter, Pattern};

use super::pumping::{pumped, split_text};
use crate::call::Call;
use crate::telling::phrases::powers;
use crate::{Error, Result};

const LONGEST_WORD: usize = 400;
/// A split is pumped until it has added this many symbols.
const REACH: usize = 1000;
const FEWEST_TIMES: usize = 12;
const CAVEAT: &str = "One round is evidence, not a proof. To prove that a language is not regular, give a word and an argument that work for every p.";

/// The lengths of u and uv.
type Split = (usize, usize);

fn splits(p: usize) -> impl Iterator<Item = Split> {
    (1..=p).flat_map(|uv| (0..uv).map(move |u| (u, uv)))
}

/// The largest i that is tried: past the word's length, which primes need, and far enough to add `reach` symbols.
fn most_times(word: &[Symbol], (u, uv): Split, reach: usize) -> usize {
    (word.len() + 1).clamp(FEWEST_TIMES, 130).max(reach / (uv - u))
}

enum Pumped {
    /// With this i the word leaves the language.
    Breaks(usize),
    /// Every i up to this one was tried.
    Survives(usize),
}

/// Tries 2 and 0 first, because those are what proofs use. If long words are too costly to decide, it stops short.
fn pump(language: &Language, word: &[Symbol], split: Split, reach: usize, meter: &Meter) -> Result<Pumped> {
    let most = most_times(word, split, reach);
    for times in [2, 0].into_iter().chain(3..=most) {
        match language.contains(&pumped(word, split, times), meter) {
            Ok(true) => {}
            Ok(false) => return Ok(Pumped::Breaks(times)),
            Err(_) if times > FEWEST_TIMES => return Ok(Pumped::Survives(times - 1)),
            Err(error) => return Err(error.into()),
        }
    }
    Ok(Pumped::Survives(most))
}

fn survival(most: usize) -> String {
    format!("{} is in the language for every {} up to {most}.", math("uvⁱw"), math("i"))
}

fn shown(writer: &Writer, language: &Language, word: &[Symbol]) -> String {
    math(&automata_document::text::shortened(&powers(word, &language.alphabet, writer.notation.empty_word), 80))
}

fn typed_word(text: &str, language: &Language, p: usize) -> Result<Vec<Symbol>> {
    let word = match word::parse(text, &language.alphabet) {
        Err(_) if !text.chars().all(char::is_alphanumeric) || !text.is_ascii() => {
            let pattern = Pattern::parse(text, &language.alphabet).map_err(|error| Error::from(error).located(text))?;
            if pattern.alphabet != language.alphabet {
                return Err(Error::new("the word has a symbol that is not in the alphabet"));
            }
            pattern.spell_with('p', p, LONGEST_WORD)?
        }
        word => word?,
    };
    if word.len() > LONGEST_WORD {
        Err(Error::new(format!("the game takes words of at most {LONGEST_WORD} symbols")))
    } else {
        Ok(word)
    }
}

pub(super) fn student_picks_word(call: &Call, writer: &mut Writer) -> Result<()> {
    let (language, meter) = (call.value(0).language(), Meter::for_budget(call.budget));
    writer.say(format!("The program claims that {} is a pumping length of {}. Pick a word of the language, at least that long, that no split can pump.", math("p"), call.name(0)));
    let p = writer.slider(Setting::PumpingLength, "p", 1..=12, 4);
    let example = language.alphabet.names().take(2).map(|name| format!("{name}^p")).collect::<Vec<_>>().join(" ");
    let typed = writer.text_input(Setting::GameWord, "Your word", format!("such as {example}"));
    writer.headline(format!("Your move: a word of at least {}", counted(p, "symbol")));
    if typed.trim().is_empty() {
        return Ok(());
    }
    let word = typed_word(typed, &language, p)?;
    let text = shown(writer, &language, &word);
    if word.len() < p || !language.contains(&word, &meter)? {
        writer.headline(format!(
            "{text} is {}: pick another",
            if word.len() < p { format!("shorter than {p}") } else { "not in the language".into() }
        ));
        return Ok(());
    }
    // A case is the letters that v runs through, with the i that breaks it.
    let mut cases: Vec<(Vec<Symbol>, usize, Vec<Split>)> = Vec::new();
    for split in splits(p) {
        let times = match pump(&language, &word, split, REACH, &meter)? {
            Pumped::Breaks(times) => times,
            Pumped::Survives(most) => {
                writer.verdict(false, format!("The program wins: a split of {text} survives every i that was tried"));
                let survives = survival(most) + " Try another word.";
                writer.callout([(split_text(writer, &word, split, &language.alphabet), None), (survives, None)]);
                return Ok(());
            }
        };
        let mut shape = word[split.0..split.1].to_vec();
        shape.dedup();
        match cases.iter_mut().find(|case| case.0 == shape && case.1 == times) {
            Some(case) => case.2.push(split),
            None => cases.push((shape, times, vec![split])),
        }
    }
    writer.verdict(true, format!("You win this round: no split of {text} can be pumped"));
    writer.say(format!(
        "There are {} with {} and {}.",
        counted(splits(p).count(), "split"),
        math(&format!("|uv| ≤ {p}")),
        math("|v| ≥ 1")
    ));
    let mut table = Table::new(["Case".to_owned(), "Splits".into(), math("i"), "For example".into()]);
    for (shape, times, splits) in &cases {
        let mut lengths = String::new();
        if cases.iter().filter(|case| case.0 == *shape).count() > 1 {
            let own = set_of(splits.iter().map(|(u, uv)| uv - u));
            lengths = format!("\n|v| = {}", own.iter().map(usize::to_string).collect::<Vec<_>>().join(", "));
        }
        let shape: String = shape.iter().map(|&symbol| word::visible(language.alphabet.name(symbol)) + "⁺").collect();
        let example = format!(
            "{}\ngives {} ∉ {}",
            split_text(writer, &word, splits[0], &language.alphabet),
            shown(writer, &language, &pumped(&word, splits[0], *times)),
            call.name(0)
        );
        table.row([math(&format!("v ∈ {shape}{lengths}")), splits.len().to_string(), times.to_string(), example]);
    }
    writer.table(table);
    writer.aside(format!("So {p} is no pumping length. {CAVEAT}"));
    Ok(())
}

/// A word that no split survives, or else the first that is long enough.
fn hardest_word(language: &Language, p: usize, meter: &Meter) -> Result<Option<Vec<Symbol>>> {
    let mut first = None;
    let search = Meter::new(3_000_000);
    // Each length gets a few tries, so that the search reaches long words too.
    for length in p..=(4 * p + 8).max(80) {
        let Ok(words) = language.words_of_length(length, 24, &search) else { break };
        for word in words {
            let survivor = splits(p)
                .map(|split| pump(language, &word, split, 0, &search))
                .find(|times| !matches!(times, Ok(Pumped::Breaks(_))));
            if survivor.is_none() {
                return Ok(Some(word));
            }
            first.get_or_insert(word);
        }
    }
    Ok(first.or_else(|| {
        language.first_words(200, meter).words.into_iter().find(|word| (p..=LONGEST_WORD).contains(&word.len()))
    }))
}

pub(super) fn student_splits(call: &Call, writer: &mut Writer) -> Result<()> {
    let (language, meter) = (call.value(0).language(), Meter::for_budget(call.budget));
    writer.say(format!("You claim that {} is a pumping length of {}. The program picks a word, you split it, and the program picks {}.", math("p"), call.name(0), math("i")));
    let p = writer.slider(Setting::PumpingLength, "p", 1..=12, 4);
    let Some(word) = hardest_word(&language, p, &meter)? else {
        writer.headline(format!("The program finds no word of {} or more", counted(p, "symbol")));
        writer.say(format!("If the language has none, {p} is a pumping length, since there is nothing to pump. But the search is limited, and a long word may have escaped it."));
        return Ok(());
    };
    writer.say(format!("The program picks {}.", shown(writer, &language, &word)));
    let u = writer.slider(Setting::LengthOfU, "Length of u", 0..=p - 1, 0);
    let split = (u, u + writer.slider(Setting::LengthOfV, "Length of v", 1..=p - u, 1));
    if writer.setting(Setting::LengthOfU).is_empty() && writer.setting(Setting::LengthOfV).is_empty() {
        writer.headline("Your move: split the word");
        writer.control(Control::setting("Play this split", Setting::LengthOfV, "1"));
        writer.callout([(split_text(writer, &word, split, &language.alphabet), None)]);
        return Ok(());
    }
    let outcome = match pump(&language, &word, split, REACH, &meter)? {
        Pumped::Breaks(times) => {
            writer.verdict(false, format!("The program wins with {}", math(&format!("i = {times}"))));
            format!(
                "{} = {} is not in the language. Try another split, or a larger {}.",
                math("uvⁱw"),
                shown(writer, &language, &pumped(&word, split, times)),
                math("p")
            )
        }
        Pumped::Survives(most) => {
            writer.verdict(true, "You win this round: your split survives every i that was tried");
            survival(most)
        }
    };
    writer.callout([(split_text(writer, &word, split, &language.alphabet), None), (outcome, None)]);
    writer.aside("The program's search for a hard word is limited, so winning does not show that p is a pumping length, or that the language is regular. Losing does not show that it is not: another p may do.");
    Ok(())
}
