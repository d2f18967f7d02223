//! JFLAP's finite automata.

use automata_document::{Document, DrawnState, Place};
use automata_messages::{excerpt, msg};
use automata_notation::text::{characters, is_empty_word};
use automata_notation::{Word, label};
use automata_vocabulary::reading::{Drawn, Reading, Role};
use roxmltree::Node;
use rustc_hash::FxHashMap;

use super::conventions::{SCALE, UNUSED_SYMBOLS};
use super::xml::{all, child, child_text, content, fault, line, point, required, required_child};
use crate::ReadError;
use crate::context::Context;
use crate::shared::import::Import;
use crate::whereabouts::on_line;
use automata_document::limits;

/// Versions 4 to 7.
pub(super) fn version_7(root: Node, context: &mut Context) -> Result<Document, ReadError> {
    let mut import = Import::default();
    if let Some(block) = all(root, "block").next() {
        return Err(fault(block, msg!("reader-jflap-blocks")));
    }
    for node in all(root, "state") {
        let id = node.attribute("id").ok_or_else(|| fault(node, msg!("reader-jflap-no-id")))?.trim();
        let state = DrawnState {
            name: node.attribute("name").map_or_else(|| format!("q{id}"), String::from),
            at: point(node, "x", "y"),
            initial: child(node, "initial").is_some(),
            accepting: child(node, "final").is_some(),
            caption: child_text(node, "label").unwrap_or_default(),
            start_angle: None,
        };
        let number = import.add_state(id, state).map_err(|error| fault(node, error.message()))?;
        trace(node, Drawn::State(number), context);
    }
    if import.drawing().states.iter().filter(|state| state.initial).count() > 1 {
        context.notice("starts", &[], || msg!("reader-jflap-several-starts"));
    }
    for node in all(root, "transition") {
        let from = import.number(&required(node, "from")?).map_err(|error| fault(node, error.message()))?;
        let to = import.number(&required(node, "to")?).map_err(|error| fault(node, error.message()))?;
        if child(node, "read").is_none() {
            context.notice("no-read", &[], || on_line(line(node), msg!("reader-jflap-no-read")));
        }
        let words = words(&child_text(node, "read").unwrap_or_default(), node, context);
        let bend = bend(&mut import, from, to, point(node, "controlx", "controly"));
        trace(node, Drawn::Edge(from, to), context);
        import.connect(from, words, to, bend)?;
    }
    import.declare(unused_symbols(root));
    Ok(finish(import, root, context))
}

fn unused_symbols(root: Node) -> Vec<String> {
    let mut comments = root.descendants().filter(Node::is_comment).filter_map(|node| node.text());
    let codes = comments.find_map(|comment| comment.strip_prefix(UNUSED_SYMBOLS)).unwrap_or_default();
    let symbol = |code: &str| char::from_u32(u32::from_str_radix(code.strip_prefix("U+")?, 16).ok()?);
    codes.split_whitespace().filter_map(symbol).map(String::from).collect()
}

pub(super) fn version_8(root: Node, context: &mut Context) -> Result<Document, ReadError> {
    let mut import = Import::default();
    let section = |kind: &'static str, tag: &'static str| {
        root.descendants().filter(move |node| node.attribute("type") == Some(kind)).flat_map(move |node| all(node, tag))
    };
    for node in section("state_set", "state") {
        let state = DrawnState { name: required(node, "name")?, ..DrawnState::default() };
        import.add_state(&required(node, "id")?, state).map_err(|error| fault(node, error.message()))?;
    }
    let state = |import: &Import, node: Node| {
        import.number(&required(node, "id")?).map_err(|error| fault(node, error.message()))
    };
    for node in section("start_state", "state").filter(|node| child(*node, "id").is_some()) {
        let number = state(&import, node)?;
        import.state(number).initial = true;
    }
    for node in section("final_states", "state") {
        let number = state(&import, node)?;
        import.state(number).accepting = true;
    }
    for node in all(root, "state_point").chain(all(root, "state_label")) {
        match import.number(&required(node, "state").unwrap_or_default()) {
            Ok(number) if node.has_tag_name("state_point") => import.state(number).at = point(node, "x", "y"),
            Ok(number) => import.state(number).caption = all(node, "value").map(content).collect(),
            Err(_) => {}
        }
    }
    let mut controls = FxHashMap::default();
    for node in all(root, "control_point") {
        let ends = (import.number(&required(node, "from")?), import.number(&required(node, "to")?));
        if let (Ok(from), Ok(to)) = ends {
            controls.insert((from, to), point(node, "x", "y"));
        }
    }
    for node in all(root, "fsa_trans") {
        let end = |tag| state(&import, required_child(node, tag)?);
        let (from, to) = (end("from")?, end("to")?);
        let control = controls.get(&(from, to)).copied().flatten();
        // JFLAP 8 stores a control point for every edge, so a slight bend is its own and not the author's.
        let bend = bend(&mut import, from, to, control).filter(|bend| from != to && bend.abs() > 15);
        import.connect(from, words(&child_text(node, "input").unwrap_or_default(), node, context), to, bend)?;
    }
    let declared = section("input_alph", "symbol").flat_map(|node| characters(&content(node)));
    import.declare(declared.filter(|name| !is_empty_word(name)));
    Ok(finish(import, root, context))
}

