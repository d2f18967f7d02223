use std::fmt;

use unicode_segmentation::UnicodeSegmentation;

use super::Regex;
use super::terms::{Id, Term};
use super::tokens::escaped;

impl Regex {
    /// Its text, with the given signs for union and for the empty word, and no more parentheses than it needs.
    ///
    /// With `|`, `∪` or `+`, and `ε` or `λ`, parsing the text over the same alphabet gives the same regex.
    pub fn to_text(&self, union: char, empty_word: char) -> String {
        let names: Vec<String> = self.alphabet.names().map(escaped).collect();
        // Symbols side by side could read as a longer name, or merge into one character.
        let stands_alone = |name: &str| format!("a{name}{name}").graphemes(true).count() == 3;
        let separator = if self.alphabet.names().all(stands_alone) { "" } else { "·" };
        let mut printer = Printer { regex: self, names, union, empty_word, separator, text: String::new() };
        printer.print(self.root, Binding::Union);
        printer.text
    }
}

/// With `|` and `ε`.
impl fmt::Display for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_text('|', 'ε'))
    }
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Union,
    Concatenation,
    Repetition,
    Atom,
}

struct Printer<'a> {
    regex: &'a Regex,
    names: Vec<String>,
    union: char,
    empty_word: char,
    separator: &'static str,
    text: String,
}

impl Printer<'_> {
    fn print(&mut self, id: Id, needed: Binding) {
        let term = self.regex.terms.get(id);
        let (binding, sign) = match term {
            Term::Empty => return self.text.push('∅'),
            Term::Epsilon => return self.text.push(self.empty_word),
            Term::Symbol(symbol) => return self.text.push_str(&self.names[symbol.index()]),
            Term::Union(_) => (Binding::Union, ""),
            Term::Concatenation(_) => (Binding::Concatenation, ""),
            Term::Star(_) => (Binding::Repetition, "*"),
            Term::OneOrMore(_) => (Binding::Repetition, "⁺"),
            Term::Optional(_) => (Binding::Repetition, "?"),
        };
        self.text.extend((binding < needed).then_some('('));
        for (position, &part) in term.parts().iter().enumerate() {
            match binding {
                Binding::Union if position > 0 => self.text.push(self.union),
                Binding::Concatenation if position > 0 => self.text.push_str(self.separator),
                _ => {}
            }
            self.print(part, if binding == Binding::Repetition { Binding::Atom } else { binding });
        }
        self.text.push_str(sign);
        self.text.extend((binding < needed).then_some(')'));
    }
}
