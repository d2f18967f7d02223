//! Constructors that apply the laws a person would, so that state elimination gives short regexes.

use super::terms::{Built, EMPTY, EPSILON, Id, Term, Terms};
use crate::LimitError;

impl Terms {
    /// r, if the term is r*.
    fn starred(&self, id: Id) -> Option<Id> {
        if let Term::Star(inner) = *self.get(id) { Some(inner) } else { None }
    }

    /// Whether `star` is some r* that contains `id`, as far as their shapes show.
    fn is_within(&self, id: Id, star: Id) -> bool {
        let Some(inner) = self.starred(star) else { return false };
        id == star
            || id == EPSILON
            || self.branches(&inner).contains(&id)
            || (!self.get(id).parts().is_empty() && self.get(id).parts().iter().all(|&part| self.is_within(part, star)))
    }

    /// r*, if the term is rr* or r*r.
    fn one_or_more(&self, id: Id) -> Option<Id> {
        let factors = self.factors(&id);
        let repeats =
            |(&star, rest): (&Id, &[Id])| self.starred(star).filter(|inner| self.factors(inner) == rest).map(|_| star);
        factors.split_last().and_then(repeats).or_else(|| factors.split_first().and_then(repeats))
    }

    pub(super) fn short_star(&mut self, id: Id) -> Built {
        let mut inner = EMPTY;
        let mut pending = vec![id];
        while let Some(part) = pending.pop() {
            let part = self.one_or_more(part).unwrap_or(part);
            // Under a star, a part that matches ε can be taken apart: (r*s*)* = (r|s)*.
            if self.is_nullable(part) || matches!(self.get(part), Term::Union(_)) {
                pending.extend(self.get(part).parts().iter().rev());
            } else {
                inner = self.short_union(inner, part)?;
            }
        }
        if inner == EMPTY { Ok(EPSILON) } else { self.add(Term::Star(inner)) }
    }

    pub(super) fn short_product(&mut self, parts: &[Id]) -> Built {
        let plain = self.product(parts)?;
        let mut factors: Vec<Id> = Vec::new();
        for mut next in self.factors(&plain).to_vec() {
            while let Some(&last) = factors.last()
                && let Some(merged) = self.merged_factors(last, next)?
            {
                factors.pop();
                next = merged;
            }
            factors.push(next);
        }
        self.concatenation(&factors)
    }

    /// One term for two in a row, if a law gives one.
    fn merged_factors(&mut self, left: Id, right: Id) -> Result<Option<Id>, LimitError> {
        for (other, star) in [(left, right), (right, left)] {
            if self.is_nullable(other) && self.is_within(other, star) {
                return Ok(Some(star));
            }
        }
        let (Some(in_left), Some(in_right)) = (self.starred(left), self.starred(right)) else { return Ok(None) };
        // r*(sr*)* = (r*s)*r* = (r|s)*
        let (first, second) = match (self.factors(&in_right).split_last(), self.factors(&in_left).split_first()) {
            (Some((&last, rest)), _) if last == left => (in_left, rest.to_vec()),
            (_, Some((&first, rest))) if first == right => (in_right, rest.to_vec()),
            _ => return Ok(None),
        };
        let second = self.concatenation(&second)?;
        let either = self.short_union(first, second)?;
        self.short_star(either).map(Some)
    }

    pub(super) fn short_union(&mut self, left: Id, right: Id) -> Built {
        if left == EMPTY {
            return Ok(right);
        }
        if right == EMPTY {
            return Ok(left);
        }
        let mut branches = self.branches(&left).to_vec();
        for mut next in self.branches(&right).to_vec() {
            // A merged branch takes the place of the first that went into it, and may merge again with any other.
            let mut place = branches.len();
            let mut at = 0;
            while at < branches.len() {
                if let Some(merged) = self.merged_branches(branches[at], next)? {
                    branches.remove(at);
                    next = merged;
                    place = place.min(at);
                    at = 0;
                } else {
                    at += 1;
                }
            }
            branches.insert(if next == EPSILON { 0 } else { place.min(branches.len()) }, next);
        }
        self.union(&branches)
    }

    /// One term for two alternatives, if a law gives one.
    fn merged_branches(&mut self, left: Id, right: Id) -> Result<Option<Id>, LimitError> {
        self.charge_for_parts(2);
        for (small, large) in [(left, right), (right, left)] {
            if small == large || self.is_within(small, large) || (small == EPSILON && self.is_nullable(large)) {
                return Ok(Some(large));
            }
            if let Some(star) = self.one_or_more(large).filter(|_| small == EPSILON) {
                return Ok(Some(star));
            }
        }
        // Factor out what both start and end with: rst|rut = r(s|u)t.
        let (lefts, rights) = (self.factors(&left), self.factors(&right));
        let head = lefts.iter().zip(rights).take_while(|(a, b)| a == b).count();
        let tail = lefts[head..].iter().rev().zip(rights[head..].iter().rev()).take_while(|(a, b)| a == b).count();
        if head + tail == 0 {
            return Ok(None);
        }
        let (lefts, rights) = (lefts.to_vec(), rights.to_vec());
        let middles = [
            self.concatenation(&lefts[head..lefts.len() - tail])?,
            self.concatenation(&rights[head..rights.len() - tail])?,
        ];
        let middle = self.short_union(middles[0], middles[1])?;
        self.short_product(&[&lefts[..head], &[middle], &lefts[lefts.len() - tail..]].concat()).map(Some)
    }
}
