//! What the user has drawn or typed, in a line: its kind, its alphabet and its first words.

mod describe;
mod kind;
mod test_words;
mod warnings;

pub(crate) use describe::of_value;
pub use describe::{Summary, future, of_drawing, summarize};
pub use kind::Kind;
pub use test_words::{Outcome, TestWord};
