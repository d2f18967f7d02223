//! Signs that mean more than themselves.

use crate::limits;

pub fn is_empty_word(text: &str) -> bool {
    ["ε", "ϵ", "ɛ", "λ", "Λ", "𝜀", "𝜖", "𝜆", "∈", "\\epsilon", "\\varepsilon", "\\lambda"].contains(&text)
}

pub fn is_empty_set(text: &str) -> bool {
    ["∅", "Ø", "ø", "⌀", "{}", "\\emptyset", "\\varnothing"].contains(&text)
}

/// The characters from one to another, if they run upwards and are not too many.
pub fn range(low: char, high: char) -> Option<impl Iterator<Item = String>> {
    (low < high && (high as u32 - low as u32) < limits::RANGE).then(|| (low..=high).map(String::from))
}

/// A warning about a typed symbol that is often meant as something else.
pub fn doubt_about(symbols: &[&str]) -> Option<String> {
    let has = |symbol: &str| symbols.contains(&symbol);
    let is_lone_e = has("e") && symbols.iter().all(|symbol| ["a", "b", "c", "e", "0", "1"].contains(symbol));
    let has_digit = symbols.iter().any(|symbol| symbol.starts_with(char::is_numeric));
    let doubt = if is_lone_e {
        "“e” was read as an ordinary symbol; otherwise, write ε for the empty word"
    } else if has("^") {
        "“^” was read as an ordinary symbol; otherwise, write ε for the empty word"
    } else if has("Σ") {
        "“Σ” was read as an ordinary symbol; otherwise, list the symbols that it stands for"
    } else if has("Φ") {
        "“Φ” was read as an ordinary symbol; otherwise, write ∅ for nothing"
    } else if has("/") {
        "“/” was read as an ordinary symbol; otherwise, write | between alternatives"
    } else if has(".") && !has_digit {
        "“.” was read as an ordinary symbol; otherwise, leave it out if it only ends the sentence"
    } else {
        return None;
    };
    Some(doubt.into())
}
