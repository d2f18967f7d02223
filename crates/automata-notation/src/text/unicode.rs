//! Characters as people see them, which may be several code points.

use unicode_segmentation::UnicodeSegmentation;

use super::normal_form::NormalForm;

/// In Unicode's normal form C.
pub fn composed(text: &str) -> String {
    if text.is_ascii() { text.to_owned() } else { NormalForm::C.of(text) }
}

/// The user-perceived characters.
pub fn characters(text: &str) -> Vec<String> {
    composed(text).graphemes(true).map(String::from).collect()
}

pub fn first_character(text: &str) -> &str {
    text.graphemes(true).next().unwrap_or_default()
}

pub fn is_one_character(text: &str) -> bool {
    text.len() == 1 || first_character(text).len() == text.len()
}
