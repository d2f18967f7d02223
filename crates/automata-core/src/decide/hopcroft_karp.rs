//! Hopcroft and Karp's test of whether two DFAs accept the same words.
//!
//! It assumes that the initial states are equivalent, and follows that through: if p and q are, so are the states that
//! each symbol leads them to. The assumption fails if it ever pairs an accepting state with a rejecting one.
//!
//! A product would visit up to n² pairs. But equivalence is transitive, so the states paired so far are kept as the
//! classes of a union-find, and a pair within one class needs no visit. Each visit merges two classes, so there are
//! fewer visits than states. The test gives only yes or no; witnesses come from the search with antichains.

use std::cmp::Ordering;
use std::collections::VecDeque;

use crate::{Move, Nfa, State};

/// How many pairs' moves are fetched before any is used, so that the processor waits for many reads at once.
const BATCH: usize = 256;

/// A partial DFA, seen as complete. The state past its last is the trap, where missing moves lead.
#[derive(Clone, Copy)]
struct Completed<'a> {
    nfa: &'a Nfa,
    trap: State,
}

impl<'a> Completed<'a> {
    fn new(nfa: &'a Nfa) -> Self {
        Self { nfa, trap: State::new(nfa.state_count()) }
    }

    #[inline]
    fn is_accepting(self, state: State) -> bool {
        state != self.trap && self.nfa.is_accepting(state)
    }

    #[inline]
    fn moves(self, state: State) -> &'a [Move] {
        if state == self.trap { &[] } else { self.nfa.moves(state) }
    }
}

struct UnionFind {
    parents: Vec<u32>,
}

impl UnionFind {
    /// Halves the path as it goes, so that the next search is shorter.
    #[inline]
    fn root(&mut self, mut node: u32) -> u32 {
        while self.parents[node as usize] != node {
            let grandparent = self.parents[self.parents[node as usize] as usize];
            self.parents[node as usize] = grandparent;
            node = grandparent;
        }
        node
    }

    /// Merges two nodes' classes, and says whether they were apart.
    #[inline]
    fn merge(&mut self, one: u32, other: u32) -> bool {
        let (one, other) = (self.root(one), self.root(other));
        if one == other {
            return false;
        }
        self.parents[one.max(other) as usize] = one.min(other);
        true
    }
}

/// Both must be deterministic, and have the same alphabet.
#[inline(never)] // The benchmark is a few percent slower if the loops are inlined into their caller.
pub(super) fn are_equal(first: &Nfa, second: &Nfa) -> bool {
    let symbol_count = first.alphabet().len();
    let mut met = vec![(first.initial_states()[0], second.initial_states()[0])];
    let (first, second) = (Completed::new(first), Completed::new(second));
    // The second's states are numbered after the first's.
    let offset = first.trap.0 + 1;
    let mut classes = UnionFind { parents: (0..=offset + second.trap.0).collect() };
    let mut waiting = VecDeque::new();
    let mut rows = Vec::new();
    while !(met.is_empty() && waiting.is_empty()) {
        // Keep the pairs that do not follow from earlier ones.
        for (p, q) in met.drain(..) {
            if classes.merge(p.0, offset + q.0) {
                waiting.push_back((p, q));
            }
        }
        // Check a batch of them, and fetch their moves.
        for (p, q) in waiting.drain(..waiting.len().min(BATCH)) {
            if first.is_accepting(p) != second.is_accepting(q) {
                return false;
            }
            rows.push((first.moves(p), second.moves(q)));
        }
        // Pair their successors.
        for (left, right) in rows.drain(..) {
            if left.len() == symbol_count && right.len() == symbol_count {
                met.extend(left.iter().zip(right).map(|(a, b)| (a.target(), b.target())));
            } else {
                pair_partial_rows(left, right, (first.trap, second.trap), &mut met);
            }
        }
    }
    true
}

/// Merges two rows that are sorted by symbol. A move that only one of them has is paired with the other's trap.
#[inline(never)] // As for `are_equal`.
fn pair_partial_rows(mut left: &[Move], mut right: &[Move], traps: (State, State), met: &mut Vec<(State, State)>) {
    while let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right) {
        match a.column().cmp(&b.column()) {
            Ordering::Less => {
                met.push((a.target(), traps.1));
                left = left_rest;
            }
            Ordering::Greater => {
                met.push((traps.0, b.target()));
                right = right_rest;
            }
            Ordering::Equal => {
                met.push((a.target(), b.target()));
                left = left_rest;
                right = right_rest;
            }
        }
    }
    met.extend(left.iter().map(|a| (a.target(), traps.1)));
    met.extend(right.iter().map(|b| (traps.0, b.target())));
}
