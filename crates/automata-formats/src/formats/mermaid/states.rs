//! A state diagram's statements.

use automata_document::DrawnState;
use automata_messages::{excerpt, msg};
use automata_vocabulary::reading::Reading;

use super::chart::{Chart, shown};
use crate::ReadError;
use crate::context::Context;
use crate::shared::marks::Marks;
use crate::shared::sketch::Node;
use crate::whereabouts::on_line;

pub(super) fn read_line<'a>(chart: &mut Chart<'a>, text: &'a str, context: &mut Context) -> Result<(), ReadError> {
    let line = chart.line;
    let text = text.split(" %%").next().unwrap_or(text);
    if chart.take_styling(text) {
        return Ok(());
    }
    if let Some(declared) = text.strip_prefix("state ") {
        if declared.ends_with('{') || declared.contains("<<") {
            return Err(ReadError::at(line, msg!("reader-mermaid-composite")));
        }
        let (name, id) = declared.rsplit_once(" as ").unwrap_or((declared, declared));
        let number = chart.node(id);
        chart.sketch.nodes[number].state.name = shown(name);
        return Ok(());
    }
    // The colons before a class are not the one before the label.
    let colon = text
        .match_indices(':')
        .map(|(at, _)| at)
        .find(|&at| !text[at..].starts_with("::") && !text[..at].ends_with(':'));
    let (ids, label) = colon.map_or((text, String::new()), |at| (&text[..at], shown(&text[at + 1..])));
    let is_id = |id: &str| !id.trim().is_empty() && !id.trim().contains([' ', '>', '|']);
    match ids.split_once("-->") {
        Some((from, to)) if is_id(from) && is_id(to) => {
            let label = if ids.contains("[*]") && is_caption(&label, line, context) { String::new() } else { label };
            let (from, to) = (end(chart, from, "start", &label), end(chart, to, "end", &label));
            chart.connect(from, to, label, false)
        }
        None if is_id(ids) => {
            let number = chart.node(ids);
            let state = &mut chart.sketch.nodes[number].state;
            let (marks, rest) = Marks::split(&label);
            marks.with(Marks::of_words(rest).unwrap_or_default()).put_on(state);
            if rest != state.name {
                state.caption = rest.into();
            }
            Ok(())
        }
        _ => Err(ReadError::at(line, msg!("reader-mermaid-not-state-diagram", text = excerpt(text)))),
    }
}

/// Whether the label of an arrow at `[*]` is a word such as "accept". One letter is a symbol, even F or S.
fn is_caption(label: &str, line: usize, context: &mut Context) -> bool {
    let is_known = label.len() > 1 && Marks::of_words(label).is_some();
    let is_word = label.split([' ', ',']).any(|word| word.chars().count() > 2 && word.chars().all(char::is_alphabetic));
    let is_assumed = is_word && !is_known && !context.prefers(Reading::WholeLabels);
    if is_assumed {
        context.assume("caption", &[Reading::WholeLabels], || {
            on_line(line, msg!("reader-mermaid-caption", label = excerpt(label)))
        });
    }
    is_known || is_assumed
}

/// `[*]` only marks the state beside it, unless a symbol is read on the way.
fn end<'a>(chart: &mut Chart<'a>, id: &'a str, name: &'static str, label: &str) -> usize {
    if id.trim() != "[*]" {
        return chart.node(id);
    }
    if label.is_empty() {
        chart.sketch.nodes.push(Node::unseen());
        return chart.sketch.nodes.len() - 1;
    }
    let number = chart.node(if name == "start" { "[*] start" } else { "[*] end" });
    chart.sketch.nodes[number].state =
        DrawnState { name: name.into(), initial: name == "start", accepting: name == "end", ..DrawnState::default() };
    number
}
