//! From tokens to terms. Open parentheses wait on a stack of their own, so deep nesting cannot overflow the real one.

use std::ops::Range;
use std::str::FromStr;

use super::Regex;
use super::error::{Fault, ParseError};
use super::terms::{Built, EMPTY, EPSILON, Id, Term, Terms};
use super::tokens::{Token, tokens};
use crate::{Alphabet, LimitError};

/// What `+` means in a regex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Plus {
    /// `a+b` is a or b.
    Union,
    /// `a+` is one or more a's.
    OneOrMore,
}

/// A regex, and the choices that were made in reading it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Parsed {
    /// The expression.
    pub regex: Regex,
    /// How `+` was read, if the text has one.
    pub plus: Option<Plus>,
    /// Whether it has `Σ` or `[^…]`, whose meaning depends on the alphabet.
    pub uses_alphabet: bool,
}

/// One level of parentheses, as far as it has been read.
#[derive(Default)]
struct Group {
    opening: Range<usize>,
    branches: Vec<Id>,
    factors: Vec<Id>,
}

impl Group {
    fn end_branch(&mut self, terms: &mut Terms) -> Result<(), LimitError> {
        self.branches.push(terms.concatenation(&std::mem::take(&mut self.factors))?);
        Ok(())
    }

    fn close(mut self, terms: &mut Terms) -> Built {
        self.end_branch(terms)?;
        terms.union(&self.branches)
    }
}

fn starts_operand(token: Option<&(Token, Range<usize>)>) -> bool {
    matches!(token, Some((Token::Symbol(_) | Token::Class { .. } | Token::Empty | Token::Epsilon | Token::Open, _)))
}

impl Regex {
    /// Reads a regex. A symbol is one user-perceived character, or a declared name. Spaces are ignored.
    /// Symbols are compared as they are written, so bring the text to one Unicode normal form first.
    ///
    /// | Written | Means |
    /// |---|---|
    /// | <code>r\|s</code>, `r∪s` | union; an empty branch is ε |
    /// | `rs`, `r·s` | concatenation |
    /// | `r*`, `r⁺`, `r^+`, `r?` | any number, one or more, at most one |
    /// | `r{3}`, `r^3`, `r³`, `r{2,5}`, `r{2,}` | counted repetition |
    /// | `[a-z]`, `[^a]`, `Σ` | one of these symbols, of the others, of the whole alphabet |
    /// | `ε`, `λ`, `()`; `∅`, `{}` | the empty word; the empty language |
    /// | `\*` | the symbol `*`, and so for each operator |
    ///
    /// Unless `plus` says otherwise, `+` is union, but one-or-more if the text also has <code>\|</code> or `∪`, or if
    /// some `+` has no operand after it.
    pub fn parse(text: &str, declared: &Alphabet, plus: Option<Plus>) -> Result<Parsed, ParseError> {
        let tokens = tokens(text, declared)?;
        let used = tokens.iter().flat_map(|(token, _)| match token {
            Token::Symbol(name) => std::slice::from_ref(name),
            Token::Class { names, .. } => names,
            _ => &[],
        });
        let alphabet = declared.join(&Alphabet::new(used));
        let has = |wanted: &Token| tokens.iter().any(|(token, _)| token == wanted);
        let dangles = (0..tokens.len()).any(|at| tokens[at].0 == Token::Plus && !starts_operand(tokens.get(at + 1)));
        let guess = if dangles || has(&Token::Bar) { Plus::OneOrMore } else { Plus::Union };
        let mut parser = Parser {
            alphabet,
            plus: plus.unwrap_or(guess),
            terms: Terms::new(),
            group: Group::default(),
            outer: Vec::new(),
        };
        for (at, (token, span)) in tokens.iter().enumerate() {
            parser
                .read(token, span, starts_operand(tokens.get(at + 1)))
                .map_err(|fault| ParseError { fault, span: span.clone() })?;
        }
        let Parser { alphabet, plus, mut terms, group, outer } = parser;
        if !outer.is_empty() {
            return Err(ParseError { fault: Fault::UnclosedParenthesis, span: group.opening });
        }
        let root = group.close(&mut terms).map_err(|limit| ParseError { fault: limit.into(), span: 0..text.len() })?;
        Ok(Parsed {
            regex: Self::new(alphabet, terms, root),
            plus: has(&Token::Plus).then_some(plus),
            uses_alphabet: tokens.iter().any(|(token, _)| matches!(token, Token::Class { negated: true, .. })),
        })
    }
}

