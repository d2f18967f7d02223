use automata_document::Content;
use automata_report::{Action, Control, Writer};

use crate::Value;

/// A button that makes a regex or a grammar an item of its own.
pub(crate) fn offer_to_edit(writer: &mut Writer, label: &str, value: &Value) {
    if let Some(written) = value.written(writer.notation) {
        writer.control(Control::button(label, Action::Add(vec![Content::Written(written)])));
    }
}
