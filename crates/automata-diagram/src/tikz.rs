//! A picture for TikZ's `automata` library, written as a person would write it.

use std::fmt::Write;

use crate::svg::{FILLS, class_tag};
use crate::type_metrics::clipped;
use crate::{Curve, EdgeShape, Point, Scene, StateShape, latex, letters};

/// Without `babel`, Spanish and other languages that make `>` a shorthand break the arrows.
pub const LIBRARIES: &str = r"\usetikzlibrary{automata, arrows.meta, babel}";
/// The size that the layout has left room for. TikZ would let a loop grow with its state.
const LOOPS: &str = "every loop/.append style={distance=7mm}";
pub const PIXELS_PER_CM: f64 = 58.0;
/// A wider snippet is scaled down to the line of LaTeX's `article`.
const TEXT_CM: f64 = 12.0;
/// TeX's arithmetic overflows not far past this.
const WIDEST_CM: f64 = 250.0;

fn decimal(value: f64) -> String {
    // Adding 0 turns -0 into 0.
    ((value * 100.0).round() / 100.0 + 0.0).to_string()
}

/// Above, below, left or right, if an angle is within `slack` degrees of one.
fn side(degrees: f64, slack: f64) -> Option<&'static str> {
    let quarters = (degrees / 90.0).round();
    ((degrees - quarters * 90.0).abs() <= slack)
        .then(|| ["right", "below", "left", "above"][(quarters as i64).rem_euclid(4) as usize])
}

/// The states' own names where TikZ can take them all, and else s0, s1, ….
fn node_names(states: &[StateShape]) -> Vec<String> {
    let own: Vec<String> = states.iter().map(|state| state.name.replace('_', "")).collect();
    let is_fit = |name: &String| {
        name.starts_with(|first: char| first.is_ascii_alphabetic())
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric())
    };
    let are_distinct = own.iter().collect::<rustc_hash::FxHashSet<_>>().len() == own.len();
    if are_distinct && own.iter().all(is_fit) {
        own
    } else {
        (0..states.len()).map(|number| format!("s{number}")).collect()
    }
}

/// TikZ scales a node with the picture, but not its rounded corners.
fn state_options(state: &StateShape, class: Option<usize>, shrinking: f64) -> String {
    let mut options = vec!["state".to_owned()];
    match state.start.and_then(|degrees| side(degrees, 45.0)) {
        Some("left") => options.push("initial".into()),
        Some(side) => options.push(format!("initial {side}")),
        None => {}
    }
    if state.accepting {
        options.push("accepting".into());
    }
    if state.reach > 0.0 {
        options.push(format!("rectangle, rounded corners={}mm, inner xsep=2.5mm", decimal(4.0 * shrinking)));
    }
    if let Some(tag) = class.and_then(class_tag) {
        options.push(format!("label={{[font=\\tiny]above right:{tag}}}"));
    }
    if let Some(fill) = class.and_then(|class| FILLS.get(class)) {
        let [_, red, green, blue] = u32::from_str_radix(fill, 16).unwrap_or_default().to_be_bytes();
        options.push(format!("fill={{rgb,255:red,{red};green,{green};blue,{blue}}}"));
    }
    if !state.caption.is_empty() {
        let caption = latex::prose(&clipped(&state.caption));
        options.push(format!("label={{[font=\\footnotesize]below:{{{caption}}}}}"));
    }
    options.join(", ")
}

fn edge_options(edge: &EdgeShape) -> String {
    match edge.curve {
        _ if edge.is_loop() => match side(edge.bend, 10.0) {
            Some(side) => format!("[loop {side}]"),
            None => {
                format!("[loop, out={}, in={}]", (20.0 - edge.bend).round(), (-20.0 - edge.bend).round())
            }
        },
        Curve::Line { .. } => String::new(),
        Curve::Arc { radius, .. } => {
            let angle = (1.0 - edge.bend.abs() / radius).clamp(-1.0, 1.0).acos();
            // TikZ's curve is flatter than a circle's arc unless it is loosened.
            let looseness = 0.85 / (angle / 2.0).cos().powi(2).max(0.1);
            let looseness =
                if looseness > 1.05 { format!(", looseness={}", decimal(looseness)) } else { String::new() };
            format!(
                "[bend {}={}{looseness}]",
                if edge.bend > 0.0 { "left" } else { "right" },
                angle.to_degrees().round()
            )
        }
    }
}