impl FromStr for Regex {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Ok(Self::parse(text, &Alphabet::default(), None)?.regex)
    }
}

struct Parser {
    alphabet: Alphabet,
    plus: Plus,
    terms: Terms,
    /// The innermost open group.
    group: Group,
    outer: Vec<Group>,
}

impl Parser {
    /// An operand joins the open group's factors, and a repetition replaces the last of them.
    fn read(&mut self, token: &Token, span: &Range<usize>, operand_follows: bool) -> Result<(), Fault> {
        let factor = match token {
            Token::Empty => EMPTY,
            Token::Epsilon => EPSILON,
            Token::Symbol(name) => self.any_of(std::slice::from_ref(name))?,
            Token::Class { names, negated: false } => self.any_of(names)?,
            Token::Class { .. } if self.alphabet.is_empty() => return Err(Fault::NoAlphabet),
            Token::Class { names, .. } => {
                let others = self.alphabet.names().map(str::to_owned).filter(|name| !names.contains(name));
                self.any_of(&others.collect::<Vec<_>>())?
            }
            Token::Dot if operand_follows && !self.group.factors.is_empty() => return Ok(()),
            Token::Dot => return Err(Fault::Dot),
            Token::Bar => return Ok(self.group.end_branch(&mut self.terms)?),
            Token::Plus if self.plus == Plus::Union => return Ok(self.group.end_branch(&mut self.terms)?),
            Token::Plus | Token::OneOrMore => self.repeat(Term::OneOrMore)?,
            Token::Star => self.repeat(Term::Star)?,
            Token::Optional => self.repeat(Term::Optional)?,
            &Token::Repeat { least, most } => {
                let operand = self.group.factors.pop().ok_or(Fault::Counts)?;
                self.counted(operand, least, most)?
            }
            Token::Open => {
                self.outer
                    .push(std::mem::replace(&mut self.group, Group { opening: span.clone(), ..Group::default() }));
                let too_deep = self.outer.len() > Regex::MAX_NESTING;
                return if too_deep { Err(LimitError::Nesting(Regex::MAX_NESTING).into()) } else { Ok(()) };
            }
            Token::Close => {
                let outer = self.outer.pop().ok_or(Fault::NeverOpened)?;
                std::mem::replace(&mut self.group, outer).close(&mut self.terms)?
            }
        };
        self.group.factors.push(factor);
        let too_long = self.terms.bytes() > 256 * Regex::MAX_LENGTH;
        if too_long { Err(LimitError::Length(Regex::MAX_LENGTH).into()) } else { Ok(()) }
    }

    fn any_of(&mut self, names: &[String]) -> Built {
        let symbols = names.iter().filter_map(|name| self.alphabet.symbol(name));
        let branches = symbols.map(|symbol| self.terms.add(Term::Symbol(symbol))).collect::<Result<Vec<_>, _>>()?;
        self.terms.union(&branches)
    }

    fn repeat(&mut self, operator: fn(Id) -> Term) -> Result<Id, Fault> {
        let operand = self.group.factors.pop().ok_or(Fault::NothingToRepeat)?;
        Ok(self.terms.add(operator(operand))?)
    }

    fn counted(&mut self, operand: Id, least: usize, most: Option<usize>) -> Built {
        if most.unwrap_or(least) > Regex::MAX_LENGTH {
            return Err(LimitError::Length(Regex::MAX_LENGTH));
        }
        let mut parts = vec![operand; least];
        match most {
            Some(most) => parts.resize(most, self.terms.add(Term::Optional(operand))?),
            None => parts.push(self.terms.add(Term::Star(operand))?),
        }
        self.terms.concatenation(&parts)
    }
}
