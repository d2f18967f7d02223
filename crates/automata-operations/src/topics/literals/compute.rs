use automata_document::text::{characters, is_empty_word};
use automata_document::{Kind, Written};

use crate::call::Call;
use crate::{Result, Value};

pub(crate) fn re(call: &Call) -> Result<Value> {
    let written = Written { kind: Kind::Regex, text: call.texts[0].clone(), alphabet: Vec::new(), plus: None };
    Value::from_text(&written, call.budget).map_err(|error| error.located(&written.text).within("in the regex"))
}

pub(crate) fn words(call: &Call) -> Result<Value> {
    let words: Vec<_> =
        call.texts.iter().map(|word| if is_empty_word(word) { Vec::new() } else { characters(word) }).collect();
    Ok(Value::from_words(&words, &[]))
}
