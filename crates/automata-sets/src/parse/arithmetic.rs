//! Exponents, and the numbers in conditions.

use automata_document::TextError;

use super::Parser;
use crate::pattern::{Term, Variable};
use crate::scan::Result;

impl Parser {
    /// Without parentheses an exponent is one number or letter, `2n`, `n!` or a power of those.
    pub(super) fn exponent(&mut self) -> Result<Term> {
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

    pub(super) fn sum(&mut self) -> Result<Term> {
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
            } else if self.text.peek() == Some('/') {
                return Err(self.text.fault("there is no division; multiply the other side, as in a^k b^n | 2k = n"));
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

    pub(super) fn atom(&mut self) -> Result<Term> {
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
                    .map_err(|_| TextError { message: "this number is too large".into(), ..fault })
            }
            Some(name) if self.word_variable(name).is_some() => {
                Err(TextError { message: format!("{name} is a word; its length is |{name}|"), ..fault })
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
}
