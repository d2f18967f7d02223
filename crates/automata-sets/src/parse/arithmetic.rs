//! Exponents, and the numbers in conditions.

use super::fault::{Fault, Result};
use super::parser::Parser;
use crate::tree::{Name, Operator, Term};

/// Right after the digits of an exponent these multiply, as in `a^2n`. Any other letter is a symbol, as in `a^2b`.
const USUAL_VARIABLES: &str = "ijklmnpq";

/// Without parentheses an exponent is one number or letter, `2n`, `n!` or a power of those. A space ends it.
pub(super) fn exponent(parser: &mut Parser) -> Result<Term> {
    let mut term = atom(parser)?;
    let ends_in_digit = parser.text.nearby(-1).is_some_and(|last| last.is_ascii_digit());
    if ends_in_digit
        && matches!(term, Term::Number(_))
        && parser.text.nearby(0).is_some_and(|next| USUAL_VARIABLES.contains(next))
    {
        term = Term::binary(term, Operator::Times, atom(parser)?);
    }
    if parser.text.take_adjacent('!') {
        term = Term::Factorial(Box::new(term));
    }
    // A ^R reverses the factor, and is no power.
    if parser.text.nearby(1) != Some('R') && parser.text.take_adjacent('^') {
        term = Term::binary(term, Operator::Power, parser.nested(exponent)?);
    }
    Ok(term)
}

pub(super) fn sum(parser: &mut Parser) -> Result<Term> {
    let additive = |sign| match sign {
        '+' => Some(Operator::Plus),
        '-' => Some(Operator::Minus),
        _ => None,
    };
    let mut term = product(parser)?;
    while let Some(operator) = parser.text.take_as(additive) {
        term = Term::binary(term, operator, product(parser)?);
    }
    Ok(term)
}

fn product(parser: &mut Parser) -> Result<Term> {
    let mut term = power(parser)?;
    loop {
        let operator = if parser.text.take('%') || parser.text.take_word("mod") {
            Operator::Modulo
        } else if parser.text.take_one_of("*·") || sees_bare_factor(parser) {
            Operator::Times
        } else if parser.text.peek() == Some('/') {
            return Err(parser.text.fault(Fault::Division));
        } else {
            return Ok(term);
        };
        term = Term::binary(term, operator, power(parser)?);
    }
}

/// Whether a factor follows with no sign before it, as in `2n`.
fn sees_bare_factor(parser: &mut Parser) -> bool {
    !parser.sees_keyword() && parser.text.peek().is_some_and(|next| next.is_alphabetic() || "(#".contains(next))
}

fn power(parser: &mut Parser) -> Result<Term> {
    let mut term = atom(parser)?;
    if parser.text.take('!') {
        term = Term::Factorial(Box::new(term));
    }
    if parser.text.take('^') {
        term = Term::binary(term, Operator::Power, parser.nested(power)?);
    }
    Ok(term)
}

pub(super) fn atom(parser: &mut Parser) -> Result<Term> {
    match parser.text.peek() {
        Some('(') => enclosed(parser, ')'),
        Some('{') => enclosed(parser, '}'),
        Some('#') => count(parser),
        Some('|') => length(parser),
        Some('0'..='9') => number(parser),
        Some(name) if name.is_alphabetic() => variable(parser, name),
        _ => Err(parser.text.fault(Fault::ExpectedTerm)),
    }
}

fn enclosed(parser: &mut Parser, closing: char) -> Result<Term> {
    parser.text.advance();
    let term = parser.nested(sum)?;
    parser.text.expect(closing)?;
    Ok(term)
}

/// `#a(w)` or `#_a(w)`.
fn count(parser: &mut Parser) -> Result<Term> {
    parser.text.expect('#')?;
    parser.text.take('_');
    let letter = counted_letter(parser)?;
    parser.text.expect('(')?;
    let variable = named_word(parser)?;
    parser.text.expect(')')?;
    Ok(Term::Count { variable, letter })
}

/// `|w|`, or the count `|w|_a`.
fn length(parser: &mut Parser) -> Result<Term> {
    parser.text.expect('|')?;
    let variable = named_word(parser)?;
    parser.text.expect('|')?;
    if parser.text.take('_') {
        return Ok(Term::Count { variable, letter: counted_letter(parser)? });
    }
    Ok(Term::Length(variable))
}

fn number(parser: &mut Parser) -> Result<Term> {
    let span = parser.text.next_span();
    let mut digits = String::new();
    while let Some(digit) = parser.text.nearby(0).filter(char::is_ascii_digit) {
        digits.push(digit);
        parser.text.advance();
    }
    let number: u32 = digits.parse().map_err(|_| Fault::NumberTooLarge.at(span))?;
    Ok(Term::Number(number.into()))
}

fn variable(parser: &mut Parser, name: char) -> Result<Term> {
    if parser.word_variable(name).is_some() {
        return Err(parser.text.fault(Fault::WordAsNumber { name }));
    }
    parser.text.advance();
    let variable = parser.variable(name).unwrap_or_else(|| parser.add_number_variable(Name::Given(name)));
    Ok(Term::Variable(variable))
}

fn named_word(parser: &mut Parser) -> Result<usize> {
    let Some(variable) = parser.text.peek().and_then(|name| parser.word_variable(name)) else {
        return Err(parser.text.fault(Fault::ExpectedWord));
    };
    parser.text.advance();
    Ok(variable)
}

fn counted_letter(parser: &mut Parser) -> Result<usize> {
    match parser.text.take_if(|next| !"(|".contains(next)) {
        Some(name) => Ok(parser.letter(name)),
        None => Err(parser.text.fault(Fault::ExpectedCountedSymbol)),
    }
}
