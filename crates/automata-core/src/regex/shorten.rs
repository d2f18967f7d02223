//! Simplification by language: try a small change anywhere, and keep it if the whole regex still matches the same words.
//!
//! That finds what no law on the spot can see, such as an alternative that the others, or its surroundings, cover.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::Regex;
use super::terms::{Built, EMPTY, EPSILON, Id, Term, Terms};
use crate::budget::Steps;
use crate::{Budget, LimitError, Nfa, Symbol};

/// A regex with more letters has too many neighbours to try.
const MOST_LETTERS: usize = 120;
const MOST_SORTED_LETTERS: usize = 2000;
/// What one comparison may take. One that needs more counts as a difference, and a few of those end the search.
const MOST_COMPARED_STATES: usize = 2000;
const MOST_COMPARED_STEPS: u64 = 5_000_000;
const MOST_UNDECIDED: usize = 8;
/// How many of the latest witnesses a neighbour is tried on first.
const MOST_TRIED_WITNESSES: usize = 12;
/// The longest stretch of a concatenation that is replaced as a whole.
const LONGEST_STRETCH: usize = 5;
/// What a letter costs in preparing a comparison.
const STEPS_OF_A_LETTER: usize = 200;

impl Regex {
    /// How hard it is to read: its symbols and ε's, and 1, 4, 9, … for a star within one, two, three others. So
    /// `ε|0|(0|1)*00` weighs less than `((1*0)*0)*`, which has the same language and fewer letters.
    pub fn weight(&self) -> usize {
        weight(&self.terms, self.root, 0)
    }

    /// A regex for the same language whose [weight](Self::weight) is no more, and often much less. It need not be
    /// the least. The search looks at as many letters in all as the budget has states, and then gives what it has.
    ///
    /// ```
    /// use automata_core::{Budget, Regex};
    ///
    /// let regex: Regex = "b*a(a|b)*|(a|b)*ab".parse()?;
    /// assert_eq!(regex.simplified(&Budget::default()).to_string(), "b*a(a|b)*");
    /// # Ok::<(), automata_core::regex::ParseError>(())
    /// ```
    #[must_use]
    pub fn simplified(&self, budget: &Budget) -> Self {
        let mut best = if self.letter_count() <= MOST_LETTERS { self.searched(budget) } else { self.clone() };
        if best.letter_count() <= MOST_SORTED_LETTERS {
            best.root = Arc::make_mut(&mut best.terms).sorted(best.root).unwrap_or(best.root);
        }
        best
    }

    fn searched(&self, budget: &Budget) -> Self {
        let Ok(positions) = self.glushkov(budget) else { return self.clone() };
        let mut search = Search {
            best: self.clone(),
            language: positions.nfa.quotient(&positions.follow_classes()),
            refuted: FxHashSet::default(),
            letters_left: budget.states(),
            steps: Steps::default(),
            witnesses: Vec::new(),
            undecided: 0,
            budget,
            comparing: budget.clone().with_states(MOST_COMPARED_STATES).with_steps(MOST_COMPARED_STEPS),
        };
        while let Ok(Some(better)) = search.improvement() {
            search.best.root = better;
        }
        search.best
    }
}

fn weight(terms: &Terms, id: Id, stars_around: usize) -> usize {
    let term = terms.get(id);
    let of_parts = |stars: usize| term.parts().iter().map(|&part| weight(terms, part, stars)).sum::<usize>();
    match term {
        Term::Empty | Term::Epsilon | Term::Symbol(_) => 1,
        Term::Star(_) | Term::OneOrMore(_) => stars_around.pow(2) + of_parts(stars_around + 1),
        Term::Concatenation(_) | Term::Union(_) | Term::Optional(_) => of_parts(stars_around),
    }
}

struct Search<'a> {
    best: Regex,
    language: Nfa,
    refuted: FxHashSet<Id>,
    letters_left: usize,
    steps: Steps,
    /// Words that told a neighbour from the language, each with whether it is in it. They often tell the next too.
    witnesses: Vec<(Vec<Symbol>, bool)>,
    undecided: usize,
    budget: &'a Budget,
    comparing: Budget,
}

impl Search<'_> {
    /// The lightest neighbour of the best regex that has its language, if that is lighter still.
    fn improvement(&mut self) -> Result<Option<Id>, LimitError> {
        let root = self.best.root;
        let terms = Arc::make_mut(&mut self.best.terms);
        let neighbours = terms.neighbours(root)?;
        self.steps.take(terms.take_steps(), self.budget)?;
        let rank = |id: Id| (weight(terms, id, 0), terms.length(id), terms.letters(id));
        let own = rank(root);
        let mut lighter: Vec<_> = neighbours.into_iter().map(|id| (rank(id), id)).filter(|next| next.0 < own).collect();
        lighter.sort_unstable();
        for ((.., letters), id) in lighter {
            if !self.refuted.insert(id) {
                continue;
            }
            let Some(left) = self.letters_left.checked_sub(letters + 1) else { break };
            self.letters_left = left;
            self.steps.take(STEPS_OF_A_LETTER * letters, self.budget)?;
            let nfa = self.best.part(id).glushkov(&self.comparing)?.nfa;
            let mut latest = self.witnesses.iter().rev().take(MOST_TRIED_WITNESSES);
            if latest.any(|(word, is_member)| nfa.accepts(word) != *is_member) {
                continue;
            }
            match nfa.compare(&self.language, &self.comparing) {
                Ok(comparison) if comparison.is_equivalent() => return Ok(Some(id)),
                Ok(comparison) => {
                    self.witnesses.extend(comparison.only_in_first.map(|word| (word, false)));
                    self.witnesses.extend(comparison.only_in_second.map(|word| (word, true)));
                }
                Err(limit) if self.undecided == MOST_UNDECIDED => return Err(limit),
                Err(_) => self.undecided += 1,
            }
        }
        Ok(None)
    }
}

