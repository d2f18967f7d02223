//! A regular grammar as it is typed, with or without a title above it.

use automata_document::grammar::{self, Grammar};
use automata_document::{Content, Document, Kind};

use crate::ReadError;
use crate::input::Input;
use crate::notice::Context;

pub(crate) fn detect(input: &Input) -> bool {
    content_lines(input).take(2).any(is_rule)
}

pub(crate) fn read(input: &Input, context: &mut Context) -> Result<Document, ReadError> {
    let title = content_lines(input).next().filter(|line| !is_rule(line)).unwrap_or_default();
    // The title's line stays, blank, so that an error keeps its line number.
    let rules = input.typed().replacen(title, "", 1);
    let grammar = Grammar::parse(&rules).map_err(|error| ReadError::new(error.located(&rules)))?;
    let doubts = grammar.doubts();
    if !doubts.is_empty() {
        context.notice("doubt", &[], || doubts.join("; "));
    }
    Ok(Document { title: title.trim().into(), ..Document::of(Content::written(Kind::Grammar, rules.trim())) })
}

fn content_lines<'a>(input: &'a Input) -> impl Iterator<Item = &'a str> {
    input.typed_lines().filter(|line| !grammar::is_comment(line) && grammar::preamble(line).is_none())
}

/// A table's start row has an arrow too, but nothing or a whole cell before it.
fn is_rule(line: &str) -> bool {
    grammar::sides(grammar::unnumbered(line)).is_some_and(|(left, _)| {
        left.starts_with(|first: char| first.is_alphanumeric() || first == '<') && !left.contains(['\t', ',', ';', '|'])
    })
}
