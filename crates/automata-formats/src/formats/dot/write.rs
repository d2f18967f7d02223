use std::fmt::Write;

use automata_document::Machine;
use automata_notation::label;
use automata_vocabulary::export::Output;

use super::label::quoted;
use crate::WriteError;
use crate::output::Style;

pub(crate) fn write(machine: &Machine, style: &Style) -> Result<Output, WriteError> {
    let drawing = machine.to_drawing();
    let mut text = String::from("digraph {\n  rankdir=LR;\n  node [shape=circle];\n");
    // Graphviz passes over an attribute that it does not know.
    _ = writeln!(text, "  symbols={};", quoted(&label::print_alphabet(drawing.symbols())));
    for (number, state) in drawing.states.iter().enumerate() {
        let mut attributes = vec![format!("label={}", quoted(&state.name))];
        if state.accepting {
            attributes.push("shape=doublecircle".into());
        }
        if !state.caption.is_empty() {
            attributes.push(format!("xlabel={}", quoted(&state.caption)));
        }
        _ = writeln!(text, "  s{number} [{}];", attributes.join(", "));
        if state.initial {
            _ = writeln!(text, "  start{number} [shape=point, style=invis];\n  start{number} -> s{number};");
        }
    }
    let long = drawing.long_symbols();
    for edge in &drawing.edges {
        let label = label::print(&edge.words, &long, style.notation.empty_word);
        _ = writeln!(text, "  s{} -> s{} [label={}];", edge.from, edge.to, quoted(&label));
    }
    text.push_str("}\n");
    Ok(text.into())
}
