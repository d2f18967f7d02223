//! The automaton in a Graphviz file.

use super::syntax::{self, Attributes};
use crate::read::{Context, ReadError};
use crate::shared::import::{Import, free_label, place};
use automata_document::text::excerpt;
use automata_document::{Document, DrawnState, label};

fn get<'a>(attributes: &'a Attributes, key: &str) -> &'a str {
    attributes.get(key).map_or("", |value| value)
}

fn is_invisible(attributes: &Attributes) -> bool {
    get(attributes, "style").contains("invis")
}

pub(crate) fn read(text: &str, context: &mut Context) -> Result<Document, ReadError> {
    let graph = syntax::parse(text)?;
    let (mut entered, mut reads) = (vec![false; graph.nodes.len()], vec![false; graph.nodes.len()]);
    let edges = || graph.edges.iter().filter(|edge| !is_invisible(&edge.attributes));
    for edge in edges() {
        entered[edge.to] = true;
        reads[edge.from] |= !["", "start"].contains(&get(&edge.attributes, "label").trim().to_lowercase().as_str());
    }
    let mut import = Import::default();
    let mut states = Vec::new();
    for (node, (id, attributes)) in graph.nodes.iter().enumerate() {
        let shape = get(attributes, "shape");
        let is_unseen = is_invisible(attributes) || ["point", "none", "plaintext", "plain"].contains(&shape);
        if is_unseen && !entered[node] && !reads[node] {
            states.push(None);
            continue;
        }
        if is_unseen {
            context.notice("unseen", &[], || {
                format!("the node {} has no outline, but has moves, and was read as a state", excerpt(id))
            });
        }
        let position = get(attributes, "pos").trim_end_matches('!').split_once(',');
        states.push(Some(
            import.builder.add_state(DrawnState {
                name: unescape(attributes.get("label").map_or(id, |label| label), id),
                at: position
                    .and_then(|(x, y)| place(x.parse::<f64>().ok()? * 1.4, y.parse::<f64>().ok()? * -1.4))
                    .filter(|_| !get(attributes, "pos").ends_with('!')),
                initial: get(attributes, "root") == "true",
                accepting: shape.starts_with("double")
                    || get(attributes, "peripheries").parse().is_ok_and(|rings: u32| rings >= 2),
                caption: unescape(get(attributes, "xlabel"), id),
                start_angle: None,
            }),
        ));
    }
    let alphabet = label::parse_alphabet(&unescape(get(&graph.attributes, "symbols"), ""));
    for edge in edges() {
        let (Some(mut from), Some(mut to)) = (states[edge.from], states[edge.to]) else {
            states[edge.to].into_iter().for_each(|state| import.state(state).initial = true);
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
            "back" => std::mem::swap(&mut from, &mut to),
            "both" => import.connect(to, words.clone(), from, None)?,
            _ => {}
        }
        import.connect(from, words, to, None)?;
    }
    import.builder.drawing.alphabet = alphabet;
    Ok(import.finish(&unescape(get(&graph.attributes, "label"), ""), context))
}

/// The text that Graphviz shows for a label.
fn unescape(label: &str, node: &str) -> String {
    let (mut text, mut rest) = (String::new(), label);
    while let Some(next) = rest.chars().next() {
        rest = &rest[next.len_utf8()..];
        if let Some(escaped) = rest.chars().next().filter(|_| next == '\\') {
            // Graphviz would show a line break, but the author of \lambda means the empty word.
            let command = ["lambda", "epsilon", "varepsilon"].into_iter().find(|command| rest.starts_with(command));
            rest = &rest[command.map_or(escaped.len_utf8(), str::len)..];
            match escaped {
                _ if command.is_some() => text.push('ε'),
                'n' | 'l' | 'r' => text.push('\n'),
                'N' => text += node,
                other => text.push(other),
            }
        } else if let Some((character, after)) = entity(rest).filter(|_| next == '&') {
            text.push(character);
            rest = after;
        } else {
            text.push(next);
        }
    }
    text
}

fn entity(text: &str) -> Option<(char, &str)> {
    let end = text.bytes().take(10).position(|byte| byte == b';')?;
    let character = match &text[..end] {
        "amp" => '&',
        "lt" => '<',
        "gt" => '>',
        "quot" => '"',
        "epsilon" => 'ε',
        "lambda" => 'λ',
        "empty" => '∅',
        name => {
            let number = name.strip_prefix('#')?;
            char::from_u32(
                number.strip_prefix('x').map_or_else(|| number.parse(), |hex| u32::from_str_radix(hex, 16)).ok()?,
            )?
        }
    };
    Some((character, &text[end + 1..]))
}
