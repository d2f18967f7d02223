//! FSM Designer's saved JSON.

use automata_document::text::excerpt;
use automata_document::{Document, DrawnState};
use serde::Deserialize;

use crate::ReadError;
use crate::input::Input;
use crate::notice::Context;
use crate::shared::import::{Import, free_label, place};

const GREEK: [&str; 25] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu", "xi",
    "omicron", "pi", "rho", "varsigma", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
];

#[derive(Deserialize)]
struct File {
    nodes: Vec<Node>,
    links: Vec<Link>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Node {
    x: f64,
    y: f64,
    #[serde(default)]
    text: String,
    #[serde(default)]
    is_accept_state: bool,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Link {
    r#type: String,
    text: String,
    node: Option<usize>,
    node_a: Option<usize>,
    node_b: Option<usize>,
    perpendicular_part: Option<f64>,
    anchor_angle: Option<f64>,
    delta_x: Option<f64>,
    delta_y: Option<f64>,
}

pub(crate) fn detect(input: &Input) -> bool {
    input.has_json_key("nodes")
}

pub(crate) fn read(input: &Input, context: &mut Context) -> Result<Document, ReadError> {
    let text = input.with_straight_quotes();
    let file: File = serde_json::from_str(text)?;
    let mut import = Import::default();
    for node in &file.nodes {
        let name = with_greek(&node.text);
        import.add_numbered_state(DrawnState {
            name,
            at: place(node.x, node.y),
            accepting: node.is_accept_state,
            ..DrawnState::default()
        });
    }
    for (number, link) in (1..).zip(&file.links) {
        let node = |index: Option<usize>| {
            index
                .filter(|&index| index < file.nodes.len())
                .ok_or_else(|| ReadError::new(format!("link {number} names a node that is not there")))
        };
        let degrees = |radians: f64| (radians.to_degrees() % 360.0).round() as i32;
        let (from, to, bend) = match link.r#type.as_str() {
            "Link" => (
                node(link.node_a)?,
                node(link.node_b)?,
                link.perpendicular_part.and_then(|part| place(-part, 0.0)).map(|[bend, _]| bend),
            ),
            "SelfLink" => (node(link.node)?, node(link.node)?, link.anchor_angle.map(degrees)),
            "StartLink" => {
                let state = import.state(node(link.node)?);
                state.initial = true;
                state.start_angle = link.delta_y.zip(link.delta_x).map(|(y, x)| degrees(y.atan2(x)));
                if !link.text.is_empty() && !link.text.eq_ignore_ascii_case("start") {
                    state.caption = with_greek(&link.text);
                }
                continue;
            }
            other => return Err(ReadError::new(format!("link {number} has the unknown type {}", excerpt(other)))),
        };
        if link.text.is_empty() {
            context.notice("no label", &[], || format!("link {number} has no label, and was read as an ε-move"));
        }
        let words = free_label(&with_greek(&link.text), &[], || format!("link {number}"), context);
        import.connect(from, words, to, bend.filter(|&bend| from == to || bend != 0))?;
    }
    Ok(import.finish("", context))
}

/// A text with letters in place of FSM Designer's `\alpha` and `\Alpha`.
fn with_greek(text: &str) -> String {
    let mut text = text.to_owned();
    if text.contains('\\') {
        for (name, letter) in GREEK.iter().zip('α'..='ω') {
            let capitalized = name[..1].to_uppercase() + &name[1..];
            text = text.replace(&format!("\\{name}"), &letter.to_string());
            text = text.replace(&format!("\\{capitalized}"), &letter.to_uppercase().to_string());
        }
    }
    text
}
