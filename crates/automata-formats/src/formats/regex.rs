//! A regex, alone on its line.

use automata_core::Regex;
use automata_document::text::excerpt;
use automata_document::{Content, Document, Kind, TextError};

use crate::ReadError;
use crate::input::Input;
use crate::notice::Context;

pub(crate) fn detect(input: &Input) -> bool {
    let mut lines = input.typed_lines();
    let is_table_header = |line: &str| line.contains('\t') || line.starts_with([',', ';']);
    lines.next().is_some_and(|line| !is_table_header(line)) && lines.next().is_none()
}

pub(crate) fn read(input: &Input, context: &mut Context) -> Result<Document, ReadError> {
    let line = input.typed().trim();
    if let Err(error) = line.parse::<Regex>() {
        let fault = TextError::new(error.to_string(), error.span()).located(line);
        return Err(ReadError::new(format!("a single line is read as a regex, and this is not a valid one: {fault}")));
    }
    context.notice("regex", &[], || format!("the one line {} was read as a regex", excerpt(line)));
    Ok(Document::of(Content::written(Kind::Regex, line)))
}
