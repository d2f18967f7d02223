//! The automaton in a Mermaid diagram.

use automata_document::Document;
use automata_messages::{excerpt, msg};
use automata_vocabulary::reading::Harmless;

use super::chart::{Chart, unescaped};
use super::{flowchart, states};
use crate::ReadError;
use crate::context::Context;
use crate::input::{Input, Line};
use crate::shared::sketch::declared_symbols;
use crate::whereabouts::on_line;

/// Without the front matter, the settings and the comments.
fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let front_matter = text.trim_start().strip_prefix("---\n").and_then(|rest| rest.find("\n---"));
    let skipped =
        front_matter.map_or(0, |length| text[..text.len() - text.trim_start().len() + length + 5].lines().count() + 1);
    let lines = (1..).zip(text.lines()).skip(skipped).map(|(number, text)| Line { number, text: text.trim() });
    let mut closing = None;
    lines.filter(move |line| {
        let opened =
            [("%%{", "}%%"), ("accDescr {", "}")].into_iter().find(|(opening, _)| line.text.starts_with(opening));
        let end = closing.or(opened.map(|(_, closing)| closing));
        closing = end.filter(|end| !line.text.contains(end));
        end.is_none() && !line.text.is_empty() && !line.text.starts_with("%%")
    })
}

/// What follows the flowchart's keyword and direction.
fn after_flowchart(line: &str) -> Option<&str> {
    let rest = line.strip_prefix("flowchart").or_else(|| line.strip_prefix("graph"))?.trim_start();
    let rest = ["LR", "RL", "TD", "TB", "BT"].iter().find_map(|way| rest.strip_prefix(way)).unwrap_or(rest);
    (rest.is_empty() || rest.starts_with([';', ' '])).then_some(rest)
}

pub(crate) fn detect(input: &Input) -> bool {
    lines(input.exact())
        .next()
        .is_some_and(|line| line.text.starts_with("stateDiagram") || after_flowchart(line.text).is_some())
}

pub(crate) fn read(input: &Input, context: &mut Context) -> Result<Document, ReadError> {
    let text = input.with_straight_quotes();
    let mut chart = Chart::default();
    let mut lines = lines(text);
    let first = lines.next().expect("it was detected");
    if let Some(rest) = after_flowchart(first.text) {
        for Line { number, text } in [Line { text: rest, ..first }].into_iter().chain(lines) {
            chart.line = number;
            flowchart::read_line(&mut chart, number, text)?;
        }
    } else {
        while let Some(Line { number, text }) = lines.next() {
            chart.line = number;
            if !text.starts_with("note ") {
                states::read_line(&mut chart, text, context)?;
            } else if let Some((_, described)) = text.split_once(" of ").filter(|_| text.contains(':')) {
                // It says of its state what a description would.
                states::read_line(&mut chart, described, context)?;
            } else if !text.contains('"') && !lines.any(|line| line.text == "end note") {
                return Err(ReadError::at(number, msg!("reader-mermaid-open-note")));
            }
        }
    }
    chart.apply_classes();
    let Chart { mut sketch, bold, odd_shapes, .. } = chart;
    for (line, shape) in odd_shapes {
        context.assume("shape", &[], || on_line(line, msg!("reader-mermaid-odd-shape", shape = excerpt(&shape))));
    }
    for (line, _) in (1..).zip(text.lines()).filter(|(_, text)| text.trim_start().starts_with("%%")) {
        context.pass(line, Harmless::Comment);
    }
    let comments: Vec<String> =
        text.lines().filter(|line| line.trim_start().starts_with("%%")).map(unescaped).collect();
    sketch.alphabet = declared_symbols(&comments.join("\n"), "%%");
    let has_accepting = sketch.nodes.iter().any(|node| node.state.accepting) || text.contains("> [*]");
    if sketch.arrows.iter().all(|arrow| arrow.label.is_empty()) && !has_accepting && sketch.alphabet.is_none() {
        return Err(ReadError::new(msg!("reader-mermaid-no-labels")));
    }
    for node in bold.into_iter().filter(|_| !has_accepting) {
        let state = &mut sketch.nodes[node].state;
        state.accepting = true;
        context.assume("bold", &[], || msg!("reader-mermaid-bold", state = excerpt(&state.name)));
    }
    sketch.finish(context)
}
