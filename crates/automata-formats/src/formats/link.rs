//! Our own share links, which `automata-document` defines.

use automata_document::{Document, link};
use automata_vocabulary::export::Output;

use crate::input::Input;
use crate::output::Style;
use crate::{ReadError, WriteError};

pub(crate) fn detect(input: &Input) -> bool {
    link::is_link(input.first_line())
}

pub(crate) fn read(input: &Input) -> Result<Document, ReadError> {
    Ok(link::decode(input.exact())?)
}

pub(crate) fn write(document: &Document, style: &Style) -> Result<Output, WriteError> {
    let fragment = link::encode(document)?;
    Ok(format!("{}#{fragment}\n", style.page).into())
}
