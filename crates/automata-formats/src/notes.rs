//! Reads notes and notebooks, each passage as a text of its own.

use std::ops::Range;

use automata_document::{Document, limits};
use automata_messages::msg;
use automata_notation::Kind;
use automata_vocabulary::reading::Harmless;

use crate::account::Account;
use crate::context::Context;
use crate::formats::record;
use crate::formats::tikz::{self, Surroundings};
use crate::input::{Input, in_place};
use crate::passages::Passages;
use crate::shared::several::Several;
use crate::source::Source;
use crate::{ReadError, unclaimed};

/// What is cut into passages.
#[derive(Clone, Copy)]
pub(crate) enum Cut {
    Notes,
    Notebook,
}

/// Gives none if no reader claims the passage.
type ReadPassage = fn(&Input, &Context) -> Option<(Result<Source, ReadError>, Account)>;

pub(crate) fn read(input: &Input, cut: Cut, context: &mut Context, read: ReadPassage) -> Result<Source, ReadError> {
    let mut several = Several::default();
    match cut {
        Cut::Notes => {
            add_passages(&Input::new(&tikz::without_switched_off(input.exact())), &mut several, context, read)?
        }
        Cut::Notebook => {
            let record::Cells { code, notes } = record::cells(input)?;
            let program = Input::passage(&code);
            if record::detect_program(&program) {
                let mut own = context.fresh();
                let outcome = record::read_program(&program, &mut own);
                several.add(code.lines().take_while(|line| line.is_empty()).count() + 1, outcome, own.account)?;
            }
            add_passages(&Input::new(&notes), &mut several, context, read)?;
        }
    }
    several.finish(context).map(Source::Document).map_err(|error| match (error, cut) {
        (ReadError::Unclaimed(_), Cut::Notebook) => ReadError::new(msg!("reader-unclaimed-notebook")),
        (ReadError::Unclaimed(_), Cut::Notes) => unclaimed::looks_of(input).into(),
        (other, _) => other,
    })
}

fn add_passages(
    input: &Input,
    several: &mut Several,
    context: &mut Context,
    read: ReadPassage,
) -> Result<(), ReadError> {
    let Passages { blocks, sections } = Passages::of(input);
    if blocks.len() + sections.len() - 1 > limits::PASSAGES {
        return Err(ReadError::new(msg!("reader-too-many-passages", most = limits::PASSAGES)));
    }
    let lines: Vec<&str> = input.exact().lines().collect();
    let surroundings = Surroundings::of(&lines);
    // A list of styles over several lines can look like a table.
    let plain: Vec<&str> = input.plain().lines().collect();
    // The commands that say something have been taken off or replaced.
    let is_command = |index: usize| plain.get(index).is_some_and(|line| line.starts_with('\\'));
    let is_set_apart =
        |index| is_command(index) || surroundings.defines(index) || blocks.iter().any(|block| block.contains(&index));
    let mut passages: Vec<(&Range<usize>, bool)> =
        blocks.iter().map(|block| (block, true)).chain(sections.iter().map(|section| (section, false))).collect();
    passages.sort_by_key(|(range, _)| range.start);
    for (range, is_block) in passages {
        let own = || range.clone().filter(|&index| is_block || !is_set_apart(index));
        let mut text = in_place(&lines, own());
        if text.contains(tikz::BEGIN) {
            text = in_place(&lines, range.clone().chain(surroundings.in_force(range)));
        }
        let passage = Input::passage(&text);
        let reading =
            read(&passage, context).map(|(outcome, account)| (outcome.and_then(Source::into_document), account));
        match reading.filter(|(outcome, _)| !is_chance(outcome, &passage, is_block)) {
            Some((outcome, account)) => {
                let first = own().find(|&index| !lines[index].trim().is_empty());
                several.add(first.unwrap_or(range.start) + 1, outcome, account)?;
            }
            None => own().for_each(|index| context.pass(index + 1, Harmless::Prose)),
        }
    }
    Ok(())
}

/// Among notes, a line by itself is no evidence of a regex, nor a block of data of an automaton.
fn is_chance(outcome: &Result<Document, ReadError>, passage: &Input, is_block: bool) -> bool {
    match outcome {
        Ok(document) => matches!(document.open_item().content.kind(), Some(Kind::Regex | Kind::Description)),
        Err(error) => matches!(error, ReadError::Unclaimed(_)) || passage.plain_lines().nth(1).is_none() && !is_block,
    }
}
