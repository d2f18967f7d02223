//! The pumping game, in either role, on any language.

use automata_core::Alphabet;
use automata_document::Setting;
use automata_messages::{Formula, Text, formula, joined, math, msg, row, sentences};
use automata_notation::word;
use automata_proofs::{LongWord, Pumped};
use automata_report::{Control, Table, Writer};
use automata_vocabulary::summary::Verdict;

use crate::Result;
use crate::common::words::Split;
use crate::topics::pumping::compute::{Case, Game, Round, parts, splits};

const MOST_SIGNS_OF_WORD: usize = 80;

fn ask_pumping_length(writer: &mut Writer) -> usize {
    writer.slider(Setting::PumpingLength, "p", 1..=12, 4)
}

struct WordSettings<'a> {
    p: usize,
    word: &'a str,
}

impl<'a> WordSettings<'a> {
    fn ask(writer: &mut Writer<'a>, alphabet: &Alphabet) -> Self {
        let p = ask_pumping_length(writer);
        let example = alphabet.names().take(2).map(|name| format!("{name}^p")).collect::<Vec<_>>().join(" ");
        Self {
            p,
            word: writer.text_input(
                Setting::GameWord,
                msg!("pumping-game-word-field"),
                msg!("own-proof-such-as", example),
            ),
        }
    }
}

struct SplitSettings {
    split: Split,
    /// Until a slider is moved or the button pressed, the split is only a suggestion.
    is_played: bool,
}

impl SplitSettings {
    fn ask(writer: &mut Writer, p: usize) -> Self {
        let u = writer.slider(Setting::LengthOfU, msg!("pumping-game-length-of-u"), 0..=p - 1, 0);
        let v = writer.slider(Setting::LengthOfV, msg!("pumping-game-length-of-v"), 1..=p - u, 1);
        let is_played = [Setting::LengthOfU, Setting::LengthOfV].iter().any(|&key| !writer.setting(key).is_empty());
        if !is_played {
            writer.control(Control::setting(msg!("pumping-game-play-split"), Setting::LengthOfV, "1"));
        }
        Self { split: Split { u, uv: u + v }, is_played }
    }
}

fn shown(game: &Game, writer: &Writer, word: &LongWord) -> Formula {
    word.typeset(&game.language.alphabet, writer.notation.empty_word).shortened(MOST_SIGNS_OF_WORD)
}

/// As in "u = a, v = b, w = c".
fn split_text(game: &Game, writer: &Writer, word: &LongWord, split: Split) -> Text {
    let parts = ['u', 'v', 'w'].into_iter().zip(parts(word, split));
    joined(parts.map(|(name, part)| formula![name, " = ", shown(game, writer, &part)]), ", ")
}

fn shown_pumped(game: &Game, writer: &Writer, word: &LongWord, split: Split, times: i64) -> Result<Formula> {
    Ok(shown(game, writer, &word.pumped(split.u as i64, split.length_of_v() as i64, times)?))
}

fn survival(pumped: Pumped) -> Text {
    match pumped {
        Pumped::SurvivesUpTo(most) => msg!("pumping-game-survives-up-to", most),
        _ => msg!("pumping-game-survives"),
    }
}

pub(super) fn student_picks_word(game: &Game, writer: &mut Writer) -> Result<()> {
    let name = game.call.name(0);
    writer.say(msg!("pumping-game-program-claims", name));
    let WordSettings { p, word: typed } = WordSettings::ask(writer, &game.language.alphabet);
    if typed.trim().is_empty() {
        writer.headline(msg!("pumping-game-pick-word", symbols = p));
        return Ok(());
    }
    let word = game.typed_word(typed, p)?;
    let text = math(shown(game, writer, &word));
    if word.length() < p as i64 {
        writer.headline(msg!("pumping-game-too-short", word = text, p));
        return Ok(());
    }
    if !game.contains(&word)? {
        writer.headline(msg!("pumping-game-no-member", word = text));
        return Ok(());
    }
    match game.try_all_splits(&word, p)? {
        Round::Survivor(split, pumped) => {
            if pumped == Pumped::Survives {
                writer.verdict(false, msg!("pumping-game-lost", word = text));
            } else {
                writer.verdict(false, msg!("pumping-game-lost-as-tried", word = text));
            }
            let outcome = sentences([survival(pumped), msg!("pumping-game-try-another-word")]);
            writer.callout([(split_text(game, writer, &word, split), None), (outcome, None)]);
        }
        Round::AllBreak(cases) => {
            let short = math(format!("|uv| ≤ {p}"));
            writer.say(msg!("pumping-game-splits", short, splits = splits(p).count()));
            writer.table(case_table(game, writer, &cases, &word)?);
            every_split_breaks(game, &text, p, writer);
        }
    }
    Ok(())
}

