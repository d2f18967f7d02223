//! The result of a construction on a language that has no automaton.

use std::rc::Rc;

use automata_descriptions::{Language, Meter, Shape};
use automata_document::Machine;
use automata_notation::text::counted;
use automata_proofs::{Definition, definitions, dfa_of_blocks};
use automata_report::Writer;

use super::method::{Method, not_regular};
use super::subject::Subject;
use crate::Result;
use crate::call::Call;
use crate::common::words::first_words;
use crate::regularity::Regularity;
use crate::telling::description::formal;
use crate::telling::sets::listing_text;

pub(crate) fn set_result(call: &Call, writer: &mut Writer, title: &str, language: &Rc<Language>) -> Result<()> {
    let alphabet = writer.alphabet(&language.alphabet);
    if let Shape::Residual(inner, prefix) = &language.shape
        && let Some(sets) = inner.description().and_then(|description| description.residual(prefix))
    {
        let union = if sets.is_empty() { "∅".into() } else { sets.join(" ∪ ") };
        writer.say(format!("What may follow {} is {}.", writer.word(prefix, &language.alphabet), formal(&union)));
    }
    if let Ok(Some(dfa)) = dfa_of_blocks(language, call.budget) {
        let (nfa, states) = (dfa.to_nfa(), counted(dfa.state_count(), "state"));
        let (words, are_all) = first_words(&nfa, 12, call.budget);
        writer.headline(format!("{title}, over {alphabet}, is regular"));
        writer.say(format!(
            "It holds {words}. Its minimal DFA has {states}.",
            words = writer.words(&words, &language.alphabet, are_all)
        ));
        writer.figure(title, &Machine::numbered(nfa));
        return Ok(());
    }
    let words = listing_text(writer, &language.first_words(12, &Meter::new(2_000_000)), &language.alphabet);
    writer.say(format!("Its words: {words}"));
    match Regularity::without_dfa(language, None, &[], call.budget) {
        Regularity::NotRegular(found) => {
            let found = found.polished();
            let subject = Subject::new(language.clone(), free_name(language), call.budget, writer);
            not_regular(&subject, &found, Method::offered(&subject, &found)[0], writer)?;
            writer.headline(format!("{title}, over {alphabet}, is not regular"));
        }
        _ => {
            writer.headline(format!("{title}, over {alphabet}"));
            writer.aside("Whether this language is regular is not decided, so it has no automaton. Words can still be tested, and it can be pumped, compared and combined further.");
        }
    }
    Ok(())
}

fn free_name(language: &Language) -> &'static str {
    let definitions = definitions(language, 'ε');
    let is_taken = |wanted: &str| {
        definitions
            .iter()
            .any(|known| matches!(known, Definition::Set { name, .. } | Definition::Regular { name } if name == wanted))
    };
    ["K", "M", "X", "Y"].into_iter().find(|name| !is_taken(name)).unwrap_or("K′")
}
