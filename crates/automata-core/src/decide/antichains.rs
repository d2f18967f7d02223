//! The first word that one automaton accepts and another does not, found with antichains.
//!
//! After a word, the search looks at pairs (q, S). q is one state that `nfa` could be in, and S, its *cover*, is the
//! set of all states that `other` could be in. The word is a witness if q accepts and no state of S does. Following
//! every pair would be the subset construction on `other`.
//!
//! # Pruning
//!
//! A smaller cover accepts fewer words. So if T ⊆ S, any ending that makes a witness from (q, S) makes one from
//! (q, T) too, and (q, S) need not be followed. For each q only the minimal covers matter, and as none of those
//! contains another they are called an *antichain*. Compare with itself the NFA of the words whose n-th symbol from the
//! end is a. It has 2ⁿ subsets, but each state q has just one minimal cover, {0, q}.
//!
//! # Why the witness is still the first
//!
//! Words are visited by length and then alphabetically, and a pair is dropped only for one that an *earlier* word led
//! to. Suppose that the first witness is uv, and that its pair after u was dropped for the pair of an earlier word t.
//! Then tv is a witness too. It is shorter than uv, or as long and alphabetically before it, which cannot be. So no
//! pair on the first witness's way is dropped, and the search comes to it before any other.
//!
//! The usual algorithm also prunes the other way: a new pair *supersedes* those with larger covers that still wait for
//! their turn. That can save exponentially much, and still finds a witness if there is one, but a later word then
//! stands in for an earlier one. So that search runs first, to say whether there is a witness at all. Only if there
//! is does the search for the first one run, and that can stop as soon as it has it.

use rustc_hash::FxHashSet;

use crate::automaton::Closer;
use crate::determinize::SetTable;
use crate::{Budget, LimitError, Move, Nfa, State, Symbol};

/// How many of the covers met with a state are kept for pruning. More would prune more, at more cost for each step.
/// Forgetting one is safe, since a pair that is not pruned is merely followed.
const ANTICHAIN_WIDTH: usize = 24;

/// The first word that `nfa` accepts and `other` does not. They must have the same alphabet.
pub(super) fn first_word_outside(nfa: &Nfa, other: &Nfa, budget: &Budget) -> Result<Option<Vec<Symbol>>, LimitError> {
    if !other.is_deterministic() && Search::new(nfa, other, Goal::AnyWitness).run(budget)?.is_none() {
        return Ok(None);
    }
    Search::new(nfa, other, Goal::FirstWitness).run(budget)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Goal {
    AnyWitness,
    FirstWitness,
}

/// A word, with the pairs that are worth following after it. They all have the same cover.
struct Node {
    /// The node of the word without its last symbol, and that symbol. None for the empty word.
    last_step: Option<(u32, Symbol)>,
    /// Its states end here in [`Search::followed`], and start where the previous node's end.
    end: usize,
    /// The cover's number in [`Pairs::covers`].
    cover: State,
}

/// The pairs met so far.
struct Pairs {
    goal: Goal,
    covers: SetTable,
    /// Every pair that was admitted. This ends the search even where the antichains forget.
    seen: FxHashSet<(State, State)>,
    /// For each state, its minimal covers. There is no list at all if `other` is deterministic: its covers have at
    /// most one state, so `seen` prunes nearly as much.
    antichains: Vec<Vec<State>>,
    superseded: FxHashSet<(State, State)>,
}

impl Pairs {
    /// Records a pair, and says whether it must be followed.
    #[inline]
    fn admit(&mut self, state: State, cover: State) -> bool {
        let Some(antichain) = self.antichains.get_mut(state.index()) else {
            return self.seen.insert((state, cover));
        };
        let members = self.covers.get(cover);
        let is_subsumed = antichain.iter().any(|&known| is_subset(self.covers.get(known), members));
        if is_subsumed || !self.seen.insert((state, cover)) {
            return false;
        }
        // Whatever a larger cover would prune from now on, the new one prunes too.
        for larger in antichain.extract_if(.., |known| is_subset(members, self.covers.get(*known))) {
            if self.goal == Goal::AnyWitness {
                self.superseded.insert((state, larger));
            }
        }
        if antichain.len() < ANTICHAIN_WIDTH {
            antichain.push(cover);
        }
        true
    }
}

/// Both must be sorted, so that one pass over the larger is enough.
fn is_subset(small: &[State], large: &[State]) -> bool {
    let mut rest = large.iter();
    small.len() <= large.len() && small.iter().all(|state| rest.find(|&other| other >= state) == Some(state))
}

struct Search<'a> {
    nfa: &'a Nfa,
    other: &'a Nfa,
    closer: Closer,
    other_closer: Closer,
    /// No witness passes through a dead state of `nfa`.
    live: Vec<bool>,
    pairs: Pairs,
    /// In the order of their words, which makes this the queue too.
    nodes: Vec<Node>,
    /// The nodes' states, end to end.
    followed: Vec<State>,
}

