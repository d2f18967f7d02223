//! Reads notes, each passage as a text of its own.

use std::ops::Range;

use automata_document::{Document, Kind, limits};

use crate::formats::tikz::{self, Defined};
use crate::input::Input;
use crate::notice::Context;
use crate::passages::Passages;
use crate::registry::{self, Reader};
use crate::shared::several::Several;
use crate::source::Source;
use crate::{ReadError, unclaimed};

pub(crate) fn read_with(reader: Reader, input: &Input, context: &mut Context) -> Result<Source, ReadError> {
    Ok(match reader {
        Reader::Native(read) => Source::Document(read(input)?),
        Reader::Item(read) => Source::Document(read(input, context)?),
        Reader::Listing(read) => Source::Listing(read(input, context)?),
        Reader::Passages => Source::Document(read_passages(input, context)?),
    })
}

fn read_passages(input: &Input, context: &mut Context) -> Result<Document, ReadError> {
    let Passages { blocks, sections } = Passages::of(input);
    if blocks.len() + sections.len() - 1 > limits::PASSAGES {
        return Err(ReadError::new(format!("the file is past the limit of {} pictures and tables", limits::PASSAGES)));
    }
    let lines: Vec<&str> = input.exact().lines().collect();
    let defined = shared_definitions(&lines, &blocks);
    // A list of styles over several lines can look like a table.
    let is_set_apart =
        |index: usize| defined[index] == Some(Defined::Style) || blocks.iter().any(|block| block.contains(&index));
    let mut passages: Vec<(&Range<usize>, bool)> =
        blocks.iter().map(|block| (block, true)).chain(sections.iter().map(|section| (section, false))).collect();
    passages.sort_by_key(|(range, _)| range.start);
    let mut several = Several::default();
    for (range, is_block) in passages {
        // Blank lines stand for the rest, so that line numbers stay.
        let is_own = |index: usize| range.contains(&index) && (is_block || !is_set_apart(index));
        let mut text: String =
            (0..range.end).flat_map(|index| [if is_own(index) { lines[index] } else { "" }, "\n"]).collect();
        if text.contains(tikz::BEGIN) {
            // A later definition prevails, but one that comes after the picture only if there is no other.
            let shared = (range.end..lines.len()).chain(0..range.start).filter(|&index| defined[index].is_some());
            text.extend(shared.flat_map(|index| [lines[index], "\n"]));
        }
        let passage = Input::passage(&text);
        let Some(reader) = registry::reader_of(&passage) else { continue };
        let mut own = context.fresh();
        let outcome = read_with(reader, &passage, &mut own).and_then(Source::into_document);
        // Among notes, a line by itself is no evidence of a regex, nor a block of data of an automaton.
        let is_chance = match &outcome {
            Ok(document) => matches!(document.open_item().content.kind(), Some(Kind::Regex | Kind::Pattern)),
            Err(error) => {
                matches!(error, ReadError::Unclaimed(_)) || passage.plain_lines().nth(1).is_none() && !is_block
            }
        };
        if !is_chance {
            let first = (range.start..range.end).find(|&index| is_own(index) && !lines[index].trim().is_empty());
            several.add(first.unwrap_or(range.start) + 1, outcome, own)?;
        }
    }
    several.finish(context).map_err(|error| match error {
        ReadError::Unclaimed(_) => unclaimed::looks_of(input).into(),
        other => other,
    })
}

/// What each line defines for all the text's TikZ pictures. What is defined within one holds for it alone.
fn shared_definitions(lines: &[&str], blocks: &[Range<usize>]) -> Vec<Option<Defined>> {
    let is_picture = |block: &&Range<usize>| lines[(*block).clone()].iter().any(|line| line.contains(tikz::BEGIN));
    let pictures: Vec<_> = blocks.iter().filter(is_picture).collect();
    if pictures.is_empty() {
        return vec![None; lines.len()];
    }
    let mut around = lines.to_vec();
    for picture in pictures {
        around[picture.clone()].fill("");
    }
    tikz::defined_by(&around)
}
