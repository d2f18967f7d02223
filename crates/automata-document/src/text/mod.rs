//! Characters, names and quoting, as every format needs them.

mod error;
mod names;
mod quoting;
mod signs;
mod unicode;
mod wording;

pub use error::TextError;
pub use names::{Distinct, Stretch, letter_name, leveled, lowered, typeset};
pub use quoting::{escape_markup, quote, unquote};
pub use signs::{doubt_about, is_empty_set, is_empty_word, range};
pub use unicode::{character_offset, characters, composed, first_character, is_one_character};
pub use wording::{class_numeral, counted, excerpt, grouped, shortened};
