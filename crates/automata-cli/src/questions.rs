//! `run`, `info`, `equiv` and `nerode`. The JSON structures here are promised to scripts.

use std::fmt::Write;
use std::io::IsTerminal;

use automata_core::{PairTable, Symbol};
use automata_document::text::grouped;
use automata_document::{label, word};
use automata_operations::{Completed, Error, Result};
use serde::Serialize;
use serde_json::value::RawValue;

use crate::Answer;
use crate::input::{Inputs, title};

/// Bytes that one pair takes on its way to the output, roughly.
const PAIR_BYTES: usize = 256;

fn json(value: &impl Serialize) -> Result<String> {
    serde_json::to_string(value).map(|text| text + "\n").map_err(|error| Error::new(error.to_string()))
}

fn shown(word: &str) -> &str {
    if word.is_empty() { "ε" } else { word }
}

pub(crate) fn run(inputs: &Inputs, input: &str, mut words: Vec<String>) -> Result<Answer> {
    let value = inputs.value(input)?;
    if words.is_empty() {
        if input == "-" || std::io::stdin().is_terminal() {
            return Err(Error::new("name the words to run after the input; '' is the empty word"));
        }
        words = std::io::stdin()
            .lines()
            .collect::<std::io::Result<_>>()
            .map_err(|error| Error::new(format!("cannot read the words: {error}")))?;
    }
    let mut text = String::new();
    for typed in &words {
        let (accepts, reason) = value
            .judge(typed, &inputs.budget)
            .map_err(|error| error.within(&automata_document::text::excerpt(typed)))?;
        let reason = reason.map(|reason| format!("\t{reason}")).unwrap_or_default();
        _ = writeln!(
            text,
            "{}\t{}{reason}",
            if accepts { "accept" } else { "reject" },
            shown(typed).replace('\n', "⏎")
        );
    }
    Ok(text.into())
}

#[derive(Serialize)]
struct Info<'a> {
    states: usize,
    alphabet: Vec<&'a str>,
    deterministic: bool,
    complete: bool,
    nerode_classes: usize,
    empty: bool,
    finite: bool,
    /// A number of any size.
    word_count: Option<Box<RawValue>>,
    unambiguous: bool,
}

pub(crate) fn info(inputs: &Inputs, input: &str, as_json: bool) -> Result<Answer> {
    let value = inputs.value(input)?;
    let machine = value.regular(&title(input))?;
    let nfa = &machine.nfa;
    let minimal = nfa.minimal_dfa(&inputs.budget)?;
    let count = minimal.word_count(&inputs.budget)?;
    let info = Info {
        states: machine.shown_states(),
        alphabet: nfa.alphabet().names().collect(),
        deterministic: nfa.is_deterministic(),
        complete: nfa.is_complete(),
        nerode_classes: minimal.state_count(),
        empty: count.to_u64() == Some(0),
        finite: count.is_finite(),
        word_count: RawValue::from_string(count.to_string()).ok(),
        unambiguous: nfa.is_deterministic() || nfa.ambiguous_word(&inputs.budget)?.is_none(),
    };
    if as_json {
        return json(&info).map(Answer::from);
    }
    let yes = |answer: bool| if answer { "yes" } else { "no" }.to_owned();
    let lines = [
        ("states", grouped(info.states)),
        ("alphabet", format!("{{{}}}", label::print_alphabet(nfa.alphabet().names()))),
        ("deterministic", yes(info.deterministic)),
        ("complete", yes(info.complete)),
        ("unambiguous", yes(info.unambiguous)),
        ("Nerode classes", grouped(info.nerode_classes)),
        ("words", if info.finite { count.to_string() } else { "infinitely many".into() }),
    ];
    Ok(lines.map(|(key, value)| format!("{key:16}{value}\n")).concat().into())
}

#[derive(Serialize)]
struct Equivalence {
    equivalent: bool,
    only_in_first: Option<String>,
    only_in_second: Option<String>,
}

