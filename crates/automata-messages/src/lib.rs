//! What the product says. Code makes a [`Text`] of messages and typed arguments, and a [`Catalogue`] puts words to it
//! at the edge: in the page, on paper or in the terminal. Internal.
//!
//! ```
//! use automata_messages::{msg, name};
//!
//! let text = msg!("list-and", others = name("p"), last = name("q"));
//! assert_eq!(text.plain(), "p and q");
//! ```

#[macro_use]
mod macros;

mod catalogue;
mod excerpts;
mod formula;
mod lists;
mod pack;
#[cfg(not(target_arch = "wasm32"))]
mod pseudo;
#[cfg(not(target_arch = "wasm32"))]
mod sources;
mod span;
mod speaking;
mod superscripts;
mod text;

pub use catalogue::Catalogue;
pub use excerpts::{excerpt, printable, quoted, shortened};
pub use lists::{alternatives, joined, list, list_and_more, list_within, sentences};
pub use pack::{Pack, PackError};
pub use span::Span;
pub use speaking::{data, passage, passages, speak, speak_when_needed};
pub use superscripts::{level_of, superscript};
pub use text::{Argument, Formula, Text, Variant, code, math, name};
