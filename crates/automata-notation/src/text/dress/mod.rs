//! Takes LaTeX's and Markdown's dress off a text, in one pass, for every notation. Line numbers stay.

mod effects;
mod evidence;
mod latex;
mod markdown;
mod pass;
mod plain;

pub use effects::command_name;
pub use evidence::is_latex;
pub use pass::{Dress, GAP, ROW_END};
pub use plain::Plain;

use self::pass::{LatexState, LineDress, Pass};
use super::{Cursor, NormalForm};

pub fn undress(source: &str, dress: Dress) -> Plain {
    let inside = if dress == Dress::Expression { markdown::inside_wrapping(source) } else { 0..source.len() };
    let mut pass = Pass {
        source: Cursor::new(&source[..inside.end]),
        dress,
        plain: Plain::default(),
        line: LineDress::default(),
        latex: LatexState::new(source),
    };
    let is_latex = dress == Dress::Latex || is_latex(&source[inside.clone()]);
    pass.replace(inside.start, "");
    pass.begin_line();
    while let Some(next) = pass.rest().chars().next() {
        let is_taken = !next.is_alphanumeric()
            && ((dress == Dress::Notes && (pass.keep_quotation() || pass.take_markdown()))
                || (is_latex && pass.take_latex(next)));
        if !is_taken && is_styled_letter(next) {
            pass.replace(next.len_utf8(), &NormalForm::Kc.of(&next.to_string()));
        } else if !is_taken {
            pass.keep(next.len_utf8());
        }
        if next == '\n' {
            pass.begin_line();
        }
    }
    pass.plain
}

/// Such as the italic 𝑎 that is copied from a word processor's equations, or the ligature ﬁ from a PDF.
pub fn is_styled_letter(character: char) -> bool {
    matches!(character, '\u{1d400}'..='\u{1d7ff}' | 'ℎ' | 'ﬀ'..='ﬄ')
}

impl Pass<'_> {
    fn begin_line(&mut self) {
        let line = self.rest().lines().next().unwrap_or_default();
        if self.dress == Dress::Notes && markdown::is_fence(line) {
            return self.replace(line.len(), "");
        }
        let is_paired = |mark: &str| line.matches(mark).count().is_multiple_of(2);
        let dollars = self.dress == Dress::Latex || evidence::has_math(line);
        self.line = LineDress {
            dollars,
            backticks: is_paired("`"),
            bold: is_paired("**"),
            is_table_row: line.trim_start().starts_with('|'),
        };
    }
}
