//! JFLAP 4 to 8: automata, regexes and grammars.

use roxmltree::Node;

use crate::read::{Context, ReadError, Reading};
use crate::shared::import::{Import, place};
use crate::write::JFLAP_SCALE;
use automata_document::grammar::Grammar;
use automata_document::text::{self, characters, excerpt, is_empty_set, is_empty_word};
use automata_document::{Content, Document, DrawnState, Kind, Place, PlusMeaning, Word, Written, label, limits};

pub(crate) fn read(text: &str, context: &mut Context) -> Result<Document, ReadError> {
    check_nesting(text)?;
    let xml = roxmltree::Document::parse(text)
        .map_err(|error| ReadError::new(format!("the XML is broken: {}", text::shortened(&error.to_string(), 200))))?;
    let root = xml.root_element();
    if !root.has_tag_name("structure") {
        return Err(ReadError::new(format!(
            "this XML is not from JFLAP: it starts with {}, not <structure>",
            excerpt(root.tag_name().name())
        )));
    }
    let inner = root
        .descendants()
        .filter_map(|node| node.attribute("type"))
        .find(|kind| !["editor_panel", "transition_graph"].contains(kind));
    match child_text(root, "type").map(|kind| kind.trim().to_owned()).as_deref().or(inner).unwrap_or_default() {
        "fa" => automaton(root, context),
        "fsa" => automaton_8(root, context),
        "re" | "regex" => regex(root, context),
        "grammar" => grammar(root),
        "" => Err(ReadError::new("this JFLAP file has no <type>")),
        "pda" => Err(ReadError::other_kind("a pushdown automaton")),
        "mealy" => Err(ReadError::other_kind("a Mealy machine")),
        "moore" => Err(ReadError::other_kind("a Moore machine")),
        "lsystem" => Err(ReadError::other_kind("an L-system")),
        kind if kind.contains("turing") || kind.ends_with("tm") => Err(ReadError::other_kind("a Turing machine")),
        kind => Err(ReadError::other_kind(&format!("a JFLAP file of type {}", excerpt(kind)))),
    }
}

/// The XML reader recurses, so depth is checked first.
fn check_nesting(text: &str) -> Result<(), ReadError> {
    let (mut depth, mut rest) = (0_usize, text);
    while let Some((_, tag)) = rest.split_once('<') {
        let skipped = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")]
            .into_iter()
            .find(|(opening, _)| tag.starts_with(opening));
        if let Some((_, closing)) = skipped {
            rest = tag.split_once(closing).map_or("", |(_, after)| after);
            continue;
        }
        let mut quote = None;
        let end = tag.find(|next| {
            if quote == Some(next) || (quote.is_none() && matches!(next, '"' | '\'')) {
                quote = quote.xor(Some(next));
            }
            next == '>' && quote.is_none()
        });
        let (inside, after) = tag.split_at(end.unwrap_or(tag.len()));
        depth =
            if inside.starts_with('/') { depth.saturating_sub(1) } else { depth + usize::from(!inside.ends_with('/')) };
        if depth > limits::NESTING {
            return Err(ReadError::new(format!("the XML is nested past the limit of {} levels", limits::NESTING)));
        }
        rest = after;
    }
    Ok(())
}

fn all<'a>(node: Node<'a, 'a>, tag: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.descendants().filter(move |inner| inner.has_tag_name(tag))
}

fn child<'a>(node: Node<'a, 'a>, tag: &str) -> Option<Node<'a, 'a>> {
    node.children().find(|inner| inner.has_tag_name(tag))
}

fn content(node: Node) -> String {
    node.children().filter(Node::is_text).filter_map(|inner| inner.text()).collect()
}

fn child_text(node: Node, tag: &str) -> Option<String> {
    child(node, tag).map(content)
}

fn line(node: Node) -> usize {
    node.document().text_pos_at(node.range().start).row as usize
}

fn fault<'a>(node: Node<'a, 'a>) -> impl Fn(String) -> ReadError {
    move |message| ReadError::at(line(node), message)
}

fn required(node: Node, tag: &str) -> Result<String, ReadError> {
    let text = child_text(node, tag)
        .ok_or_else(|| fault(node)(format!("this <{}> has no <{tag}>", node.tag_name().name())))?;
    Ok(text.trim().into())
}

