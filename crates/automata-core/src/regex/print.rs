//! From terms to text that the parser reads back.

use unicode_segmentation::UnicodeSegmentation;

use super::terms::{Id, Term, Terms};
use super::tokens::escaped;
use crate::Alphabet;

/// Over a smaller alphabet, textbooks write every union out.
const FEWEST_SYMBOLS_FOR_CLASSES: usize = 8;
const FEWEST_MEMBERS_OF_CLASS: usize = 3;
const SHORTEST_RANGE: usize = 4;

/// How tightly an operator binds, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Union,
    Concatenation,
    Repetition,
    Atom,
}

pub(super) struct Printer<'a> {
    terms: &'a Terms,
    names: Vec<String>,
    union: char,
    empty_word: char,
    separator: &'static str,
    has_classes: bool,
    /// The last position printed, if symbols are numbered.
    position: Option<usize>,
    text: String,
}

impl<'a> Printer<'a> {
    pub(super) fn new(terms: &'a Terms, alphabet: &Alphabet, union: char, empty_word: char) -> Self {
        let names = alphabet.names().map(escaped).collect();
        // Symbols side by side could read as a longer name, or merge into one character.
        let stands_alone = |name: &str| format!("a{name}{name}").graphemes(true).count() == 3;
        let separator = if alphabet.names().all(stands_alone) { "" } else { "·" };
        Self { terms, names, union, empty_word, separator, has_classes: false, position: None, text: String::new() }
    }

    pub(super) fn with_classes(self, are_wanted: bool) -> Self {
        Self { has_classes: are_wanted && self.names.len() >= FEWEST_SYMBOLS_FOR_CLASSES, ..self }
    }

    pub(super) fn numbering(self) -> Self {
        Self { position: Some(0), ..self }
    }

    pub(super) fn text(mut self, root: Id) -> String {
        self.print(root, Binding::Union);
        self.text
    }

    /// Prints a term, in parentheses if it binds less tightly than its place needs.
    fn print(&mut self, id: Id, needed: Binding) {
        let term = self.terms.get(id);
        let (class, parts) = self.class_and_rest(term);
        let (binding, sign) = match term {
            Term::Empty => return self.text.push('∅'),
            Term::Epsilon => return self.text.push(self.empty_word),
            Term::Symbol(symbol) => return self.print_symbol(symbol.index()),
            Term::Union(_) if parts.is_empty() => return self.text.push_str(&class),
            Term::Union(_) => (Binding::Union, ""),
            Term::Concatenation(_) => (Binding::Concatenation, ""),
            Term::Star(_) => (Binding::Repetition, "*"),
            Term::OneOrMore(_) => (Binding::Repetition, "⁺"),
            Term::Optional(_) => (Binding::Repetition, "?"),
        };
        if binding < needed {
            self.text.push('(');
        }
        for (position, &part) in parts.iter().enumerate() {
            match binding {
                Binding::Union if position > 0 => self.text.push(self.union),
                Binding::Concatenation if position > 0 => self.text.push_str(self.separator),
                _ => {}
            }
            self.print(part, if binding == Binding::Repetition { Binding::Atom } else { binding });
        }
        if !class.is_empty() {
            self.text.push(self.union);
            self.text.push_str(&class);
        }
        self.text.push_str(sign);
        if binding < needed {
            self.text.push(')');
        }
    }

    fn print_symbol(&mut self, index: usize) {
        self.text.push_str(&self.names[index]);
        if let Some(position) = &mut self.position {
            *position += 1;
            let lowered = |digit: char| char::from_u32('₀' as u32 + digit.to_digit(10)?);
            self.text.extend(position.to_string().chars().filter_map(lowered));
        }
    }

    /// The class of a union's letters and digits, or no text if it gets none, and the parts that are not in it.
    fn class_and_rest(&self, term: &Term) -> (String, Vec<Id>) {
        let member = |&part: &Id| match self.terms.get(part) {
            Term::Symbol(symbol) => self.names[symbol.index()].parse().ok().filter(char::is_ascii_alphanumeric),
            _ => None,
        };
        if self.has_classes && matches!(term, Term::Union(_)) {
            let members: Vec<char> = term.parts().iter().filter_map(member).collect();
            if members.len() >= FEWEST_MEMBERS_OF_CLASS {
                return (class(members), term.parts().iter().copied().filter(|part| member(part).is_none()).collect());
            }
        }
        (String::new(), term.parts().to_vec())
    }
}

fn class(mut members: Vec<char>) -> String {
    members.sort_unstable();
    let run_text = |run: &[char]| match run {
        [first, .., last] if run.len() >= SHORTEST_RANGE => format!("{first}-{last}"),
        _ => run.iter().collect(),
    };
    let runs: String = members.chunk_by(|&a, &b| a as u32 + 1 == b as u32).map(run_text).collect();
    format!("[{runs}]")
}
