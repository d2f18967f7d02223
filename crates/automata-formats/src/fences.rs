//! Markdown's fenced blocks.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};

pub(crate) struct Fence {
    pub(crate) language: String,
    /// With the fences, counted from 0.
    pub(crate) lines: Range<usize>,
    /// Those between the fences. A block that is never closed has no second.
    pub(crate) inside: Range<usize>,
}

pub(crate) fn fences(text: &str) -> Vec<Fence> {
    // A listing of millions of lines is not parsed for nothing.
    if !text.contains("```") && !text.contains("~~~") {
        return Vec::new();
    }
    let line_ends: Vec<usize> = text.match_indices('\n').map(|(at, _)| at).collect();
    let line_of = |at: usize| line_ends.partition_point(|&end| end < at);
    let fence = |(event, bytes): (Event, Range<usize>)| {
        let Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) = event else { return None };
        let (first, last) = (line_of(bytes.start), line_of(bytes.end - 1));
        let is_closed = last > first && ["```", "~~~"].iter().any(|end| text[bytes.clone()].trim_end().ends_with(end));
        let language = info.split_whitespace().next().unwrap_or_default().into();
        Some(Fence { language, lines: first..last + 1, inside: first + 1..last + usize::from(!is_closed) })
    };
    Parser::new(text).into_offset_iter().filter_map(fence).collect()
}
