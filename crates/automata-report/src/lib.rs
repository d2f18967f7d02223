//! An answer with its evidence, as data. The page, LaTeX and Markdown each have one renderer for it. Internal.

pub mod latex;
pub mod markdown;
pub mod prose;
mod report;
mod shown;
mod tables;
mod writer;

pub use report::{
    Action, Block, Body, Cell, Control, Effect, Entry, FIRST, Figure, Light, Report, SECOND, Step, Table, Target,
    WARNING,
};
pub use shown::Shown;
pub use tables::Moves;
pub use writer::{Audience, MOST_STEPS, Writer, is_drawable};
