//! JSON that is broken or from an unknown tool. It is refused here, so that it is not taken for typed text.

use automata_document::Document;

use crate::ReadError;
use crate::input::Input;
use crate::notice::Context;

pub(crate) fn detect(input: &Input) -> bool {
    input.is_json()
}

pub(crate) fn refuse(input: &Input, _: &mut Context) -> Result<Document, ReadError> {
    Err(match input.json_keys() {
        Ok(_) => ReadError::new("this JSON is not from Automata Workbench, Automatarium, FLACI or FSM Designer"),
        Err(error) => error.clone(),
    })
}
