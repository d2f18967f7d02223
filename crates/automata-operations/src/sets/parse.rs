//! Reads a pattern. `docs/languages.md` gives the syntax.

use automata_core::Alphabet;
use automata_document::text::is_empty_word;
use automata_document::{limits, set_of};

use super::pattern::{Condition, Factor, Pattern, Term, Variable};
use super::scan::Scanner;
use crate::Result;

const LONGEST: usize = 500;
const KEYWORDS: [&str; 9] = ["and", "or", "not", "in", "is", "mod", "prime", "even", "odd"];

type Property = fn(Term) -> Condition;

struct Parser {
    text: Scanner,
    letters: Vec<String>,
    variables: Vec<Variable>,
    in_body: bool,
    depth: usize,
    repeated: Vec<Condition>,
}

impl Pattern {
    pub(crate) fn parse(source: &str, declared: &Alphabet) -> Result<Self> {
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
            return Err(crate::Error::new(format!("the word {} does not occur before the bar", unused.name))
                .at(0..source.len()));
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

    /// Without parentheses an exponent is one number or letter, `2n`, `n!` or a power of those.
    fn exponent(&mut self) -> Result<Term> {
        let mut term = self.atom()?;
        let next = self.text.get(self.text.at);
        if matches!(term, Term::Number(_))
            && self.text.get(self.text.at - 1).is_some_and(|last| last.is_ascii_digit())
            && next.is_some_and(|next| "ijklmnpq".contains(next))
        {
            term = Term::Binary('*', term.into(), self.atom()?.into());
        }
        if self.text.get(self.text.at) == Some('!') && self.text.take('!') {
            term = Term::Factorial(term.into());
        }
        if self.text.get(self.text.at) == Some('^')
            && self.text.get(self.text.at + 1) != Some('R')
            && self.text.take('^')
        {
            term = Term::Binary('^', term.into(), self.nested(Self::exponent)?.into());
        }
        Ok(term)
    }

    fn sum(&mut self) -> Result<Term> {
        let mut term = self.product()?;
        while let Some(sign) = self.text.take_if(|next| "+-".contains(next)) {
            term = Term::Binary(sign, term.into(), self.product()?.into());
        }
        Ok(term)
    }

    fn product(&mut self) -> Result<Term> {
        let mut term = self.power()?;
        loop {
            let sign = if self.text.take('%') || self.text.take_word("mod") {
                '%'
            } else if self.text.take_if(|next| "*·".contains(next)).is_some()
                || (!self.sees_keyword()
                    && self.text.peek().is_some_and(|next| next.is_alphabetic() || "(#".contains(next)))
            {
                '*'
            } else {
                return Ok(term);
            };
            term = Term::Binary(sign, term.into(), self.power()?.into());
        }
    }

    fn power(&mut self) -> Result<Term> {
        let mut term = self.atom()?;
        if self.text.take('!') {
            term = Term::Factorial(term.into());
        }
        Ok(if self.text.take('^') { Term::Binary('^', term.into(), self.nested(Self::power)?.into()) } else { term })
    }

    fn named_word(&mut self) -> Result<usize> {
        let variable = self
            .text
            .peek()
            .and_then(|name| self.word_variable(name))
            .ok_or_else(|| self.text.fault("a word's name belongs here; declare it as in w in {a,b}*"))?;
        self.text.at += 1;
        Ok(variable)
    }

    fn counted_letter(&mut self) -> Result<usize> {
        let name = self
            .text
            .take_if(|next| !"(|".contains(next))
            .ok_or_else(|| self.text.fault("a symbol belongs here, as in #a(w)"))?;
        Ok(self.letter(name))
    }

    fn atom(&mut self) -> Result<Term> {
        let fault = self.text.fault("a number, a variable or a parenthesis belongs here");
        match self.text.take_if(|_| true) {
            Some(opening @ ('(' | '{')) => {
                let term = self.nested(Self::sum)?;
                self.text.expect(if opening == '(' { ')' } else { '}' }).map(|()| term)
            }
            Some('#') => {
                self.text.take('_');
                let letter = self.counted_letter()?;
                self.text.expect('(')?;
                let variable = self.named_word()?;
                self.text.expect(')').map(|()| Term::Count { variable, letter })
            }
            Some('|') => {
                let variable = self.named_word()?;
                self.text.expect('|')?;
                Ok(if self.text.take('_') {
                    Term::Count { variable, letter: self.counted_letter()? }
                } else {
                    Term::Variable(variable)
                })
            }
            Some(digit @ '0'..='9') => {
                let mut digits = String::from(digit);
                while let Some(digit) = self.text.get(self.text.at).filter(char::is_ascii_digit) {
                    digits.push(digit);
                    self.text.at += 1;
                }
                digits
                    .parse::<u32>()
                    .map(|number| Term::Number(number.into()))
                    .map_err(|_| crate::Error { message: "this number is too large".into(), ..fault })
            }
            Some(name) if self.word_variable(name).is_some() => {
                Err(crate::Error { message: format!("{name} is a word; its length is |{name}|"), ..fault })
            }
            Some(name) if name.is_alphabetic() => Ok(Term::Variable(
                self.variables.iter().position(|variable| variable.name == name).unwrap_or_else(|| {
                    self.variables.push(Variable { name, letters: None, least: 0, in_body: self.in_body });
                    self.variables.len() - 1
                }),
            )),
            _ => Err(fault),
        }
    }

    /// Parts joined by commas, which bind least; then `or`, then `and`.
    fn conditions(&mut self) -> Result<Vec<Condition>> {
        let mut conditions = Vec::new();
        loop {
            let mut alternatives = Vec::new();
            while alternatives.is_empty() || self.text.take_word("or") || self.text.take('∨') {
                let mut all = vec![self.condition()?];
                while self.text.take_word("and") || self.text.take('∧') {
                    all.push(self.condition()?);
                }
                alternatives.push(Condition::All(all));
            }
            conditions.push(Condition::Any(alternatives));
            if self.text.take_if(|next| ",;".contains(next)).is_none() {
                return Ok(conditions);
            }
            self.text.take_word("and");
        }
    }

    fn property(&mut self) -> Option<Property> {
        fn parity(term: Term, rest: i64) -> Condition {
            Condition::Compare(Term::Binary('%', term.into(), Term::Number(2).into()), '=', Term::Number(rest))
        }
        let properties: [(&str, Property); 3] =
            [("prime", Condition::Prime), ("even", |term| parity(term, 0)), ("odd", |term| parity(term, 1))];
        properties.into_iter().find(|(keyword, _)| self.text.take_word(keyword)).map(|(_, property)| property)
    }

    /// Whether the parenthesis that comes next holds conditions, and not arithmetic.
    fn opens_conditions(&mut self) -> bool {
        let (start, mut depth, mut found) = (self.text.at, 0, false);
        while let Some(next) =
            self.text.peek().filter(|&next| depth > 0 || (self.text.at <= start + 1 && next == '(' && !found))
        {
            found |= "=≠<>≤≥".contains(next) || (self.sees_keyword() && !self.text.sees("mod"));
            depth += i32::from(next == '(') - i32::from(next == ')');
            self.text.at += 1;
            if depth == 0 {
                break;
            }
        }
        self.text.at = start;
        found
    }

    fn condition(&mut self) -> Result<Condition> {
        if self.text.take_word("not") || self.text.take('¬') {
            return Ok(Condition::Not(self.nested(Self::condition)?.into()));
        }
        if self.declaration().is_some() {
            if self.text.take_if(|next| "Nℕ".contains(next)).is_none() {
                self.word_set()?;
            }
            return Ok(Condition::All(Vec::new()));
        }
        if let Some(property) = self.property() {
            return self.atom().map(property);
        }
        self.text.peek();
        if self.opens_conditions() && self.text.take('(') {
            let inner = self.nested(Self::conditions)?;
            return self.text.expect(')').map(|()| Condition::All(inner));
        }
        if self.text.peek().is_some_and(|name| self.word_variable(name).is_some()) {
            let left = self.factors()?;
            let sign = self
                .text
                .take_if(|next| "=≠".contains(next))
                .ok_or_else(|| self.text.fault("words are compared with = or !="))?;
            let same = Condition::SameWord(left, self.factors()?);
            return Ok(if sign == '=' { same } else { Condition::Not(same.into()) });
        }
        self.comparison()
    }

    /// `n <= m < 2n`, `n, m >= 1` or `p is prime`.
    fn comparison(&mut self) -> Result<Condition> {
        let mut subjects = vec![self.sum()?];
        while self.text.take(',') {
            subjects.push(self.sum()?);
        }
        let _ = self.text.take_word("is") || self.text.take_word("are");
        let negated = self.text.take_word("not");
        if let Some(property) = self.property() {
            return Ok(Condition::All(
                subjects
                    .into_iter()
                    .map(property)
                    .map(|holds| if negated { Condition::Not(holds.into()) } else { holds })
                    .collect(),
            ));
        }
        let mut all = Vec::new();
        while let Some(sign) = self.text.take_if(|next| !negated && "=≠<>≤≥".contains(next)) {
            let right = self.sum()?;
            all.extend(
                std::mem::replace(&mut subjects, vec![right.clone()])
                    .into_iter()
                    .map(|left| Condition::Compare(left, sign, right.clone())),
            );
        }
        if all.is_empty() {
            Err(self.text.fault("a comparison such as =, != or <= belongs here"))
        } else {
            Ok(Condition::All(all))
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