/// That is a win only if the program could not have done better with a larger p.
fn every_split_breaks(game: &Game, word: &Text, p: usize, writer: &mut Writer) {
    let name = game.call.name(0);
    if game.verdict == Verdict::NotRegular {
        writer.verdict(true, msg!("pumping-game-round-won", word));
    } else {
        writer.headline(msg!("pumping-game-length-refuted", p, word));
    }
    match (game.verdict, &game.length) {
        (Verdict::Regular, Some(least)) => {
            writer.aside(msg!("pumping-game-regular-with", name, choice = math(format!("p = {}", least.length))));
        }
        (Verdict::Regular, None) => writer.aside(msg!("pumping-game-regular", name)),
        _ => {
            writer.aside(msg!("pumping-game-only-evidence", p));
            writer.control(Control::setting(msg!("pumping-game-check-word"), Setting::PumpingView, "own"));
        }
    }
}

fn case_table(game: &Game, writer: &Writer, cases: &[Case], word: &LongWord) -> Result<Table> {
    let mut table = Table::new([
        msg!("pumping-game-column-case"),
        msg!("pumping-game-column-splits"),
        math('i'),
        msg!("pumping-game-column-example"),
    ]);
    for case in cases {
        let shape: String =
            case.shape.iter().map(|&symbol| word::visible(game.language.alphabet.name(symbol)) + "⁺").collect();
        let mut conditions = vec![format!("v ∈ {shape}")];
        if cases.iter().filter(|other| other.shape == case.shape).count() > 1 {
            let mut lengths: Vec<usize> = case.splits.iter().map(|split| split.length_of_v()).collect();
            lengths.sort_unstable();
            lengths.dedup();
            conditions.push(format!("|v| = {}", lengths.iter().map(usize::to_string).collect::<Vec<_>>().join(", ")));
        }
        let split = split_text(game, writer, word, case.splits[0]);
        let pumped = shown_pumped(game, writer, word, case.splits[0], case.times)?;
        let example = row![split, '\n', msg!("pumping-game-example", pumped, name = game.call.name(0))];
        table.row([math(conditions.join("\n")), case.splits.len().into(), case.times.to_string().into(), example]);
    }
    Ok(table)
}

pub(super) fn student_splits(game: &Game, writer: &mut Writer) -> Result<()> {
    let name = game.call.name(0);
    writer.say(msg!("pumping-game-student-claims", name));
    let p = ask_pumping_length(writer);
    let Some(word) = game.best_word(p) else {
        writer.headline(msg!("pumping-game-no-word", symbols = p));
        writer.say(msg!("pumping-game-no-word-why", p));
        return Ok(());
    };
    writer.say(msg!("pumping-game-program-picks", word = shown(game, writer, &word)));
    let SplitSettings { split, is_played } = SplitSettings::ask(writer, p);
    let parts = split_text(game, writer, &word, split);
    if !is_played {
        writer.headline(msg!("pumping-game-pick-split"));
        writer.callout([(parts, None)]);
        return Ok(());
    }
    match game.pump(&word, split)? {
        Pumped::Breaks(times) => {
            writer.verdict(false, msg!("pumping-game-split-lost", choice = math(format!("i = {times}"))));
            let pumped = shown_pumped(game, writer, &word, split, times)?;
            writer.callout([(parts, None), (msg!("pumping-game-pumped-out", word = pumped), None)]);
            if game.verdict == Verdict::NotDecided {
                writer.aside(msg!("pumping-game-losing-shows-nothing"));
            }
        }
        pumped => {
            writer.callout([(parts, None), (survival(pumped), None)]);
            split_survives(game, pumped, p, writer);
        }
    }
    Ok(())
}

/// That is a win only if the program had no better word and no better i.
fn split_survives(game: &Game, pumped: Pumped, p: usize, writer: &mut Writer) {
    let name = game.call.name(0);
    if pumped == Pumped::Survives && game.is_pumping_length(p) {
        writer.verdict(true, msg!("pumping-game-split-won"));
        writer.aside(msg!("pumping-game-no-better-word", p, name));
        return;
    }
    writer.headline(msg!("pumping-game-no-winner"));
    writer.aside(msg!("pumping-game-search-limited", p));
    if game.verdict == Verdict::NotRegular {
        writer.say(msg!("pumping-game-not-regular-anyway", name));
        writer.control(Control::setting(msg!("pumping-game-show-proof"), Setting::PumpingView, "proof"));
    }
}
