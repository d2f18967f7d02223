//! Expressions stored once each, so that equal ones have equal ids and dropping them needs no recursion.
//!
//! Because parts are shared, a few terms can stand for an exponentially long expression. So each entry knows its
//! length and depth as if it were written out, and the limits are checked on those.

use rustc_hash::FxHashMap;

use crate::{LimitError, Symbol};

pub(super) const MAX_LENGTH: usize = 1_000_000;
pub(super) const MAX_NESTING: usize = 400;

const STEPS_OF_A_PART: usize = 5;
/// Looking a term up costs as much as this many parts, besides its own.
const PARTS_PER_TERM: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Id(u32);

pub(super) const EMPTY: Id = Id(0);
pub(super) const EPSILON: Id = Id(1);

pub(super) type Built = Result<Id, LimitError>;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Term {
    Empty,
    Epsilon,
    Symbol(Symbol),
    /// Two or more parts, none of them a concatenation.
    Concatenation(Vec<Id>),
    /// Two or more parts, none of them a union.
    Union(Vec<Id>),
    Star(Id),
    OneOrMore(Id),
    Optional(Id),
}

impl Term {
    pub(super) fn parts(&self) -> &[Id] {
        match self {
            Self::Empty | Self::Epsilon | Self::Symbol(_) => &[],
            Self::Concatenation(parts) | Self::Union(parts) => parts,
            Self::Star(part) | Self::OneOrMore(part) | Self::Optional(part) => std::slice::from_ref(part),
        }
    }
}

#[derive(Clone, Debug)]
struct Entry {
    term: Term,
    /// Symbols and operators.
    length: usize,
    /// Symbols alone.
    letters: usize,
    depth: usize,
    nullable: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Terms {
    entries: Vec<Entry>,
    ids: FxHashMap<Term, Id>,
    bytes: usize,
    steps: usize,
}

impl Terms {
    pub(super) fn new() -> Self {
        let leaf = |term, nullable| Entry { term, length: 1, letters: 0, depth: 0, nullable };
        let ids = FxHashMap::from_iter([(Term::Empty, EMPTY), (Term::Epsilon, EPSILON)]);
        Self { entries: vec![leaf(Term::Empty, false), leaf(Term::Epsilon, true)], ids, bytes: 0, steps: 0 }
    }

    fn entry(&self, id: Id) -> &Entry {
        &self.entries[id.0 as usize]
    }

    pub(super) fn get(&self, id: Id) -> &Term {
        &self.entry(id).term
    }

    pub(super) fn letters(&self, id: Id) -> usize {
        self.entry(id).letters
    }

    pub(super) fn length(&self, id: Id) -> usize {
        self.entry(id).length
    }

    pub(super) fn is_nullable(&self, id: Id) -> bool {
        self.entry(id).nullable
    }

    pub(super) fn bytes(&self) -> usize {
        self.bytes
    }

    /// The steps that building terms has cost since this was last asked.
    pub(super) fn take_steps(&mut self) -> usize {
        std::mem::take(&mut self.steps)
    }

    pub(super) fn charge_for_parts(&mut self, parts: usize) {
        self.steps = self.steps.saturating_add(STEPS_OF_A_PART * parts);
    }

