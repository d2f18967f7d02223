//! What follows a pattern's bar.

use super::arithmetic::{atom, sum};
use super::declarations::pass_declaration;
use super::factors::factors;
use super::fault::{Fault, Result};
use super::parser::Parser;
use super::scanner::Scanner;
use crate::tree::{Condition, Operator, Relation, Term};

#[derive(Clone, Copy)]
enum Property {
    Prime,
    Even,
    Odd,
}

impl Property {
    fn take(text: &mut Scanner) -> Option<Self> {
        if text.take_word("prime") {
            Some(Self::Prime)
        } else if text.take_word("even") {
            Some(Self::Even)
        } else if text.take_word("odd") {
            Some(Self::Odd)
        } else {
            None
        }
    }

    fn of(self, term: Term) -> Condition {
        let remainder = match self {
            Self::Prime => return Condition::Prime(term),
            Self::Even => 0,
            Self::Odd => 1,
        };
        let parity = Term::binary(term, Operator::Modulo, Term::Number(2));
        Condition::Compare(parity, Relation::Equal, Term::Number(remainder))
    }
}

/// Parts joined by commas, which bind least; then `or`, then `and`.
pub(super) fn conditions(parser: &mut Parser) -> Result<Vec<Condition>> {
    let mut parts = vec![disjunction(parser)?];
    while parser.text.take_one_of(",;") {
        parser.text.take_word("and");
        parts.push(disjunction(parser)?);
    }
    Ok(parts)
}

fn disjunction(parser: &mut Parser) -> Result<Condition> {
    let mut parts = vec![conjunction(parser)?];
    while parser.text.take_word("or") || parser.text.take('∨') {
        parts.push(conjunction(parser)?);
    }
    Ok(Condition::Any(parts))
}

fn conjunction(parser: &mut Parser) -> Result<Condition> {
    let mut parts = vec![condition(parser)?];
    while parser.text.take_word("and") || parser.text.take('∧') {
        parts.push(condition(parser)?);
    }
    Ok(Condition::All(parts))
}

fn condition(parser: &mut Parser) -> Result<Condition> {
    if parser.text.take_word("not") || parser.text.take('¬') {
        return Ok(parser.nested(condition)?.negated());
    }
    if pass_declaration(parser)? {
        return Ok(Condition::All(Vec::new()));
    }
    if let Some(property) = Property::take(&mut parser.text) {
        return Ok(property.of(atom(parser)?));
    }
    if sees_enclosed_conditions(parser) {
        parser.text.expect('(')?;
        let inner = parser.nested(conditions)?;
        parser.text.expect(')')?;
        return Ok(Condition::All(inner));
    }
    if parser.text.peek().is_some_and(|name| parser.word_variable(name).is_some()) {
        return word_comparison(parser);
    }
    number_comparison(parser)
}

/// Whether a parenthesis comes next that holds conditions, and not arithmetic.
fn sees_enclosed_conditions(parser: &mut Parser) -> bool {
    if parser.text.peek() != Some('(') {
        return false;
    }
    let start = parser.text.position();
    let mut depth = 0;
    let mut is_condition = false;
    while let Some(next) = parser.text.peek() {
        match next {
            '(' => depth += 1,
            ')' => depth -= 1,
            _ => {
                is_condition = Relation::of_sign(next).is_some() || (parser.sees_keyword() && !parser.text.sees("mod"))
            }
        }
        if is_condition || depth == 0 {
            break;
        }
        parser.text.advance();
    }
    parser.text.go_to(start);
    is_condition
}

/// `w = w^R` or `u != v`.
fn word_comparison(parser: &mut Parser) -> Result<Condition> {
    let left = factors(parser)?;
    if parser.text.take('=') {
        Ok(Condition::SameWord(left, factors(parser)?))
    } else if parser.text.take('≠') {
        Ok(Condition::SameWord(left, factors(parser)?).negated())
    } else {
        Err(parser.text.fault(Fault::ExpectedEquality))
    }
}

/// `n <= m < 2n`, `n, m >= 1` or `p is prime`.
fn number_comparison(parser: &mut Parser) -> Result<Condition> {
    let mut subjects = vec![sum(parser)?];
    while parser.text.take(',') {
        subjects.push(sum(parser)?);
    }
    if !parser.text.take_word("is") {
        parser.text.take_word("are");
    }
    let is_negated = parser.text.take_word("not");
    if let Some(property) = Property::take(&mut parser.text) {
        let claim = |subject| if is_negated { property.of(subject).negated() } else { property.of(subject) };
        return Ok(Condition::All(subjects.into_iter().map(claim).collect()));
    }
    let mut links = Vec::new();
    while !is_negated && let Some(relation) = parser.text.take_as(Relation::of_sign) {
        let right = sum(parser)?;
        links.extend(subjects.into_iter().map(|left| Condition::Compare(left, relation, right.clone())));
        subjects = vec![right];
    }
    if links.is_empty() {
        return Err(parser.text.fault(Fault::ExpectedComparison));
    }
    Ok(Condition::All(links))
}
