//! Cuts notes in Markdown or LaTeX, which may hold several automata, into passages.

use std::ops::Range;

use automata_notation::grammar::{is_variable_name, sides};
use automata_notation::text::unlisted;

use crate::fences::{Fence, fences};
use crate::formats::{definition, dot, tikz};
use crate::input::Input;
use crate::shared::statements::{Declaration, Key, Voice, declarations};
use crate::shared::vocabulary::{self, Part};

/// A fenced block in one of these holds a part of the notes. Any other is a text of its own.
const NOTE_LANGUAGES: [&str; 11] =
    ["", "text", "txt", "plain", "plaintext", "csv", "tsv", "math", "latex", "tex", "markdown"];
const BLOCK_STARTS: [&str; 7] = ["digraph", "strict ", "graph ", "flowchart", "stateDiagram", "{", "<?xml"];

/// The lines of a text, counted from 0, as they are shared out.
pub(crate) struct Passages {
    /// Pictures and programs.
    pub(crate) blocks: Vec<Range<usize>>,
    /// The rest, cut wherever another automaton begins.
    pub(crate) sections: Vec<Range<usize>>,
}

pub(crate) fn has_blocks(input: &Input) -> bool {
    !input.is_passage && !blocks(input.exact()).is_empty()
}

pub(crate) fn has_sections(input: &Input) -> bool {
    !input.is_passage && Passages::of(input).sections.len() > 1
}

impl Passages {
    pub(crate) fn of(input: &Input) -> Self {
        let lines: Vec<&str> = input.exact().lines().collect();
        let blocks = blocks(input.exact());
        let mut cutter = Cutter::default();
        let mut later_blocks = blocks.iter().peekable();
        for (index, (line, plain)) in lines.iter().zip(input.plain().lines()).enumerate() {
            while later_blocks.next_if(|block| block.end <= index).is_some() {}
            if later_blocks.peek().is_none_or(|block| index < block.start) {
                cutter.see(index, line, plain);
            }
        }
        let bounds: Vec<usize> = [0].into_iter().chain(cutter.cuts).chain([lines.len()]).collect();
        Self { blocks, sections: bounds.windows(2).map(|pair| pair[0]..pair[1]).collect() }
    }
}

fn blocks(text: &str) -> Vec<Range<usize>> {
    let mut fenced = fences(text);
    if fenced.is_empty() && !text.contains(tikz::BEGIN) && !text.contains(dot::IN_LATEX) {
        return Vec::new();
    }
    let lines: Vec<&str> = text.lines().collect();
    fenced.retain(|Fence { language, inside, .. }| {
        let inside = &lines[inside.clone()];
        let first = inside.iter().map(|line| line.trim()).find(|line| !line.is_empty()).unwrap_or_default();
        let is_notes =
            NOTE_LANGUAGES.contains(&language.as_str()) && !BLOCK_STARTS.iter().any(|start| first.starts_with(start));
        !is_notes && !inside.iter().any(|line| line.contains(tikz::BEGIN))
    });
    let mut blocks = Vec::new();
    let mut fenced = fenced.into_iter().peekable();
    let mut index = 0;
    while let Some(line) = lines.get(index).map(|line| line.trim()) {
        let until = |is_last: &dyn Fn(&str) -> bool| {
            (index..lines.len()).find(|&at| is_last(lines[at])).map_or(lines.len(), |last| last + 1)
        };
        let (block, end) = match fenced.next_if(|fence| fence.lines.start <= index) {
            Some(fence) if fence.lines.start < index => (None, index),
            Some(fence) => (Some(fence.inside), fence.lines.end),
            None if line.contains(tikz::BEGIN) && !line.starts_with('%') => {
                let end = until(&|line| line.contains(tikz::END));
                (Some(index..end), end)
            }
            None if line.starts_with(dot::IN_LATEX) => {
                let end = until(&|line| line.trim() == "}");
                (Some(index..end), end)
            }
            None => (None, index + 1),
        };
        blocks.extend(block);
        index = end;
    }
    blocks
}

/// What one automaton has only once.
#[derive(Clone, PartialEq)]
enum Landmark {
    /// A table, or a list of moves.
    Moves,
    Tuple,
    States,
    Accepting,
    /// The first rule of a grammar, with its variable.
    Rule(String),
}

/// Fewer lines of moves than this may only be quoted in prose.
const FEWEST_MOVE_LINES: usize = 3;
/// The level of a caption such as `(b)` or `M2:`, below all of Markdown's.
const CAPTION: usize = 9;

