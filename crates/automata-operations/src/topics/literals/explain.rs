use automata_report::Writer;

use crate::call::Call;
use crate::telling::phrases::described;
use crate::{Result, Value};

pub(crate) fn re(_: &Call, value: &Value, writer: &mut Writer) -> Result<()> {
    literal(writer, "The regex", value)
}

pub(crate) fn words(_: &Call, value: &Value, writer: &mut Writer) -> Result<()> {
    literal(writer, "The word list", value)
}

fn literal(writer: &mut Writer, title: &str, value: &Value) -> Result<()> {
    let machine = value.regular(title)?;
    writer.headline(format!("{title} as {automaton}", automaton = described(&machine.nfa)));
    writer.figure(title, machine);
    Ok(())
}
