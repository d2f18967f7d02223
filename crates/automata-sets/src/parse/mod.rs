//! Reads a pattern. `docs/languages.md` gives the syntax.

mod arithmetic;
mod conditions;

use automata_core::Alphabet;
use automata_document::text::is_empty_word;
use automata_document::{TextError, limits, set_of};

use super::pattern::{Condition, Factor, Pattern, Term, Variable};
use super::scan::Scanner;
use crate::scan::Result;

const LONGEST: usize = 500;
const KEYWORDS: [&str; 9] = ["and", "or", "not", "in", "is", "mod", "prime", "even", "odd"];

struct Parser {
    text: Scanner,
    letters: Vec<String>,
    variables: Vec<Variable>,
    in_body: bool,
    depth: usize,
    repeated: Vec<Condition>,
}

impl Pattern {
    pub fn parse(source: &str, declared: &Alphabet) -> Result<Self> {
        let mut parser = Parser {
            text: Scanner::new(source),
            letters: Vec::new(),
            variables: Vec::new(),
            in_body: true,
            depth: 0,
            repeated: Vec::new(),
        };
        if parser.text.end > LONGEST {
            parser.text.at = LONGEST;
            return Err(parser.text.fault(&format!("the pattern is past the limit of {LONGEST} characters")));
        }
        parser.strip_braces();
        let start = parser.text.at;
        parser.find_word_variables()?;
        parser.text.at = start;
        if parser.text.peek().is_none() {
            return Err(parser.text.fault("there is no pattern yet; write one such as a^n b^n"));
        }
        let body = parser.factors()?;
        parser.in_body = false;
        if parser.takes_in() {
            parser.word_set()?;
        }
        let mut conditions = Vec::new();
        if parser.text.take_if(|next| "|:".contains(next)).is_some() {
            conditions = parser.conditions()?;
        }
        if parser.text.peek().is_some() {
            return Err(parser.text.fault("this cannot be read here; a pattern looks like a^n b^(n+1) | n >= 1"));
        }
        if let Some(unused) = parser.variables.iter().find(|variable| variable.letters.is_some() && !variable.in_body) {
            return Err(TextError::new(
                format!("the word {} does not occur before the bar", unused.name),
                0..source.len(),
            ));
        }
        conditions.append(&mut parser.repeated);
        let alphabet = declared.join(&Alphabet::new(&parser.letters));
        Ok(Self {
            source: source.into(),
            alphabet,
            letters: parser.letters,
            variables: parser.variables,
            body,
            conditions,
        })
    }
}

impl Parser {
    fn strip_braces(&mut self) {
        while self.text.end > 0 && self.text.get(self.text.end - 1).is_some_and(char::is_whitespace) {
            self.text.end -= 1;
        }
        // A name in front, as in L = {…}, is passed over.
        let is_named = self.text.take_if(char::is_uppercase).is_some() && self.text.take('=');
        if !is_named {
            self.text.at = 0;
        }
        if self.text.end > 0 && self.text.get(self.text.end - 1) == Some('}') && self.text.take('{') {
            self.text.end -= 1;
        }
    }

    fn takes_in(&mut self) -> bool {
        self.text.take('∈') || self.text.take_word("in")
    }

    fn letter(&mut self, name: char) -> usize {
        let name = name.to_string();
        self.letters.iter().position(|known| *known == name).unwrap_or_else(|| {
            self.letters.push(name);
            self.letters.len() - 1
        })
    }

    fn word_variable(&self, name: char) -> Option<usize> {
        self.variables.iter().position(|variable| variable.name == name && variable.letters.is_some())
    }

    /// Reads `u, v in {a,b}*` if that comes next, and gives the names.
    fn declaration(&mut self) -> Option<Vec<char>> {
        let start = self.text.at;
        let mut names = Vec::new();
        while let Some(name) = self
            .text
            .take_if(char::is_alphabetic)
            .filter(|_| !self.text.get(self.text.at).is_some_and(char::is_alphabetic))
        {
            names.push(name);
            if self.takes_in() {
                return Some(names);
            }
            if !self.text.take(',') {
                break;
            }
        }
        self.text.at = start;
        None
    }

    /// Reads `{a,b}*` or `{a,b}+`, and gives the letters and the least length.
    fn word_set(&mut self) -> Result<(Vec<usize>, i64)> {
        if !self.text.take('{') {
            return Err(self.text.fault("write the set out, as in {a,b}*"));
        }
        let mut letters = Vec::new();
        while letters.is_empty() || self.text.take(',') {
            let name = self
                .text
                .take_if(|next| !",{}".contains(next))
                .ok_or_else(|| self.text.fault("a symbol belongs here"))?;
            letters.push(self.letter(name));
        }
        self.text.expect('}')?;
        self.text.take('^');
        let sign = self
            .text
            .take_if(|next| "*+".contains(next))
            .ok_or_else(|| self.text.fault("* or + belongs here, as in {a,b}*"))?;
        let in_order = set_of(letters.into_iter().map(|letter| (&self.letters[letter], letter)));
        Ok((in_order.into_iter().map(|(_, letter)| letter).collect(), i64::from(sign == '+')))
    }

