//! Languages that may not be regular: set-builder patterns, and what closure makes of them.

mod bounded;
mod interval;
mod language;
mod outline;
mod parse;
mod pattern;
mod print;
mod scan;
mod search;

pub(crate) use bounded::{compare, differences};
pub(crate) use language::{Language, Meter, all_words};
pub(crate) use pattern::Pattern;

use automata_report::Writer;

use crate::{Result, Value};

/// The result of an operation on a set: there is no automaton to show, so its words are listed.
pub(crate) fn present(language: Language, title: &str, writer: Option<&mut Writer>) -> Result<Value> {
    if let Some(writer) = writer {
        writer.headline(format!("{title}, over {}", writer.alphabet(&language.alphabet)));
        writer.say(language.first_words(12, &Meter::new(2_000_000)).text(writer, &language.alphabet));
        writer.aside("This language is not known to be regular, so it has no automaton. Words can still be tested, and it can be pumped, compared and combined further.");
    }
    Ok(language.into())
}
