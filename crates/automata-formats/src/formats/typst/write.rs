use automata_document::{Drawing, DrawnState, Edge};
use automata_notation::label;
use automata_vocabulary::export::Output;

use super::read::SCALE;
use crate::WriteError;
use crate::output::Style;

const IMPORT: &str = "#import \"@preview/finite:0.5.0\": cetz, draw\n";

/// A string, in which nothing is markup.
fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n"))
}

fn state(number: usize, DrawnState { name, at, initial, accepting, .. }: &DrawnState) -> String {
    let [x, y] = at.unwrap_or_default();
    let [x, y] = [x, -y].map(|pixels| (f64::from(pixels) / SCALE * 100.0).round() / 100.0);
    let marks = [(initial, ", initial: true"), (accepting, ", final: true")]
        .map(|(is_so, mark)| if *is_so { mark } else { "" });
    format!("  state(({x}, {y}), \"s{number}\", label: {}{})\n", quoted(name), marks.concat())
}

/// A canvas, and not a call of `automaton`, which allows only one initial state.
pub(crate) fn write(drawing: &Drawing, style: &Style) -> Result<Output, WriteError> {
    let long = drawing.long_symbols();
    let transition = |Edge { from, to, words, .. }: &Edge| {
        let label = quoted(&label::print(words, &long, style.notation.empty_word));
        let curve = if from == to || drawing.edge(*to, *from).is_some() { "" } else { ", curve: 0" };
        format!("  transition(\"s{from}\", \"s{to}\", label: {label}{curve})\n")
    };
    let symbols = label::print_alphabet(drawing.symbols()).replace(|next: char| next.is_control(), " ");
    let states = drawing.states.iter().enumerate().map(|(number, drawn)| state(number, drawn));
    let body: String = states.chain(drawing.edges.iter().map(transition)).collect();
    let opening = "#cetz.canvas({\n  import draw: state, transition\n";
    Ok(format!("{IMPORT}// {} {symbols}\n{opening}{body}}})\n", label::SYMBOLS_CAPTION).into())
}