#[derive(Default)]
struct Cutter {
    cuts: Vec<usize>,
    seen: Vec<Landmark>,
    /// The level and the line of the highest heading since the last landmark.
    heading: Option<(usize, usize)>,
    /// The line after the last that belongs to a table.
    table_end: usize,
    is_in_table: bool,
    /// The lines that have had moves since the last table or cut.
    move_lines: Vec<usize>,
}

fn heading_level(plain: &str) -> Option<usize> {
    let level = plain.len() - plain.trim_start_matches('#').len();
    let is_caption = plain.ends_with([':', ')'])
        && plain.len() <= 12
        && !plain.contains(['=', ',', '|'])
        && vocabulary::parts(plain).is_empty();
    if level > 0 { Some(level) } else { is_caption.then_some(CAPTION) }
}

impl Cutter {
    fn see(&mut self, index: usize, line: &str, plain: &str) {
        let plain = plain.trim();
        let is_header_rule =
            plain.contains('|') && plain.contains('-') && plain.chars().all(|next| "|-: ".contains(next));
        if line.contains("\\begin{tabular") || line.contains("\\begin{array}") || (is_header_rule && !self.is_in_table)
        {
            self.begin_table(index.saturating_sub(usize::from(is_header_rule)));
        }
        if self.is_in_table {
            self.is_in_table = !line.contains("\\end{") && line.contains(['|', '&', '\\']);
            self.table_end = index + usize::from(line.contains("\\end{") || self.is_in_table);
            if self.table_end > index {
                return;
            }
        }
        if let Some(level) = heading_level(plain) {
            self.heading = self.heading.filter(|&(highest, _)| highest < level).or(Some((level, index)));
        } else if let Some(found) = declarations(unlisted(plain)).filter(|_| !plain.contains(['|', '\t'])) {
            for declaration in found {
                self.see_declaration(index, &declaration);
            }
        } else if definition::has_move(plain) {
            self.move_lines.push(index);
            if self.move_lines.len() == FEWEST_MOVE_LINES
                && self.heading.is_some()
                && self.seen.contains(&Landmark::Moves)
            {
                self.meet(Landmark::Moves, index);
            }
        } else if let Some((left, _)) = sides(unlisted(plain)).filter(|(left, _)| is_variable_name(left)) {
            let is_first = !self.seen.iter().any(|seen| matches!(seen, Landmark::Rule(_)));
            if is_first || (self.heading.is_some() && self.seen.contains(&Landmark::Rule(left.into()))) {
                self.meet(Landmark::Rule(left.into()), index);
            }
            self.heading = None;
        }
    }

    fn begin_table(&mut self, index: usize) {
        let mut end_of_last = self.table_end;
        if self.move_lines.len() >= FEWEST_MOVE_LINES {
            self.heading = self.heading.filter(|(_, heading)| Some(heading) > self.move_lines.last());
            self.seen.push(Landmark::Moves);
            end_of_last = index;
        }
        self.meet(Landmark::Moves, end_of_last);
        self.move_lines.clear();
        self.is_in_table = true;
    }

    fn see_declaration(&mut self, index: usize, Declaration { key, voice, .. }: &Declaration) {
        let is = |part, letter: &str| *key == Key::Part(part) || *key == Key::Letter(letter.into());
        match voice {
            Voice::Tuple if is(Part::States, "Q") => self.meet(Landmark::Tuple, index),
            Voice::Plain if is(Part::States, "Q") => self.meet(Landmark::States, index),
            // One automaton may list its accepting states on several lines, but not under several headings.
            Voice::Plain
                if is(Part::Accepting, "F")
                    && (self.heading.is_some() || !self.seen.contains(&Landmark::Accepting)) =>
            {
                self.meet(Landmark::Accepting, index);
            }
            _ => {}
        }
    }

    /// A landmark that comes again begins another automaton: at the heading above it, or else at `line`.
    fn meet(&mut self, landmark: Landmark, line: usize) {
        if self.seen.contains(&landmark) {
            let cut = self.heading.map_or(line, |(_, heading)| heading);
            self.cuts.push(cut.max(self.cuts.last().copied().unwrap_or(0)));
            self.seen.clear();
            self.move_lines.retain(|&index| index >= cut);
        }
        // After the moves, a heading may begin the next automaton, though that only shows later.
        if !self.seen.contains(&Landmark::Moves) {
            self.heading = None;
        }
        self.seen.push(landmark);
    }
}
