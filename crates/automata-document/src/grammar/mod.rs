//! Regular grammars as text.

mod lines;
mod parse;
mod rules;

pub use lines::{is_comment, preamble, sides, unnumbered};
pub use rules::{Grammar, Rule};
