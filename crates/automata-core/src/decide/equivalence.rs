//! Equivalence without a product and without determinizing.

use std::borrow::Cow;
use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use crate::automaton::Closer;
use crate::determinize::SetTable;
use crate::{Budget, Comparison, LimitError, Nfa, State, Symbol};

/// How many of the sets met with a state are kept for pruning. More would prune more, at more cost for each step.
const ANTICHAIN_WIDTH: usize = 24;

/// How many pairs' moves are read before any is merged, so that the processor waits for many reads at once.
const BATCH: usize = 256;

impl Nfa {
    /// Decides whether two automata accept the same words, with a witness for each direction in which they do not.
    ///
    /// Equal DFAs take nearly linear time, by Hopcroft and Karp's union-find. Otherwise each inclusion is searched
    /// with antichains, which often needs only a few of an NFA's subsets, and at worst all.
    ///
    /// ```
    /// use automata_core::{Budget, Regex};
    ///
    /// let [some, any] = ["aa*", "a*"].map(|text| text.parse::<Regex>().unwrap().thompson().nfa);
    /// let comparison = some.compare(&any, &Budget::default())?;
    /// assert_eq!((comparison.only_in_first, comparison.only_in_second), (None, Some(vec![])));
    /// # Ok::<(), automata_core::LimitError>(())
    /// ```
    pub fn compare(&self, other: &Self, budget: &Budget) -> Result<Comparison, LimitError> {
        let alphabet = self.alphabet().join(other.alphabet());
        let [first, second] = [self, other].map(|nfa| {
            if *nfa.alphabet() == alphabet { Cow::Borrowed(nfa) } else { Cow::Owned(nfa.widened(&alphabet)) }
        });
        if first.is_deterministic() && second.is_deterministic() && are_equal(&first, &second) {
            return Ok(Comparison { alphabet, only_in_first: None, only_in_second: None });
        }
        Ok(Comparison {
            alphabet,
            only_in_first: first_word_outside(&first, &second, budget)?,
            only_in_second: first_word_outside(&second, &first, budget)?,
        })
    }
}

fn root(parents: &mut [u32], mut node: u32) -> u32 {
    while parents[node as usize] != node {
        let grandparent = parents[parents[node as usize] as usize];
        parents[node as usize] = grandparent;
        node = grandparent;
    }
    node
}

/// Hopcroft and Karp's test. On each side, the state past the last is where missing moves lead.
fn are_equal(first: &Nfa, second: &Nfa) -> bool {
    let traps = [first, second].map(|nfa| State::new(nfa.state_count()));
    let offset = traps[0].0 + 1;
    let mut parents: Vec<u32> = (0..=offset + traps[1].0).collect();
    let (mut waiting, mut rows, alphabet_size) = (VecDeque::new(), Vec::new(), first.alphabet().len());
    let mut met = vec![(first.initial_states()[0], second.initial_states()[0])];
    while !(met.is_empty() && waiting.is_empty()) {
        for (p, q) in met.drain(..) {
            let (one, other) = (root(&mut parents, p.0), root(&mut parents, offset + q.0));
            if one != other {
                parents[one.max(other) as usize] = one.min(other);
                waiting.push_back((p, q));
            }
        }
        for (p, q) in waiting.drain(..waiting.len().min(BATCH)) {
            if (p != traps[0] && first.is_accepting(p)) != (q != traps[1] && second.is_accepting(q)) {
                return false;
            }
            rows.push((
                if p == traps[0] { &[] } else { first.moves(p) },
                if q == traps[1] { &[] } else { second.moves(q) },
            ));
        }
        for (mut left, mut right) in rows.drain(..) {
            if left.len() == alphabet_size && right.len() == alphabet_size {
                met.extend(left.iter().zip(right).map(|(a, b)| (a.target(), b.target())));
                continue;
            }
            loop {
                met.push(match (left, right) {
                    ([], []) => break,
                    ([a, left_rest @ ..], [b, right_rest @ ..]) if a.symbol() == b.symbol() => {
                        (left, right) = (left_rest, right_rest);
                        (a.target(), b.target())
                    }
                    ([a, rest @ ..], _) if right.first().is_none_or(|b| a.symbol() < b.symbol()) => {
                        left = rest;
                        (a.target(), traps[1])
                    }
                    _ => (traps[0], right.split_off_first().map_or(traps[1], |b| b.target())),
                });
            }
        }
    }
    true
}