fn label_options(edge: &EdgeShape) -> String {
    let (share, on_left) = edge.label_spot;
    let mut options = Vec::new();
    if !on_left {
        options.push("swap".to_owned());
    }
    if share != 0.5 && edge.is_loop() {
        // `loop above` and its like would keep the label on their own side.
        options.push("auto".into());
    }
    if share != 0.5 {
        options.push(format!("pos={}", decimal(share)));
    }
    if options.is_empty() { String::new() } else { format!("[{}]", options.join(", ")) }
}

/// A `tikzpicture` at full size. `classes` colours the states that it has an entry for. `comment` is one line.
pub fn picture(scene: &Scene, classes: &[Option<usize>], comment: Option<String>) -> String {
    picture_within(WIDEST_CM, scene, classes, comment)
}

fn picture_within(centimetres: f64, scene: &Scene, classes: &[Option<usize>], comment: Option<String>) -> String {
    let size = scene.bounds().unwrap_or_default().size();
    let scale = PIXELS_PER_CM.max(size.x.max(size.y) / WIDEST_CM);
    let origin = scene
        .states
        .iter()
        .find(|state| state.start.is_some())
        .or(scene.states.first())
        .map_or(Point::default(), |state| state.center);
    let at = |point: Point| {
        format!("({}, {})", decimal((point.x - origin.x) / scale), decimal((origin.y - point.y) / scale))
    };
    let names = node_names(&scene.states);
    let shrinking = (centimetres * scale / size.x).clamp(0.05, 1.0);
    let shrunk =
        if shrinking < 1.0 { format!(", scale={}, transform shape", decimal(shrinking)) } else { String::new() };
    let mut text =
        format!("\\begin{{tikzpicture}}[>={{Stealth}}, auto, semithick, initial text={{}}, {LOOPS}{shrunk}]\n");
    if let Some(comment) = comment {
        _ = writeln!(text, "  % {comment}");
    }
    for (index, (state, name)) in scene.states.iter().zip(&names).enumerate() {
        let options = state_options(state, classes.get(index).copied().flatten(), shrinking);
        let label = if state.name.is_empty() { String::new() } else { format!("${}$", latex::name(&state.name)) };
        _ = writeln!(text, "  \\node[{options}] ({name}) at {} {{{label}}};", at(state.center));
    }
    if !scene.edges.is_empty() {
        text += "  \\path[->]";
        for edge in &scene.edges {
            let spot = label_options(edge);
            let target = &names[edge.to];
            _ = write!(
                text,
                "\n    ({}) edge{} node{spot} {{${}$}} ({target})",
                names[edge.from],
                edge_options(edge),
                latex::math(&edge.label)
            );
        }
        text += ";\n";
    }
    for note in &scene.notes {
        let lines: Vec<String> = note.lines.iter().map(|line| format!("\\mbox{{{}}}", latex::prose(line))).collect();
        _ = writeln!(
            text,
            "  \\node[anchor=north west, align=left, font=\\small] at {} {{{}}};",
            at(note.bounds.min),
            lines.join("\\\\")
        );
    }
    text + "\\end{tikzpicture}\n"
}

/// A picture with the lines that it needs in a preamble, as comments.
pub fn snippet(scene: &Scene, comment: Option<String>) -> String {
    let picture = picture_within(TEXT_CM, scene, &[], comment);
    let letters = letters::definitions(&picture);
    // The group keeps the definitions from the rest of the reader's document.
    let body = if letters.is_empty() { picture } else { format!("\\begingroup\n{letters}{picture}\\endgroup\n") };
    format!("% In the preamble:\n%   \\usepackage{{tikz}}\n%   {LIBRARIES}\n{body}")
}
