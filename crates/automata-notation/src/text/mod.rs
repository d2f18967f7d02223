//! Characters, names and quoting, as every format needs them.

mod commands;
mod cursor;
mod dress;
mod error;
mod lines;
mod names;
mod normal_form;
mod numerals;
mod quoting;
mod signs;
mod subscripts;
mod unicode;

pub use commands::{ACCENTS, character_named, command_for, entity};
pub use cursor::Cursor;
pub use dress::{Dress, GAP, Plain, ROW_END, command_name, is_latex, is_styled_letter, undress};
pub use error::TextError;
pub use lines::{is_comment, is_sentence, split_outside, unlisted};
pub use names::{Distinct, Stretch, letter_name, leveled, typeset};
pub use normal_form::NormalForm;
pub use numerals::class_numeral;
pub use quoting::{escape_markup, quote, unquote};
pub use signs::{Sign, after_arrow, doubtful_empty_word, is_empty_set, is_empty_word, range, split_at_arrow};
pub use subscripts::{level_of_subscript, lowered};
pub use unicode::{characters, composed, first_character, is_one_character};
