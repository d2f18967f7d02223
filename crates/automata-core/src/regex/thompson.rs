use std::sync::Arc;

use super::Regex;
use super::terms::{Id, Term};
use crate::{Nfa, NfaBuilder, State};

/// A longer union is halved, because the prefixes of n alternatives take room in n².
const LONGEST_CHAINED_UNION: usize = 16;

/// Thompson's ε-NFA, with the part of it that each subexpression became.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Thompson {
    /// The automaton. It has one initial and one accepting state, at most two moves from any state, and a size linear
    /// in the regex.
    pub nfa: Nfa,
    /// The subexpressions, each after its own parts.
    pub fragments: Vec<Fragment>,
}

/// The states `start..=end` of a [`Thompson`] automaton, which read a subexpression from `start` to `end`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fragment {
    /// The subexpression.
    pub regex: Regex,
    /// Where it is entered.
    pub start: State,
    /// Where it is left.
    pub end: State,
}

#[derive(Clone, Copy)]
struct Piece {
    id: Id,
    start: State,
    end: State,
}

struct Assembler {
    /// It gains a term for each union that groups some alternatives of a longer one.
    regex: Regex,
    builder: NfaBuilder,
    pieces: Vec<Piece>,
}

impl Regex {
    /// Thompson's construction. The parts of a concatenation are joined by ε-moves, and `a|b|c` is built as `(a|b)|c`.
    pub fn thompson(&self) -> Thompson {
        let mut assembler =
            Assembler { regex: self.clone(), builder: NfaBuilder::new(self.alphabet.clone()), pieces: Vec::new() };
        let whole = assembler.add(self.root);
        let Assembler { regex, mut builder, pieces } = assembler;
        builder.mark_initial(whole.start);
        builder.mark_accepting(whole.end);
        let fragment = |Piece { id, start, end }| Fragment { regex: regex.part(id), start, end };
        Thompson { nfa: builder.build(), fragments: pieces.into_iter().map(fragment).collect() }
    }
}

impl Assembler {
    fn add(&mut self, id: Id) -> Piece {
        let term = self.regex.terms.get(id).clone();
        let (start, end) = match &term {
            Term::Union(branches) => return self.add_union(branches),
            Term::Concatenation(factors) => {
                let parts: Vec<Piece> = factors.iter().map(|&factor| self.add(factor)).collect();
                for pair in parts.windows(2) {
                    self.builder.add_move(pair[0].end, None, pair[1].start);
                }
                (parts[0].start, parts[parts.len() - 1].end)
            }
            _ => {
                let start = self.builder.add_state(false);
                let inner = term.parts().first().map(|&part| self.add(part));
                if let (Some(inner), Term::Star(_) | Term::OneOrMore(_)) = (inner, &term) {
                    self.builder.add_move(inner.end, None, inner.start);
                }
                (start, self.enclose(start, inner.as_slice()))
            }
        };
        match term {
            Term::Symbol(symbol) => self.builder.add_move(start, Some(symbol), end),
            Term::Epsilon | Term::Star(_) | Term::Optional(_) => self.builder.add_move(start, None, end),
            _ => {}
        }
        self.record(Piece { id, start, end })
    }

    fn add_union(&mut self, branches: &[Id]) -> Piece {
        if branches.len() > LONGEST_CHAINED_UNION {
            let start = self.builder.add_state(false);
            let (left, right) = branches.split_at(branches.len() / 2);
            let halves = [self.add_union(left), self.add_union(right)];
            return self.join(start, halves);
        }
        // The outermost union's start comes first, and is the last to be used.
        let starts: Vec<State> = branches[1..].iter().map(|_| self.builder.add_state(false)).collect();
        let mut joined = self.add(branches[0]);
        for (&start, &branch) in starts.iter().rev().zip(&branches[1..]) {
            let next = self.add(branch);
            joined = self.join(start, [joined, next]);
        }
        joined
    }

    fn join(&mut self, start: State, alternatives: [Piece; 2]) -> Piece {
        let id = Arc::make_mut(&mut self.regex.terms)
            .union(&alternatives.map(|piece| piece.id))
            .expect("a part of a regex is within the limits");
        let end = self.enclose(start, &alternatives);
        self.record(Piece { id, start, end })
    }

    /// Adds an end, and ε-moves from `start` into each part and from there to that end.
    fn enclose(&mut self, start: State, parts: &[Piece]) -> State {
        let end = self.builder.add_state(false);
        for part in parts {
            self.builder.add_move(start, None, part.start);
            self.builder.add_move(part.end, None, end);
        }
        end
    }

    fn record(&mut self, piece: Piece) -> Piece {
        self.pieces.push(piece);
        piece
    }
}
