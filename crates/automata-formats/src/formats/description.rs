//! A language as a problem sheet describes it in words, in a few lines.

use automata_core::Alphabet;
use automata_descriptions::{Description, RefusalKind};
use automata_document::{Content, Document};
use automata_notation::Kind;
use automata_notation::text::is_sentence;
use automata_vocabulary::reading::Fate;

use crate::ReadError;
use crate::context::Context;
use crate::input::Input;

const MOST_LINES: usize = 4;

/// Only a text that is read to its end counts. If it has two meanings, its item will ask.
pub(crate) fn detect(input: &Input) -> bool {
    let (text, none) = (input.typed().trim(), Alphabet::default());
    text.lines().nth(MOST_LINES).is_none()
        && is_sentence(text)
        && Description::parse(text, &none, &none)
            .map_or_else(|refusal| refusal.kind == RefusalKind::Ambiguous, |_| true)
}

pub(crate) fn read(input: &Input, context: &mut Context) -> Result<Document, ReadError> {
    input.plain_lines().for_each(|line| context.account.settle(line.number, Fate::Written));
    Ok(Document::of(Content::written(Kind::Description, input.typed().trim())))
}
