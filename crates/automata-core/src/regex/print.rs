//! From terms to text that the parser reads back.

use unicode_segmentation::UnicodeSegmentation;

use super::terms::{Id, Term, Terms};
use super::tokens::escaped;
use crate::Alphabet;

pub(super) fn text(terms: &Terms, root: Id, alphabet: &Alphabet, union: char, empty_word: char) -> String {
    let names: Vec<String> = alphabet.names().map(escaped).collect();
    // Symbols side by side could read as a longer name, or merge into one character.
    let stands_alone = |name: &str| format!("a{name}{name}").graphemes(true).count() == 3;
    let separator = if alphabet.names().all(stands_alone) { "" } else { "·" };
    let mut printer = Printer { terms, names, union, empty_word, separator, text: String::new() };
    printer.print(root, Binding::Union);
    printer.text
}

/// How tightly an operator binds, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Union,
    Concatenation,
    Repetition,
    Atom,
}

struct Printer<'a> {
    terms: &'a Terms,
    names: Vec<String>,
    union: char,
    empty_word: char,
    separator: &'static str,
    text: String,
}

impl Printer<'_> {
    /// Prints a term, in parentheses if it binds less tightly than its place needs.
    fn print(&mut self, id: Id, needed: Binding) {
        let term = self.terms.get(id);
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
        if binding < needed {
            self.text.push('(');
        }
        for (position, &part) in term.parts().iter().enumerate() {
            match binding {
                Binding::Union if position > 0 => self.text.push(self.union),
                Binding::Concatenation if position > 0 => self.text.push_str(self.separator),
                _ => {}
            }
            self.print(part, if binding == Binding::Repetition { Binding::Atom } else { binding });
        }
        self.text.push_str(sign);
        if binding < needed {
            self.text.push(')');
        }
    }
}
