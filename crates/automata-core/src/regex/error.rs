use std::ops::Range;

use crate::LimitError;

/// Why a text is not a regex, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{fault}")]
pub struct ParseError {
    pub(super) fault: Fault,
    pub(super) span: Range<usize>,
}

impl ParseError {
    /// The bytes of the text that are at fault.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Fault {
    #[error("this parenthesis is never closed")]
    UnclosedParenthesis,
    #[error("this bracket is never closed")]
    UnclosedBracket,
    #[error("this closes a parenthesis or bracket that was never opened")]
    NeverOpened,
    #[error("there is nothing before this to repeat")]
    NothingToRepeat,
    #[error("braces mean repetition, as in a{{3}} or a{{2,5}}; write a set of symbols as (a|b)")]
    Counts,
    #[error("^ needs a number, * or + after it")]
    Exponent,
    #[error("a range runs upwards between two characters, as in a-z, and holds at most 4096")]
    Range,
    #[error("a backslash goes before an operator, to make it a symbol; write digits as [0-9]")]
    Escape,
    #[error("· needs an operand on each side")]
    Dot,
    #[error("this stands for the alphabet, which is empty; declare its symbols")]
    NoAlphabet,
    #[error(transparent)]
    Limit(#[from] LimitError),
}
