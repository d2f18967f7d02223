use automata_document::Machine;
use automata_document::text::counted;
use automata_report::prose::math;
use automata_report::{FIRST, Writer};

use super::compute::{Annotated, is_subscript};
use crate::Result;
use crate::call::Call;
use crate::telling::phrases::described;
use crate::value::Built;

pub(crate) fn annotate(call: &Call, built: &Built<Annotated>, writer: &mut Writer) -> Result<()> {
    let Built { result, evidence: annotated } = built;
    let subject = call.show(0, writer);
    writer.headline(format!("Deterministic, with {moves} annotated", moves = counted(annotated.len(), "move")));
    writer.stepper();
    let lights = subject.moves(annotated.iter().copied(), FIRST);
    writer.step(
        "choices",
        "The highlighted moves share their state and symbol with another, or read no symbol.",
        lights,
    );
    writer.from_step = 1;
    let lights = writer.figure("Annotated", result).moves(annotated.iter().copied(), FIRST);
    let example = math("a₁");
    let text = format!(
        "Wherever a run has a choice, each move gets a subscript, as in {example}, that says which way the run goes."
    );
    writer.summary(text, lights);
    Ok(())
}

pub(crate) fn deannotate(call: &Call, result: &Machine, writer: &mut Writer) -> Result<()> {
    let input = call.machine(0)?;
    let subject = call.show(0, writer);
    writer.headline(format!("Without subscripts: {automaton}", automaton = described(&result.nfa)));
    let [first, second, bare] = ["a₁", "a₂", "a"].map(math);
    writer.say(format!(
        "Each symbol loses its subscript, so {first} and {second} are both {bare} again. The moves that change are highlighted."
    ));
    let both = subject.and(writer.figure("Deannotated", result));
    let is_annotated = |symbol| input.alphabet().name(symbol).ends_with(is_subscript);
    let changed = input.nfa.all_moves().filter(|(_, symbol, _)| symbol.is_some_and(is_annotated));
    writer.light(both.moves(changed.map(|(from, _, to)| (from, to)), FIRST));
    Ok(())
}
