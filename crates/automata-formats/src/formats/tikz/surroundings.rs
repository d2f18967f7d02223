//! The styles and macros that a document defines around its pictures.

use std::ops::Range;

use super::source::{BEGIN, without_comments};
use super::styles::LONGEST_STYLES;

/// In lines. It ends one that is never closed.
const LONGEST_MACRO: usize = 40;

#[derive(Default)]
pub(crate) struct Surroundings {
    /// In the order of their lines.
    definitions: Vec<Definition>,
    last_picture: usize,
}

/// A line of one.
struct Definition {
    line: usize,
    /// Whether the line holds nothing else, as a table.
    is_alone: bool,
    /// The line on which its environment ends.
    until: usize,
}

impl Surroundings {
    pub(crate) fn of(lines: &[&str]) -> Self {
        let Some(last_picture) = lines.iter().rposition(|line| line.contains(BEGIN)) else { return Self::default() };
        let mut definitions: Vec<Definition> = Vec::new();
        // For each open environment, the definitions that stand directly in it.
        let mut environments: Vec<Vec<usize>> = Vec::new();
        let mut styles = StyleLines::default();
        // The braces that a macro has left open, and the line on which it began.
        let mut open_macro = (0_usize, 0);
        for (line, code) in lines.iter().map(|line| without_comments(line)).enumerate() {
            let goes_on = open_macro.0 > 0 && line - open_macro.1 < LONGEST_MACRO;
            let begins = ["newcommand", "\\def\\", "\\let\\"].iter().any(|sign| code.contains(sign));
            let is_macro = (begins || goes_on) && !code.contains(BEGIN);
            let (depth, first) = if goes_on { open_macro } else { (0, line) };
            let depth = (depth + code.matches('{').count()).saturating_sub(code.matches('}').count());
            open_macro = (if is_macro { depth } else { 0 }, first);
            // A macro may hold half of an environment.
            let count = |sign| if is_macro { 0 } else { code.matches(sign).count() };
            environments.extend((0..count("\\begin{")).map(|_| Vec::new()));
            let is_style = styles.includes(&code);
            if is_style || is_macro {
                if let Some(innermost) = environments.last_mut() {
                    innermost.push(definitions.len());
                }
                definitions.push(Definition {
                    line,
                    is_alone: is_style || !code.contains("\\begin{"),
                    until: usize::MAX,
                });
            }
            for ended in environments.drain(environments.len().saturating_sub(count("\\end{"))..).flatten() {
                definitions[ended].until = line;
            }
        }
        Self { definitions, last_picture }
    }

    /// Whether a line is only a part of a definition.
    pub(crate) fn defines(&self, line: usize) -> bool {
        let found = self.definitions.binary_search_by_key(&line, |definition| definition.line);
        found.is_ok_and(|index| self.definitions[index].is_alone)
    }

    /// The lines that hold for the picture on these. What follows the last picture can only be meant for it.
    pub(crate) fn in_force(&self, picture: &Range<usize>) -> impl Iterator<Item = usize> {
        let holds = |&&Definition { line, until, .. }: &&Definition| {
            (line..until).contains(&picture.start) || (line >= picture.end && picture.contains(&self.last_picture))
        };
        self.definitions.iter().filter(holds).map(|definition| definition.line)
    }
}

/// Follows a `\tikzset` or a `\tikzstyle` over its lines.
#[derive(Default)]
struct StyleLines {
    depth: usize,
    /// Since the last style began. It ends a list that is never closed.
    length: usize,
}

impl StyleLines {
    fn includes(&mut self, code: &str) -> bool {
        if code.contains("\\tikzset") || code.contains("\\tikzstyle") || (self.depth > 0 && code.contains("/.")) {
            self.length = 0;
        } else if self.depth == 0 || self.length > LONGEST_STYLES {
            self.depth = 0;
            return false;
        }
        self.depth = (self.depth + code.matches(['{', '[']).count()).saturating_sub(code.matches(['}', ']']).count());
        self.length += code.len();
        true
    }
}
