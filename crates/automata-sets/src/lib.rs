//! Languages that may not be regular: set-builder patterns, and what closure makes of them. Internal.

mod bounded;
mod error;
mod interval;
mod language;
mod outline;
mod parse;
mod pattern;
mod print;
mod scan;
mod search;

pub use bounded::{Differences, LONGEST_COMPARED, differences};
pub use error::{Error, Result};
pub use language::{Language, Listing, Meter, Rule, all_words};
pub use pattern::Pattern;