fn finish(mut import: Import, root: Node, context: &mut Context) -> Document {
    for note in all(root, "note") {
        let text = child_text(note, "text").or_else(|| child_text(note, "value"));
        import.add_note(&text.unwrap_or_default(), point(note, "x", "y"));
    }
    import.scale(SCALE);
    import.finish("", context)
}

/// Our bend for JFLAP's control point, whose curve passes half way to it.
fn bend(import: &mut Import, from: usize, to: usize, control: Option<Place>) -> Option<i32> {
    let [[ax, ay], [bx, by], [cx, cy]] =
        [import.state(from).at?, import.state(to).at?, control?].map(|at| at.map(f64::from));
    let bend = if from == to {
        (cy - ay).atan2(cx - ax).to_degrees()
    } else {
        ((cx - ax) * (by - ay) - (cy - ay) * (bx - ax)) / (bx - ax).hypot(by - ay) / 2.0
    };
    Some(bend.round() as i32).filter(|&bend| from == to || bend.abs() > 2)
}

/// Finding the line takes a pass over the file, so it is done only where the user may be shown the text.
fn trace(node: Node, drawn: Drawn, context: &mut Context) {
    if context.can_ask && node.document().input_text().len() <= limits::REVIEWED_BYTES {
        let role = if let Drawn::State(_) = drawn { Role::States } else { Role::Transitions };
        let length = node.document().input_text()[node.range()].lines().count();
        (line(node)..).take(length).for_each(|line| context.drew(line, role, drawn));
    }
}

/// What a `<read>` means.
fn words(read: &str, node: Node, context: &mut Context) -> Vec<Word> {
    // Finding the line takes a pass over the file, so it is done only for a notice that is worded.
    if is_empty_word(read) {
        context.notice("typed-ε", &[], || on_line(line(node), msg!("reader-jflap-empty-word", label = excerpt(read))));
        return vec![Vec::new()];
    }
    if let ['[', low, '-', high, ']'] = read.chars().take(6).collect::<Vec<_>>()[..]
        && low == high
    {
        return vec![vec![low.into()]];
    }
    if read.len() > 1 && read.contains('[') {
        if read.contains('-')
            && let Some(symbols) = label::symbol_list(read)
        {
            // JFLAP knows only the form [a-z].
            if read.chars().count() != 5 {
                context.notice("class", &[], || on_line(line(node), msg!("reader-jflap-class", label = excerpt(read))));
            }
            return symbols.into_iter().map(|symbol| vec![symbol]).collect();
        }
        context.notice("bracket", &[], || on_line(line(node), msg!("reader-jflap-bracket", label = excerpt(read))));
        return vec![characters(read)];
    }
    let may_be_list = read.len() > 1 && read.contains(',');
    let may_be_range = label::symbol_list(read).is_some();
    if (may_be_list || may_be_range) && context.prefers(Reading::CommaLists) {
        return label::parse(read, &[]);
    }
    if may_be_list {
        context.notice("comma", &[Reading::CommaLists], || {
            on_line(line(node), msg!("reader-jflap-comma", label = excerpt(read)))
        });
    } else if may_be_range {
        context.notice("dash", &[Reading::CommaLists], || {
            on_line(line(node), msg!("reader-jflap-dash", label = excerpt(read)))
        });
    }
    vec![characters(read)]
}