impl<'a> Search<'a> {
    fn new(nfa: &'a Nfa, other: &'a Nfa, goal: Goal) -> Self {
        let antichains = if other.is_deterministic() { Vec::new() } else { vec![Vec::new(); nfa.state_count()] };
        Self {
            nfa,
            other,
            closer: Closer::new(nfa),
            other_closer: Closer::new(other),
            live: nfa.live(),
            pairs: Pairs {
                goal,
                covers: SetTable::new(),
                seen: FxHashSet::default(),
                antichains,
                superseded: FxHashSet::default(),
            },
            nodes: Vec::new(),
            followed: Vec::new(),
        }
    }

    fn run(mut self, budget: &Budget) -> Result<Option<Vec<Symbol>>, LimitError> {
        let mut states = self.nfa.initial_states().to_vec();
        let mut cover = self.other.initial_states().to_vec();
        if self.visit(None, &mut states, &mut cover, budget)? {
            return Ok(Some(Vec::new()));
        }
        let mut moves = Vec::new();
        let mut parent = 0;
        while parent < self.nodes.len() {
            // Only symbols that `nfa` can read here are tried, so a large alphabet costs nothing.
            self.gather_moves(parent, &mut moves);
            for group in moves.chunk_by(|a, b| a.symbol() == b.symbol()) {
                // The states are ε-closed already.
                let Some(symbol) = group[0].symbol() else { continue };
                states.clear();
                states.extend(group.iter().map(|step| step.target()));
                cover.clear();
                for &from in self.pairs.covers.get(self.nodes[parent].cover) {
                    cover.extend(self.other.targets(from, Some(symbol)));
                }
                if self.visit(Some((parent as u32, symbol)), &mut states, &mut cover, budget)? {
                    return Ok(Some(self.last_word()));
                }
            }
            parent += 1;
        }
        Ok(None)
    }

    /// The moves out of a node's states, sorted by symbol.
    fn gather_moves(&self, node: usize, moves: &mut Vec<Move>) {
        let start = if node == 0 { 0 } else { self.nodes[node - 1].end };
        let Node { end, cover, .. } = self.nodes[node];
        moves.clear();
        for &state in &self.followed[start..end] {
            if !self.pairs.superseded.contains(&(state, cover)) {
                moves.extend_from_slice(self.nfa.moves(state));
            }
        }
        moves.sort_unstable();
    }

    /// Takes in the next word, which leads `nfa` to `states` and `other` to `cover`. Says whether it is a witness.
    fn visit(
        &mut self,
        last_step: Option<(u32, Symbol)>,
        states: &mut Vec<State>,
        cover: &mut Vec<State>,
        budget: &Budget,
    ) -> Result<bool, LimitError> {
        self.closer.close(self.nfa, states);
        self.other_closer.close(self.other, cover);
        let (number, _) = self.pairs.covers.number(cover);
        states.retain(|&state| self.live[state.index()] && self.pairs.admit(state, number));
        if states.is_empty() {
            return Ok(false);
        }
        self.followed.extend_from_slice(states);
        self.nodes.push(Node { last_step, end: self.followed.len(), cover: number });
        let accepts = |nfa: &Nfa, states: &[State]| states.iter().any(|&state| nfa.is_accepting(state));
        if accepts(self.nfa, states) && !accepts(self.other, cover) {
            return Ok(true);
        }
        let bytes = self.pairs.covers.bytes() + 24 * self.nodes.len() + 20 * self.followed.len();
        budget.check(self.nodes.len(), bytes)?;
        Ok(false)
    }

    /// The word of the newest node.
    fn last_word(&self) -> Vec<Symbol> {
        let mut word = Vec::new();
        let mut node = self.nodes.len() - 1;
        while let Some((parent, symbol)) = self.nodes[node].last_step {
            word.push(symbol);
            node = parent as usize;
        }
        word.reverse();
        word
    }
}
