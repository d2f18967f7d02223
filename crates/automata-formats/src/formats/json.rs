//! Our own JSON, which `automata-document` defines.

use automata_document::{Document, json};
use automata_vocabulary::export::Output;

use crate::input::Input;
use crate::output::Style;
use crate::{ReadError, WriteError};

pub(crate) fn detect(input: &Input) -> bool {
    input.has_json_key("format")
}

pub(crate) fn read(input: &Input) -> Result<Document, ReadError> {
    Ok(json::read(input.json())?)
}

pub(crate) fn write(document: &Document, _: &Style) -> Result<Output, WriteError> {
    Ok((json::write(document) + "\n").into())
}
