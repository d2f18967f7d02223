//! The automaton in a TikZ picture.

use automata_document::{Document, DrawnState, Place};
use automata_messages::msg;
use automata_notation::text::{ROW_END, leveled};
use automata_vocabulary::reading::Harmless;
use rustc_hash::FxHashMap;

use super::lines::Lines;
use super::placement::{Placer, side, value};
use super::source::{BEGIN, plain, without_comments, without_switched_off};
use super::styles::Setting;
use super::syntax::LeftOver;
use super::{macros, syntax};
use crate::context::Context;
use crate::input::Input;
use crate::shared::import::Import;
use crate::shared::sketch::{Arrow, Look, Node, Sketch, declared_symbols};
use crate::{OtherKind, ReadError};

/// Our states need about this many pixels between their centres.
const ROOMY: f64 = 115.0;
const CRAMPED: f64 = 70.0;

pub(crate) fn detect(input: &Input) -> bool {
    let text = input.exact();
    text.contains(BEGIN) || text.split("\\node").skip(1).any(|after| after.trim_start().starts_with(['[', '(']))
}

pub(crate) fn read(input: &Input, context: &mut Context) -> Result<Document, ReadError> {
    let source = macros::expanded(&without_switched_off(&without_comments(input.exact())))?;
    let picture = syntax::parse(&source)?;
    let mut sketch = Sketch { alphabet: declared_symbols(input.exact(), "%"), ..Sketch::default() };
    let mut import = Import::default();
    let mut placer = Placer::new(&picture.settings);
    let mut names = FxHashMap::<&str, Vec<_>>::default();
    let is_drawn_by_all = picture.settings.iter().any(is_drawn);
    for (place, node) in picture.nodes.iter().enumerate() {
        if node.text.contains("\\nodepart") || value(&node.settings, "state with output").is_some() {
            return Err(OtherKind::Moore.on_line(node.line));
        }
        let (text, at) = (plain(node.text), placer.place(node));
        let has_outline = !is_hidden(&node.settings)
            && (is_drawn_by_all || node.settings.iter().any(is_drawn) || is_marked(&node.settings));
        if !has_outline && node.name.is_empty() {
            import.add_note(&text.replace(ROW_END, "\n"), at);
            continue;
        }
        let look = if has_outline {
            Look::Outlined
        } else if text.is_empty() {
            Look::Unseen
        } else {
            Look::Text
        };
        names.entry(node.name).or_default().push((place, sketch.nodes.len()));
        sketch.nodes.push(Node { state: state(node, text.replace(ROW_END, " "), at), look, line: Some(node.line) });
    }
    if sketch.nodes.iter().all(|node| node.look != Look::Outlined) {
        return Err(ReadError::new(if source.contains("circle") {
            msg!("reader-tikz-only-shapes")
        } else {
            msg!("reader-tikz-no-states")
        }));
    }
    let has_loose_text = !import.drawing().notes.is_empty() && sketch.alphabet.is_none();
    Lines { sketch: &mut sketch, names, has_loose_text }.add_all(picture.edges, context)?;
    for (line, left_over) in picture.left_over {
        match left_over {
            LeftOver::Source(text) => context.leave_over(line, text),
            LeftOver::OpenEdge => context.leave_over_saying(line, || msg!("reader-tikz-open-edge")),
        }
    }
    for (line, _) in (1..).zip(input.exact().lines()).filter(|(_, text)| text.trim_start().starts_with('%')) {
        context.pass(line, Harmless::Comment);
    }
    let length = |arrow: &Arrow| {
        let [from, to] = [arrow.from, arrow.to]
            .map(|end| Some(&sketch.nodes[end]).filter(|node| node.look == Look::Outlined)?.state.at);
        from.zip(to)
            .map(|([ax, ay], [bx, by])| f64::from(bx - ax).hypot(f64::from(by - ay)))
            .filter(|&length| length > 5.0)
    };
    let shortest = sketch.arrows.iter().filter_map(length).fold(f64::INFINITY, f64::min);
    sketch.scale = Some(ROOMY / shortest).filter(|_| shortest < CRAMPED);
    sketch.finish_with(import, context)
}

fn is_drawn((key, value): &Setting) -> bool {
    (key == "draw" && value != "none") || key == "circle" || key.starts_with("state")
}

/// A state without an outline still shows if it is filled.
fn is_hidden(settings: &[Setting]) -> bool {
    let outline = settings.iter().rfind(|(key, _)| key == "draw" || key == "state");
    let is_filled = value(settings, "fill").is_some_and(|colour| !["none", "white"].contains(&colour));
    let is_filled_state = is_filled && value(settings, "state").is_some();
    (outline.is_some_and(|(_, colour)| colour == "none") && !is_filled_state) || value(settings, "coordinate").is_some()
}

fn is_initial(key: &str) -> bool {
    key.starts_with("initial") && !["initial text", "initial where", "initial distance"].contains(&key)
}

fn is_accepting(key: &str) -> bool {
    let is_setting = ["accepting text", "accepting where", "accepting distance"].contains(&key);
    (key.starts_with("accepting") && !is_setting) || ["double", "double distance", "final"].contains(&key)
}

fn is_marked(settings: &[Setting]) -> bool {
    settings.iter().any(|(key, _)| is_initial(key) || is_accepting(key))
}

fn state(node: &syntax::Node, text: String, at: Option<Place>) -> DrawnState {
    let settings = &node.settings;
    let initial = settings.iter().any(|(key, _)| is_initial(key));
    let caption =
        value(settings, "label").filter(|label| label.contains("below:")).and_then(|label| label.split_once("below:"));
    let is_own_name = !text.is_empty() && leveled(&text) == node.name;
    DrawnState {
        name: if is_own_name { node.name.into() } else { text },
        at,
        initial,
        accepting: settings.iter().any(|(key, _)| is_accepting(key)),
        start_angle: side(settings, "initial").filter(|_| initial),
        caption: caption
            .map(|(_, text)| plain(text.strip_suffix("}}").map_or(text, |text| text.trim_start_matches('{'))))
            .unwrap_or_default(),
    }
}