/// A word, with the states of the first automaton that are still worth following after it, and all of the second's.
struct Node {
    parent: usize,
    symbol: Symbol,
    /// Its states end here in the shared list, and start where the last node's end.
    end: usize,
    cover: State,
}

fn is_subset(small: &[State], large: &[State]) -> bool {
    let mut rest = large.iter();
    small.len() <= large.len() && small.iter().all(|state| rest.find(|&other| other >= state) == Some(state))
}

/// The first word that `nfa` accepts and `other` does not. The search for any such word prunes more, so it goes first.
fn first_word_outside(nfa: &Nfa, other: &Nfa, budget: &Budget) -> Result<Option<Vec<Symbol>>, LimitError> {
    if !other.is_deterministic() && word_outside(nfa, other, false, budget)?.is_none() {
        return Ok(None);
    }
    word_outside(nfa, other, true, budget)
}

/// Words are visited in order. A state is dropped if another word leads to it with a subset of the other's present
/// states, because any witness from here gives one from there. If only an earlier word may do that, the witness found
/// is the first.
fn word_outside(
    nfa: &Nfa,
    other: &Nfa,
    must_be_first: bool,
    budget: &Budget,
) -> Result<Option<Vec<Symbol>>, LimitError> {
    let mut superseded = FxHashSet::default();
    let (mut closer, mut other_closer) = (Closer::new(nfa), Closer::new(other));
    let (mut covers, mut seen, live) = (SetTable::new(), FxHashSet::default(), nfa.live());
    // Among single states only equal ones are subsets, and `seen` finds those.
    let mut antichains: Vec<Vec<State>> =
        vec![Vec::new(); if other.is_deterministic() { 0 } else { nfa.state_count() }];
    let (mut nodes, mut followed): (Vec<Node>, Vec<State>) = (Vec::new(), Vec::new());
    let (mut states, mut cover) = (nfa.initial_states().to_vec(), other.initial_states().to_vec());
    let (mut parent, mut symbol, mut expanded) = (0, Symbol(0), 0);
    let mut moves: Vec<crate::Move> = Vec::new();
    loop {
        closer.close(nfa, &mut states);
        other_closer.close(other, &mut cover);
        let (number, _) = covers.number(&cover);
        states.retain(|&state| {
            let antichain = antichains.get_mut(state.index());
            let is_subsumed = antichain
                .as_ref()
                .is_some_and(|antichain| antichain.iter().any(|&known| is_subset(covers.get(known), &cover)));
            let is_new = live[state.index()] && !is_subsumed && seen.insert((state, number));
            if let Some(antichain) = antichain.filter(|_| is_new) {
                let larger = antichain.extract_if(.., |known| is_subset(&cover, covers.get(*known)));
                superseded.extend(larger.filter(|_| !must_be_first).map(|known| (state, known)));
                antichain.extend((antichain.len() < ANTICHAIN_WIDTH).then_some(number));
            }
            is_new
        });
        if !states.is_empty() {
            followed.extend_from_slice(&states);
            nodes.push(Node { parent, symbol, end: followed.len(), cover: number });
            if states.iter().any(|&state| nfa.is_accepting(state))
                && !cover.iter().any(|&state| other.is_accepting(state))
            {
                let path = std::iter::successors(Some(nodes.len() - 1), |&node| Some(nodes[node].parent))
                    .take_while(|&node| node > 0);
                let mut word: Vec<Symbol> = path.map(|node| nodes[node].symbol).collect();
                word.reverse();
                return Ok(Some(word));
            }
            budget.check(nodes.len(), covers.bytes() + 24 * nodes.len() + 20 * followed.len())?;
        }
        // The moves still to be tried are those of one node, with the first symbol last.
        while moves.is_empty() {
            let Some(node) = nodes.get(expanded) else { return Ok(None) };
            let start = expanded.checked_sub(1).map_or(0, |last| nodes[last].end);
            let wanted = followed[start..node.end].iter().filter(|&&state| !superseded.contains(&(state, node.cover)));
            moves.extend(wanted.flat_map(|&state| nfa.moves(state)).filter(|step| step.symbol().is_some()));
            moves.sort_unstable();
            moves.reverse();
            (parent, expanded) = (expanded, expanded + 1);
        }
        symbol = moves[moves.len() - 1].symbol().unwrap_or(symbol);
        states.clear();
        while let Some(step) = moves.pop_if(|step| step.symbol() == Some(symbol)) {
            states.push(step.target());
        }
        cover.clear();
        cover.extend(covers.get(nodes[parent].cover).iter().flat_map(|&state| other.targets(state, Some(symbol))));
    }
}