    /// Every term passes through here, which is what makes recursion on terms safe.
    pub(super) fn add(&mut self, term: Term) -> Built {
        self.charge_for_parts(PARTS_PER_TERM + term.parts().len());
        if let Some(&known) = self.ids.get(&term) {
            return Ok(known);
        }
        let parts = || term.parts().iter().map(|&part| self.entry(part));
        let length = parts().fold(1_usize, |sum, part| sum.saturating_add(part.length));
        let depth = parts().map(|part| part.depth + 1).max().unwrap_or(0);
        if length > MAX_LENGTH {
            return Err(LimitError::Length(MAX_LENGTH));
        }
        if depth > MAX_NESTING {
            return Err(LimitError::Nesting(MAX_NESTING));
        }
        let letters = parts().map(|part| part.letters).sum::<usize>() + usize::from(matches!(term, Term::Symbol(_)));
        let nullable = match term {
            Term::Empty | Term::Symbol(_) => false,
            Term::Epsilon | Term::Star(_) | Term::Optional(_) => true,
            Term::Concatenation(_) | Term::OneOrMore(_) => parts().all(|part| part.nullable),
            Term::Union(_) => parts().any(|part| part.nullable),
        };
        let id = Id(self.entries.len() as u32);
        self.bytes += 128 + 8 * term.parts().len();
        self.ids.insert(term.clone(), id);
        self.entries.push(Entry { term, length, letters, depth, nullable });
        Ok(id)
    }

    /// What is concatenated in a term: itself, unless it is a concatenation.
    pub(super) fn factors<'a>(&'a self, id: &'a Id) -> &'a [Id] {
        if let Term::Concatenation(parts) = self.get(*id) { parts } else { std::slice::from_ref(id) }
    }

    /// A term's alternatives: itself, unless it is a union.
    pub(super) fn branches<'a>(&'a self, id: &'a Id) -> &'a [Id] {
        if let Term::Union(parts) = self.get(*id) { parts } else { std::slice::from_ref(id) }
    }

    /// Checked before flattening, which could otherwise take the memory that the limit is there to protect.
    fn check_length(&self, parts: &[Id]) -> Result<(), LimitError> {
        let length = parts.iter().fold(0_usize, |sum, &part| sum.saturating_add(self.length(part) - 1));
        if length > MAX_LENGTH { Err(LimitError::Length(MAX_LENGTH)) } else { Ok(()) }
    }

    /// The parts in a row, as they are written.
    pub(super) fn concatenation(&mut self, parts: &[Id]) -> Built {
        self.check_length(parts)?;
        match *parts {
            [] => Ok(EPSILON),
            [only] => Ok(only),
            _ => self.add(Term::Concatenation(parts.iter().flat_map(|part| self.factors(part)).copied().collect())),
        }
    }

    /// The alternatives, as they are written.
    pub(super) fn union(&mut self, parts: &[Id]) -> Built {
        self.check_length(parts)?;
        match *parts {
            [] => Ok(EMPTY),
            [only] => Ok(only),
            _ => self.add(Term::Union(parts.iter().flat_map(|part| self.branches(part)).copied().collect())),
        }
    }

    /// A term's operator, applied to other parts.
    pub(super) fn with_parts(&mut self, term: &Term, parts: &[Id]) -> Built {
        match term {
            Term::Empty | Term::Epsilon | Term::Symbol(_) => self.add(term.clone()),
            Term::Concatenation(_) => self.concatenation(parts),
            Term::Union(_) => self.union(parts),
            Term::Star(_) => self.add(Term::Star(parts[0])),
            Term::OneOrMore(_) => self.add(Term::OneOrMore(parts[0])),
            Term::Optional(_) => self.add(Term::Optional(parts[0])),
        }
    }

    /// A concatenation in which ε is dropped and ∅ absorbs the rest.
    pub(super) fn product(&mut self, parts: &[Id]) -> Built {
        let factors: Vec<Id> =
            parts.iter().flat_map(|part| self.factors(part)).copied().filter(|&id| id != EPSILON).collect();
        if factors.contains(&EMPTY) { Ok(EMPTY) } else { self.concatenation(&factors) }
    }

    /// A union up to associativity, commutativity and idempotence, without ∅.
    pub(super) fn set(&mut self, parts: &[Id]) -> Built {
        let mut branches: Vec<Id> =
            parts.iter().flat_map(|part| self.branches(part)).copied().filter(|&id| id != EMPTY).collect();
        branches.sort_unstable();
        branches.dedup();
        self.union(&branches)
    }
}