    /// The body can only be read once it is known which of its letters stand for words.
    fn find_word_variables(&mut self) -> Result<()> {
        while self.text.peek().is_some() {
            let before = (0..self.text.at).rev().filter_map(|at| self.text.get(at)).find(|last| !last.is_whitespace());
            let starts_part = self.text.take_word("and") || before.is_none_or(|last| "{|:,;∧".contains(last));
            match starts_part.then(|| self.declaration()).flatten() {
                Some(_) if self.text.take_if(|next| "Nℕ".contains(next)).is_some() => {}
                Some(names) => {
                    let (letters, least) = self.word_set()?;
                    if names
                        .iter()
                        .any(|&name| self.word_variable(name).is_some() || self.letters.contains(&name.to_string()))
                    {
                        return Err(self.text.fault("a word's name must be new, and no symbol"));
                    }
                    self.variables.extend(names.into_iter().map(|name| Variable {
                        name,
                        letters: Some(letters.clone()),
                        least,
                        in_body: false,
                    }));
                }
                None => self.text.at += 1,
            }
        }
        Ok(())
    }

    fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == limits::NESTING {
            return Err(self
                .text
                .fault(&format!("the pattern is nested past the limit of {} levels", limits::NESTING)));
        }
        self.depth += 1;
        let read = read(self);
        self.depth -= 1;
        read
    }

    fn sees_keyword(&mut self) -> bool {
        KEYWORDS.iter().any(|keyword| self.text.sees(keyword))
    }

    fn factors(&mut self) -> Result<Vec<Factor>> {
        let mut factors = Vec::new();
        loop {
            self.text.take('·');
            let first_variable = self.variables.len();
            let stops = if self.in_body { self.text.sees("in") } else { self.sees_keyword() };
            let mut base = match self.text.take_if(|next| !stops && !"|:)^*+,;={}∈≠<>≤≥∧∨\\".contains(next))
            {
                None => return Ok(factors),
                Some('(') => {
                    let inner = self.nested(Self::factors)?;
                    self.text.expect(')')?;
                    inner
                }
                Some(empty) if is_empty_word(&empty.to_string()) => Vec::new(),
                Some(name) => vec![match self.word_variable(name) {
                    Some(variable) => {
                        self.variables[variable].in_body |= self.in_body;
                        Factor::Word { variable, reversed: false }
                    }
                    None => Factor::Letter(self.letter(name)),
                }],
            };
            while let Some(sign) = self.text.take_if(|next| next == '^' || next == '*') {
                if sign == '^' && self.text.take('R') {
                    if let [Factor::Letter(letter)] = base[..] {
                        self.text.at -= 1;
                        return Err(self.text.fault(&format!(
                            "{0} is a single symbol here; to make it a word, add | {0} in {{a,b}}*",
                            self.letters[letter]
                        )));
                    }
                    reverse(&mut base);
                    continue;
                }
                // Each repetition would need its own count.
                if self.variables[first_variable..].iter().any(|variable| "*+".contains(variable.name)) {
                    self.text.at -= 1;
                    return Err(self
                        .text
                        .fault("a star cannot stand inside a repetition; intersect with a regex instead"));
                }
                let exponent = match if sign == '*' { Some('*') } else { self.text.take_if(|next| "*+".contains(next)) }
                {
                    Some(name) => {
                        self.variables.push(Variable {
                            name,
                            letters: None,
                            least: i64::from(name == '+'),
                            in_body: self.in_body,
                        });
                        Term::Variable(self.variables.len() - 1)
                    }
                    None => self.exponent()?,
                };
                if may_be_negative(&exponent) {
                    self.repeated.push(Condition::Compare(exponent.clone(), '≥', Term::Number(0)));
                }
                base = vec![Factor::Repeat(base, exponent)];
            }
            factors.extend(base);
        }
    }
}

fn reverse(factors: &mut [Factor]) {
    factors.reverse();
    for factor in factors {
        match factor {
            Factor::Letter(_) => {}
            Factor::Word { reversed, .. } => *reversed = !*reversed,
            Factor::Repeat(inner, _) => reverse(inner),
        }
    }
}

fn may_be_negative(term: &Term) -> bool {
    matches!(term, Term::Binary(sign, left, right) if *sign == '-' || may_be_negative(left) || may_be_negative(right))
}
