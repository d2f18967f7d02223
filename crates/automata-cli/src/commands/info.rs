use automata_document::label;
use automata_document::text::grouped;
use automata_operations::Result;
use serde::Serialize;
use serde_json::value::RawValue;

use crate::input::{Inputs, title};
use crate::output::{Answer, json};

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

pub(super) fn info(inputs: &Inputs, input: &str, as_json: bool) -> Result<Answer> {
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