impl Terms {
    /// The term with one change in it. Most have another language.
    fn neighbours(&mut self, id: Id) -> Result<Vec<Id>, LimitError> {
        let term = self.get(id).clone();
        let mut found = self.replacements(id)?;
        for (at, &part) in term.parts().iter().enumerate() {
            for changed in self.neighbours(part)? {
                let mut parts = term.parts().to_vec();
                parts[at] = changed;
                found.push(self.rebuilt(&term, &parts)?);
                if matches!(term, Term::Union(_)) && changed != EMPTY {
                    // The laws would factor again what has just been multiplied out.
                    found.push(self.union(&parts)?);
                }
            }
        }
        if let Term::Concatenation(factors) = &term {
            for length in 2..factors.len().min(LONGEST_STRETCH + 1) {
                for from in 0..=factors.len() - length {
                    let stretch = self.concatenation(&factors[from..from + length])?;
                    for changed in self.replacements(stretch)? {
                        found.push(
                            self.short_product(&[&factors[..from], &[changed], &factors[from + length..]].concat())?,
                        );
                    }
                }
            }
        }
        found.sort_unstable();
        found.dedup();
        Ok(found)
    }

    /// What might stand for a term as a whole.
    fn replacements(&mut self, id: Id) -> Result<Vec<Id>, LimitError> {
        let term = self.get(id).clone();
        let mut symbols = self.letters_in(id);
        symbols.sort_unstable();
        symbols.dedup();
        let any_symbol = self.union(&symbols.iter().map(|&(_, id)| id).collect::<Vec<_>>())?;
        let mut found = vec![EMPTY, EPSILON, self.short_star(id)?, self.short_star(any_symbol)?];
        found.extend(term.parts());
        match &term {
            Term::Concatenation(factors) => {
                let any_factor = self.union(factors)?;
                found.push(self.short_star(any_factor)?);
                found.extend(self.multiplied_out(factors)?);
                // Under a star, rs* can often turn round: (rs*)*r = r(s*r)*.
                found.push(self.short_product(&[&factors[1..], &factors[..1]].concat())?);
            }
            Term::Union(branches) => {
                found.push(self.rebuilt(&term, branches)?);
                for at in 0..branches.len() {
                    let others = [&branches[..at], &branches[at + 1..]].concat();
                    found.push(self.union(&others)?);
                }
            }
            _ => {}
        }
        Ok(found)
    }

    /// For each union among the factors, r(s|t)u as rsu|rtu.
    fn multiplied_out(&mut self, factors: &[Id]) -> Result<Vec<Id>, LimitError> {
        let mut found = Vec::new();
        for (at, factor) in factors.iter().enumerate() {
            let Term::Union(branches) = self.get(*factor).clone() else { continue };
            let product = |branch| self.short_product(&[&factors[..at], &[branch], &factors[at + 1..]].concat());
            let products = branches.into_iter().map(product).collect::<Result<Vec<_>, _>>()?;
            found.push(self.union(&products)?);
        }
        Ok(found)
    }

    /// A term's operator on other parts, with the laws applied.
    fn rebuilt(&mut self, term: &Term, parts: &[Id]) -> Built {
        match term {
            Term::Concatenation(_) => self.short_product(parts),
            Term::Union(_) => parts.iter().try_fold(EMPTY, |all, &part| self.short_union(all, part)),
            Term::Star(_) => self.short_star(parts[0]),
            _ => self.with_parts(term, parts),
        }
    }

    /// With each union's alternatives ordered by the length of their shortest words, and then as in a dictionary.
    fn sorted(&mut self, id: Id) -> Built {
        let term = self.get(id).clone();
        let mut parts = term.parts().iter().map(|&part| self.sorted(part)).collect::<Result<Vec<_>, _>>()?;
        if matches!(term, Term::Union(_)) {
            parts.sort_by_cached_key(|&part| (self.shortest_length(part), self.letters_in(part)));
        }
        self.with_parts(&term, &parts)
    }

    fn shortest_length(&self, id: Id) -> usize {
        let lengths = self.get(id).parts().iter().map(|&part| self.shortest_length(part));
        match self.get(id) {
            _ if self.is_nullable(id) => 0,
            Term::Concatenation(_) => lengths.sum(),
            _ => lengths.min().unwrap_or(1),
        }
    }

    /// From left to right, each with its term.
    fn letters_in(&self, id: Id) -> Vec<(Symbol, Id)> {
        match self.get(id) {
            Term::Symbol(symbol) => vec![(*symbol, id)],
            term => term.parts().iter().flat_map(|&part| self.letters_in(part)).collect(),
        }
    }
}
