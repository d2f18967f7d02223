//! The automaton in a Graphviz file.

use automata_document::text::excerpt;
use automata_document::{Document, DrawnState, Place, label};

use super::label::unescape;
use super::syntax::{self, Attributes, Edge, Graph};
use crate::ReadError;
use crate::input::Input;
use crate::notice::Context;
use crate::shared::import::{Import, free_label, place};

/// Our pixels for one of Graphviz's points.
const SCALE: f64 = 1.4;

pub(crate) fn detect(input: &Input) -> bool {
    syntax::is_dot(input.exact())
}

pub(crate) fn read(input: &Input, context: &mut Context) -> Result<Document, ReadError> {
    let graph = syntax::parse(input.with_straight_quotes())?;
    let mut import = Import::default();
    let states = add_states(&graph, &mut import, context);
    let alphabet = label::parse_alphabet(&unescape(get(&graph.attributes, "symbols"), ""));
    for edge in visible_edges(&graph) {
        let Some(to) = states[edge.to] else { continue };
        let Some(from) = states[edge.from] else {
            import.state(to).initial = true;
            continue;
        };
        let text = unescape(get(&edge.attributes, "label"), "");
        if text.is_empty() {
            context.notice("no label", &[], || {
                format!("line {}: this edge has no label, and was read as an ε-move", edge.line)
            });
        }
        let words = free_label(&text, &alphabet, || format!("line {}", edge.line), context);
        match get(&edge.attributes, "dir") {
            "back" => import.connect(to, words, from, None)?,
            "both" => {
                import.connect(to, words.clone(), from, None)?;
                import.connect(from, words, to, None)?;
            }
            _ => import.connect(from, words, to, None)?,
        }
    }
    import.declare(alphabet);
    Ok(import.finish(&unescape(get(&graph.attributes, "label"), ""), context))
}

/// Gives each node's state. DOT has no initial states, so people draw an arrow from a node that cannot be seen, and
/// such a node is no state.
fn add_states(graph: &Graph, import: &mut Import, context: &mut Context) -> Vec<Option<usize>> {
    let mut has_moves = vec![false; graph.nodes.len()];
    for edge in visible_edges(graph) {
        let label = get(&edge.attributes, "label").trim().to_lowercase();
        has_moves[edge.to] = true;
        has_moves[edge.from] |= !label.is_empty() && label != "start";
    }
    let mut states = Vec::new();
    for ((id, attributes), has_moves) in graph.nodes.iter().zip(has_moves) {
        let shape = get(attributes, "shape");
        if is_invisible(attributes) || ["point", "none", "plaintext", "plain"].contains(&shape) {
            if !has_moves {
                states.push(None);
                continue;
            }
            context.notice("unseen", &[], || {
                format!("the node {} has no outline, but has moves, and was read as a state", excerpt(id))
            });
        }
        let has_two_rings = get(attributes, "peripheries").parse().is_ok_and(|rings: u32| rings >= 2);
        let state = DrawnState {
            name: unescape(attributes.get("label").map_or(id, |label| label), id),
            at: position(get(attributes, "pos")),
            initial: get(attributes, "root") == "true",
            accepting: shape.starts_with("double") || has_two_rings,
            caption: unescape(get(attributes, "xlabel"), id),
            start_angle: None,
        };
        states.push(Some(import.add_numbered_state(state)));
    }
    states
}

/// A position that Graphviz worked out. One that was pinned with `!` is in other units, and gives none.
fn position(pos: &str) -> Option<Place> {
    let (x, y) = pos.split_once(',')?;
    place(x.parse::<f64>().ok()? * SCALE, y.parse::<f64>().ok()? * -SCALE)
}

fn visible_edges(graph: &Graph) -> impl Iterator<Item = &Edge> {
    graph.edges.iter().filter(|edge| !is_invisible(&edge.attributes))
}

fn get<'a>(attributes: &'a Attributes, key: &str) -> &'a str {
    attributes.get(key).map_or("", |value| value)
}

fn is_invisible(attributes: &Attributes) -> bool {
    get(attributes, "style").contains("invis")
}
