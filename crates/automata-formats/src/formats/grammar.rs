//! A regular grammar as it is typed, with or without a title above it.

use automata_document::{Content, Document};
use automata_notation::grammar::{self, Lines};
use automata_notation::text::{Dress, is_comment, is_sentence, leveled, undress};
use automata_notation::{Kind, Written};
use automata_vocabulary::reading::{Fate, Harmless};

use crate::ReadError;
use crate::context::Context;
use crate::input::{Input, TELLING_LINES};
use crate::shared::unread;

pub(crate) fn detect(input: &Input) -> bool {
    let text = input.plain();
    let end = text.match_indices('\n').nth(TELLING_LINES).map_or(text.len(), |(at, _)| at);
    let lines = Lines::of(&text[..end]).rules;
    let rules = lines.iter().filter(|line| is_rule(line)).count();
    rules > 0
        && rules * 2
            >= lines
                .iter()
                .skip_while(|line| is_title(line))
                .filter(|line| !line.starts_with('|') || line.ends_with('|'))
                .count()
}

pub(crate) fn read(input: &Input, context: &mut Context) -> Result<Document, ReadError> {
    let mut title = String::new();
    let mut text = String::new();
    let mut is_above = true;
    let whole = Lines::of(input.plain());
    let variables = whole.rules.iter().filter_map(|rule| Some(leveled(grammar::sides(rule)?.0))).collect();
    for (number, line) in (1..).zip(input.typed().lines()) {
        let plain = undress(line, Dress::Notes).text;
        let unread = Lines::of(&plain).rules;
        is_above &= unread.iter().all(|line| is_title(line));
        // A line of words stays, blank, so that an error keeps its line number.
        match unread.first().filter(|words| is_above || (is_title(words) && is_sentence(words))) {
            Some(words) if is_above && title.is_empty() => {
                title = (*words).into();
                context.pass(number, Harmless::Title);
            }
            Some(words) => unread::tell(number, words, &variables, context),
            None if is_comment(&plain) => {
                text += line;
                context.pass(number, Harmless::Comment);
            }
            None if plain.trim().is_empty() && line.trim_start().starts_with("```") => {}
            None => {
                text += line;
                context.account.settle(number, Fate::Written);
            }
        }
        text.push('\n');
    }
    let written = Written::new(Kind::Grammar, text, Vec::new());
    grammar::read(&written).map_err(|error| ReadError::new(error.located(&written.text)))?;
    Ok(Document { title, ..Document::of(Content::written(Kind::Grammar, written.text.trim())) })
}

/// A table's start row has an arrow too, but nothing or a whole cell before it.
fn is_rule(line: &str) -> bool {
    grammar::sides(line).is_some_and(|(left, _)| {
        let is_short = left.split_whitespace().all(|name| name.chars().count() <= 2) || !left.contains(' ');
        left.starts_with('<')
            || (left.starts_with(char::is_alphanumeric) && is_short && !left.contains(['\t', ',', ';', '|']))
    })
}

/// A rule whose arrow is broken is none.
fn is_title(line: &str) -> bool {
    let starts_with_variable =
        line.split_whitespace().next().is_some_and(|first| first.chars().count() == 1 && first != "A" && first != "a");
    grammar::sides(line).is_none() && !line.contains(['|', '>', '=']) && !starts_with_variable
}
