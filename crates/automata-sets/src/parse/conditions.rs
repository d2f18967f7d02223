//! What follows a pattern's bar.

use super::Parser;
use crate::pattern::{Condition, Term};
use crate::scan::Result;

type Property = fn(Term) -> Condition;

impl Parser {
    /// Parts joined by commas, which bind least; then `or`, then `and`.
    pub(super) fn conditions(&mut self) -> Result<Vec<Condition>> {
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
