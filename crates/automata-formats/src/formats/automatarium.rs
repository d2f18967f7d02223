//! Automatarium's projects.

use std::collections::BTreeSet;

use serde::Deserialize;

use crate::read::{Context, ReadError};
use crate::shared::import::{Import, place};
use automata_document::text::{characters, excerpt, is_empty_word};
use automata_document::{Document, DrawnState, label};

const RANGE_ORDER: &str = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Project {
    project_type: Option<String>,
    #[serde(default)]
    config: Config,
    #[serde(default)]
    meta: Meta,
    states: Vec<State>,
    transitions: Vec<Transition>,
    initial_state: Option<i64>,
    #[serde(default)]
    comments: Vec<Comment>,
    #[serde(default)]
    tests: Tests,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Config {
    r#type: Option<String>,
    state_prefix: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Meta {
    name: String,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Tests {
    single: String,
    batch: Vec<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct State {
    id: i64,
    x: Option<f64>,
    y: Option<f64>,
    #[serde(default)]
    is_final: bool,
    name: Option<String>,
    label: Option<String>,
}

#[derive(Deserialize)]
struct Transition {
    from: i64,
    to: i64,
    read: String,
}

#[derive(Deserialize)]
struct Comment {
    x: f64,
    y: f64,
    text: String,
}

pub(crate) fn read(text: &str, context: &mut Context) -> Result<Document, ReadError> {
    let project: Project = serde_json::from_str(text)?;
    match project.project_type.as_deref().or(project.config.r#type.as_deref()).unwrap_or("FSA") {
        "FSA" => {}
        "PDA" => return Err(ReadError::other_kind("a pushdown automaton")),
        "TM" => return Err(ReadError::other_kind("a Turing machine")),
        other => return Err(ReadError::other_kind(&format!("an Automatarium project of type {}", excerpt(other)))),
    }
    let mut import = Import::default();
    let prefix = project.config.state_prefix.as_deref().unwrap_or("q");
    for state in project.states {
        let drawn = DrawnState {
            name: state.name.filter(|name| !name.is_empty()).unwrap_or_else(|| format!("{prefix}{}", state.id)),
            at: state.x.zip(state.y).and_then(|(x, y)| place(x, y)),
            initial: project.initial_state == Some(state.id),
            accepting: state.is_final,
            caption: state.label.unwrap_or_default(),
            start_angle: None,
        };
        import.add_state(&state.id.to_string(), drawn).map_err(ReadError::new)?;
    }
    let reads: Vec<_> = project.transitions.iter().map(|transition| symbols(&transition.read)).collect();
    let alphabet: BTreeSet<&String> = reads.iter().flat_map(|(_, symbols)| symbols).collect();
    for (number, (transition, (negated, listed))) in project.transitions.iter().zip(&reads).enumerate() {
        let end = |id: i64| {
            import
                .number(&id.to_string())
                .map_err(|fault| ReadError::new(format!("transition {}: {fault}", number + 1)))
        };
        let (from, to) = (end(transition.from)?, end(transition.to)?);
        let words = if *negated {
            context.notice("negation", &[], || {
                let alphabet = label::print_alphabet(alphabet.iter().map(|symbol| symbol.as_str()));
                format!("transition {}: {} means any other character; the file has no alphabet, so we used those it names: {alphabet}", number + 1, excerpt(&transition.read))
            });
            alphabet.iter().filter(|symbol| !listed.contains(symbol)).map(|&symbol| vec![symbol.clone()]).collect()
        } else if listed.is_empty() {
            vec![Vec::new()]
        } else {
            listed.iter().map(|symbol| vec![symbol.clone()]).collect()
        };
        if listed.len() > 1 && listed.iter().any(|symbol| symbol == ",") {
            context.notice("comma", &[], || {
                format!(
                    "transition {}: the comma in {} is a symbol, as in Automatarium",
                    number + 1,
                    excerpt(&transition.read)
                )
            });
        }
        import.connect(from, words, to, None)?;
    }
    import.builder.drawing.alphabet = alphabet.into_iter().cloned().collect();
    project.comments.iter().for_each(|comment| import.add_note(&comment.text, place(comment.x, comment.y)));
    let tests: Vec<&str> = project
        .tests
        .batch
        .iter()
        .chain([&project.tests.single])
        .map(String::as_str)
        .filter(|word| !word.is_empty())
        .collect();
    if !tests.is_empty() {
        // They carry no expected verdict, so they cannot go into the accept and reject lists.
        let top = import.builder.drawing.states.iter().filter_map(|state| state.at).min_by_key(|at| at[1]);
        import.add_note(&format!("Test words: {}", tests.join(", ")), top.map(|[x, y]| [x, y - 130]));
    }
    Ok(import.finish(&project.meta.name, context))
}

/// Whether a `read` is negated, and the characters that it lists.
fn symbols(read: &str) -> (bool, Vec<String>) {
    let negated = read.strip_prefix('!').filter(|rest| !rest.is_empty());
    let grouped = negated.and_then(|rest| rest.strip_prefix('(')?.strip_suffix(')'));
    let listed = characters(&grouped.map_or_else(|| negated.unwrap_or(read).into(), |inside| inside.replace('&', "")));
    let (mut symbols, mut rest) = (Vec::new(), &listed[..]);
    while let [first, after @ ..] = rest {
        let range = match after {
            [low, dash, high, close, ..] if first == "[" && dash == "-" && close == "]" => RANGE_ORDER
                .find(low)
                .zip(RANGE_ORDER.find(high))
                .and_then(|(low, high)| RANGE_ORDER.get(low..=high).filter(|range| !range.is_empty())),
            _ => None,
        };
        symbols.extend(range.map_or_else(|| vec![first.clone()], characters));
        rest = &after[if range.is_some() { 4 } else { 0 }..];
    }
    (negated.is_some(), if is_empty_word(read) { Vec::new() } else { symbols })
}
