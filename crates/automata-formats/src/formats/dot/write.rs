use std::fmt::Write;

use automata_document::{Drawing, label};

fn quoted(text: &str) -> String {
    format!(
        "\"{}\"",
        text.replace('\\', "\\\\")
            .replace('"', "\\\"")
            .replace('&', "&amp;")
            .replace('\n', "\\n")
            .replace('\r', "&#13;")
    )
}

pub fn dot(drawing: &Drawing, empty_word: char) -> String {
    let mut text = String::from("digraph {\n  rankdir=LR;\n  node [shape=circle];\n");
    // Graphviz passes over an attribute that it does not know.
    _ = writeln!(text, "  symbols={};", quoted(&label::print_alphabet(drawing.symbols())));
    for (number, state) in drawing.states.iter().enumerate() {
        let shape = if state.accepting { ", shape=doublecircle" } else { "" };
        let caption =
            if state.caption.is_empty() { String::new() } else { format!(", xlabel={}", quoted(&state.caption)) };
        _ = writeln!(text, "  s{number} [label={}{shape}{caption}];", quoted(&state.name));
        if state.initial {
            _ = writeln!(text, "  start{number} [shape=point, style=invis];\n  start{number} -> s{number};");
        }
    }
    let long = drawing.long_symbols();
    for edge in &drawing.edges {
        _ = writeln!(
            text,
            "  s{} -> s{} [label={}];",
            edge.from,
            edge.to,
            quoted(&label::print(&edge.words, &long, empty_word))
        );
    }
    text + "}\n"
}