pub(crate) fn equiv(inputs: &Inputs, arguments: [&str; 2], as_json: bool) -> Result<Answer> {
    let (first, second) = (inputs.value(arguments[0])?, inputs.value(arguments[1])?);
    let comparison =
        first.regular(&title(arguments[0]))?.nfa.compare(&second.regular(&title(arguments[1]))?.nfa, &inputs.budget)?;
    let print = |word: &Option<Vec<Symbol>>| word.as_ref().map(|word| word::print(word, &comparison.alphabet));
    let found = Equivalence {
        equivalent: comparison.is_equivalent(),
        only_in_first: print(&comparison.only_in_first),
        only_in_second: print(&comparison.only_in_second),
    };
    let mut text = String::from(if found.equivalent { "equivalent\n" } else { "different\n" });
    for (argument, word) in arguments.iter().zip([&found.only_in_first, &found.only_in_second]) {
        word.iter().for_each(|word| _ = writeln!(text, "only {} accepts {}", title(argument), shown(word)));
    }
    Ok(Answer { text: if as_json { json(&found)? } else { text }, is_yes: found.equivalent })
}

#[derive(Serialize)]
struct Nerode<'a> {
    pairs: Vec<Pair<'a>>,
    classes: Vec<Class<'a>>,
}

#[derive(Serialize)]
struct Pair<'a> {
    states: [&'a str; 2],
    word: Option<String>,
}

#[derive(Serialize)]
struct Class<'a> {
    states: Vec<&'a str>,
    representative: String,
}

pub(crate) fn nerode(inputs: &Inputs, input: &str, as_json: bool) -> Result<Answer> {
    let completed = Completed::new(inputs.value(input)?.regular(&title(input))?, &inputs.budget)?;
    let dfa = &completed.dfa;
    let count = dfa.state_count();
    if (count.saturating_mul(count) / 2).saturating_mul(PAIR_BYTES) > inputs.budget.memory() {
        return Err(Error::from(automata_core::LimitError::Memory(inputs.budget.memory()))
            .within(&format!("the pairs of {} states", grouped(count))));
    }
    let (names, table) = (completed.machine().names(), PairTable::new(dfa, &inputs.budget)?);
    // Words are as long as the rounds are many.
    if table.last_round().unwrap_or(0).saturating_mul(count * count / 2) > inputs.budget.memory() {
        return Err(
            Error::from(automata_core::LimitError::Memory(inputs.budget.memory())).within("the separating words")
        );
    }
    let print = |word: Vec<Symbol>| word::print(&word, dfa.alphabet());
    let pairs = dfa.states().flat_map(|p| dfa.states().skip(p.index() + 1).map(move |q| (p, q)));
    let pairs = pairs
        .map(|(p, q)| Pair { states: [&names[p.index()], &names[q.index()]], word: table.word(p, q).map(print) })
        .collect();
    let (minimal, class_of) = dfa.minimize_with_map();
    let mut classes: Vec<Class> = minimal
        .access_words(&inputs.budget)?
        .into_iter()
        .flatten()
        .map(|word| Class { states: Vec::new(), representative: print(word) })
        .collect();
    class_of
        .iter()
        .zip(&names)
        .for_each(|(class, name)| class.iter().for_each(|class| classes[class.index()].states.push(name)));
    let found = Nerode { pairs, classes };
    if as_json {
        return json(&found).map(Answer::from);
    }
    let classes =
        found.classes.iter().map(|class| format!("[{}]\t{}\n", shown(&class.representative), class.states.join(" ")));
    let pairs = found
        .pairs
        .iter()
        .map(|pair| format!("{}\t{}\n", pair.states.join("\t"), pair.word.as_deref().map_or("equivalent", shown)));
    Ok(format!("Classes\n{}\nSeparating words\n{}", classes.collect::<String>(), pairs.collect::<String>()).into())
}