fn point(node: Node, x: &str, y: &str) -> Option<Place> {
    let node = child(node, "point").unwrap_or(node);
    place(child_text(node, x)?.trim().parse().ok()?, child_text(node, y)?.trim().parse().ok()?)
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

fn automaton(root: Node, context: &mut Context) -> Result<Document, ReadError> {
    let mut import = Import::default();
    if let Some(block) = all(root, "block").next() {
        return Err(fault(block)("building blocks belong to Turing machines, not to finite automata".into()));
    }
    for node in all(root, "state") {
        let id = node.attribute("id").ok_or_else(|| fault(node)("this <state> has no id".into()))?.trim();
        let state = DrawnState {
            name: node.attribute("name").map_or_else(|| format!("q{id}"), String::from),
            at: point(node, "x", "y"),
            initial: child(node, "initial").is_some(),
            accepting: child(node, "final").is_some(),
            caption: child_text(node, "label").unwrap_or_default(),
            start_angle: None,
        };
        import.add_state(id, state).map_err(fault(node))?;
    }
    if import.builder.drawing.states.iter().filter(|state| state.initial).count() > 1 {
        context.notice("starts", &[], || {
            "several states are initial; all are kept, where JFLAP would keep only the last".into()
        });
    }
    for node in all(root, "transition") {
        let from = import.number(&required(node, "from")?).map_err(fault(node))?;
        let to = import.number(&required(node, "to")?).map_err(fault(node))?;
        if child(node, "read").is_none() {
            context.notice("no read", &[], || {
                format!("line {}: this transition has no <read>, and was taken as an ε-move", line(node))
            });
        }
        let words = words(&child_text(node, "read").unwrap_or_default(), node, context);
        let bend = bend(&mut import, from, to, point(node, "controlx", "controly"));
        import.connect(from, words, to, bend)?;
    }
    // Our own files say in a comment which symbols no transition reads.
    let declared = root
        .descendants()
        .filter(Node::is_comment)
        .find_map(|node| node.text()?.strip_prefix(crate::write::JFLAP_ALPHABET));
    let codes = declared
        .unwrap_or_default()
        .split_whitespace()
        .filter_map(|code| char::from_u32(u32::from_str_radix(code.strip_prefix("U+")?, 16).ok()?));
    import.builder.drawing.alphabet.extend(codes.map(String::from));
    Ok(finish(import, root, context))
}

fn finish(mut import: Import, root: Node, context: &mut Context) -> Document {
    for note in all(root, "note") {
        import.add_note(
            &child_text(note, "text").or_else(|| child_text(note, "value")).unwrap_or_default(),
            point(note, "x", "y"),
        );
    }
    import.scale(JFLAP_SCALE);
    import.finish("", context)
}

fn automaton_8(root: Node, context: &mut Context) -> Result<Document, ReadError> {
    let mut import = Import::default();
    let section = |kind: &'static str, tag: &'static str| {
        root.descendants().filter(move |node| node.attribute("type") == Some(kind)).flat_map(move |node| all(node, tag))
    };
    for node in section("state_set", "state") {
        let state = DrawnState { name: required(node, "name")?, ..DrawnState::default() };
        import.add_state(&required(node, "id")?, state).map_err(fault(node))?;
    }
    let state = |import: &Import, node: Node| import.number(&required(node, "id")?).map_err(fault(node));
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
    let mut controls = rustc_hash::FxHashMap::default();
    for node in all(root, "control_point") {
        controls.insert(
            (import.number(&required(node, "from")?), import.number(&required(node, "to")?)),
            point(node, "x", "y"),
        );
    }
    for node in all(root, "fsa_trans") {
        let end = |tag| {
            state(&import, child(node, tag).ok_or_else(|| fault(node)(format!("this transition has no <{tag}>")))?)
        };
        let (from, to) = (end("from")?, end("to")?);
        let control = controls.get(&(Ok(from), Ok(to))).copied().flatten();
        // JFLAP 8 stores a control point for every edge, so a slight bend is its own and not the author's.
        let bend = bend(&mut import, from, to, control).filter(|bend| from != to && bend.abs() > 15);
        import.connect(from, words(&child_text(node, "input").unwrap_or_default(), node, context), to, bend)?;
    }
    import.builder.drawing.alphabet = section("input_alph", "symbol")
        .flat_map(|node| characters(&content(node)))
        .filter(|name| !is_empty_word(name))
        .collect();
    Ok(finish(import, root, context))
}

/// What a `<read>` means.
fn words(read: &str, node: Node, context: &mut Context) -> Vec<Word> {
    let mut notice = |topic, offers: &[Reading], what: &str| {
        context.notice(topic, offers, || format!("line {}: {} {what}", line(node), excerpt(read)))
    };
    if is_empty_word(read) {
        notice("typed ε", &[], "was read as the empty word; JFLAP takes it for an ordinary symbol");
        return vec![Vec::new()];
    }
    if read.len() > 1 && read.contains('[') {
        let symbols = label::symbol_list(read).filter(|_| read.contains('-'));
        if symbols.is_none() {
            notice("bracket", &[], "has a bracket but is no range, and was read as plain characters");
        } else if read.chars().count() != 5 {
            notice("class", &[], "was read as any one of those characters; JFLAP misreads it");
        }
        return symbols.map_or_else(
            || vec![characters(read)],
            |symbols| symbols.into_iter().map(|symbol| vec![symbol]).collect(),
        );
    }
    if read.len() > 1 && read.contains(',') {
        if context.prefers(Reading::CommaLists) {
            return label::parse(read, &[]);
        }
        context.notice("comma", &[Reading::CommaLists], || {
            format!(
                "line {}: {} was read as JFLAP reads it, as one word with a comma in it, though a list may be meant",
                line(node),
                excerpt(read)
            )
        });
    } else if label::symbol_list(read).is_some() {
        if context.prefers(Reading::CommaLists) {
            return label::parse(read, &[]);
        }
        context.notice("dash", &[Reading::CommaLists], || {
            format!(
                "line {}: {} was read as JFLAP reads it, as one word, though a range may be meant",
                line(node),
                excerpt(read)
            )
        });
    }
    vec![characters(read)]
}

fn regex(root: Node, context: &mut Context) -> Result<Document, ReadError> {
    let node = all(root, "expression")
        .chain(all(root, "exp"))
        .next()
        .ok_or_else(|| ReadError::new("this JFLAP regex has no <expression>"))?;
    let mut text = String::new();
    for symbol in characters(content(node).trim()) {
        match symbol.as_str() {
            "+" | "*" | "(" | ")" => text += &symbol,
            "!" => text.push('ε'),
            "|" => {
                context.notice("bar", &[], || {
                    format!("line {}: | was read as union; JFLAP takes it for an ordinary symbol", line(node))
                });
                text.push('+');
            }
            other if is_empty_word(other) || is_empty_set(other) => text += other,
            other if other.chars().all(|next| next.is_ascii_alphanumeric()) => text += other,
            // A regex of one symbol prints with whatever escape it needs.
            other => {
                text += &format!("\\{other}")
                    .parse::<automata_core::Regex>()
                    .map_or_else(|_| other.into(), |regex| regex.to_string())
            }
        }
    }
    let plus = text.contains('+').then_some(PlusMeaning::Union);
    Ok(Document::of(Content::Written(Written { kind: Kind::Regex, text, alphabet: Vec::new(), plus })))
}

fn grammar(root: Node) -> Result<Document, ReadError> {
    let start = root
        .descendants()
        .find(|node| node.attribute("type") == Some("start_var"))
        .and_then(|node| child_text(node, "value"));
    let mut rules = Vec::new();
    for node in all(root, "production") {
        let side =
            |tags: [&str; 2]| characters(tags.iter().find_map(|tag| child_text(node, tag)).unwrap_or_default().trim());
        let (left, right) = (side(["left", "lhs"]), side(["right", "rhs"]));
        let is_variable = |symbol: &String| symbol.starts_with(char::is_uppercase) && !is_empty_word(symbol);
        if !matches!(&left[..], [only] if is_variable(only)) {
            let rule = excerpt(&format!("{} → {}", left.concat(), right.concat()));
            return Err(fault(node)(format!(
                "{rule} has no lone variable on its left, so this is an unrestricted grammar, not a regular one"
            )));
        }
        let spelled = right.iter().map(|symbol| {
            if symbol.chars().all(char::is_alphanumeric) { symbol.clone() } else { text::quote(symbol, '"') }
        });
        let right = if right.is_empty() { "ε".into() } else { spelled.collect::<Vec<_>>().join(" ") };
        rules.push((node, left.concat(), right));
    }
    if let Some(start) = start.filter(|start| !start.is_empty()) {
        let others: Vec<_> = rules.extract_if(.., |(_, left, _)| *left != start).collect();
        rules.extend(others);
        if rules.first().is_none_or(|(_, left, _)| *left != start) {
            rules.insert(0, (root, start, "∅".into()));
        }
    }
    let text = rules.iter().map(|(_, left, right)| format!("{left} → {right}")).collect::<Vec<_>>().join("\n");
    Grammar::parse(&text).map_err(|error| match rules.get(text[..error.span.start].matches('\n').count()) {
        Some((node, left, right)) => fault(*node)(format!("{}: {error}", excerpt(&format!("{left} → {right}")))),
        None => ReadError::new("this grammar has no rule"),
    })?;
    Ok(Document::of(Content::written(Kind::Grammar, text)))
}
