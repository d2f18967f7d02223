//! One breadth-first search for a witness, a word at a time.
//!
//! # Why the witness is the first
//!
//! Words are visited by length and then alphabetically, and a pair is dropped only for one that an *earlier* word led
//! to. Suppose that the first witness is uv, and that its pair after u was dropped for the pair of an earlier word t.
//! Then tv is a witness too. It is shorter than uv, or as long and alphabetically before it, which cannot be. So no
//! pair on the first witness's way is dropped, and the search comes to it before any other.
//!
//! With [`Goal::Shortest`] it also prunes the other way: a new pair *supersedes* those of the same length with larger
//! covers, which still wait for their turn. That can save exponentially much, and the witness is still a shortest one,
//! but a later word then stands in for an earlier one.

use super::antichains::Antichains;
use super::covers::Covers;
use crate::automaton::Closer;
use crate::budget::Steps;
use crate::{Budget, LimitError, Move, Nfa, State, Symbol};

/// What a word, and a move that leads to it, cost in steps.
const WORK_OF_A_WORD: usize = 30;
pub(super) const WORK_OF_A_MOVE: usize = 20;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Goal {
    Shortest,
    First,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Outcome {
    /// It is the search's [`Search::last_word`].
    Witness,
    NoWitness,
}

/// A word, with the pairs that are worth following after it. They all have the same cover.
struct Node {
    /// The node of the word without its last symbol, and that symbol. None for the empty word.
    last_step: Option<(u32, Symbol)>,
    length: u32,
    /// Its states end here in [`Search::followed`], and start where the previous node's end.
    end: usize,
    cover: State,
}

pub(super) struct Search<'a> {
    nfa: &'a Nfa,
    goal: Goal,
    closer: Closer,
    covers: Covers<'a>,
    antichains: Antichains,
    /// In the order of their words, which makes this the queue too.
    nodes: Vec<Node>,
    /// The nodes' states, end to end.
    followed: Vec<State>,
    /// The node whose turn it is. None until the empty word has been visited.
    turn: Option<usize>,
    has_superseded: bool,
    steps: Steps,
    /// Scratch space: a node's moves, and where those on one symbol lead.
    moves: Vec<Move>,
    states: Vec<State>,
}

impl<'a> Search<'a> {
    pub(super) fn new(nfa: &'a Nfa, other: &'a Nfa, goal: Goal) -> Self {
        Self {
            nfa,
            goal,
            closer: Closer::new(nfa),
            covers: Covers::new(other),
            // A DFA's covers have at most one state, so antichains would prune next to nothing.
            antichains: Antichains::new(if other.is_deterministic() { 0 } else { nfa.state_count() }),
            nodes: Vec::new(),
            followed: Vec::new(),
            turn: None,
            has_superseded: false,
            steps: Steps::default(),
            moves: Vec::new(),
            states: Vec::new(),
        }
    }

    /// A measure of the time that it has taken, which is the same on every machine.
    pub(super) fn work(&self) -> u64 {
        self.steps.taken()
    }

    /// A search whose words are dear has large sets of states, and is unlikely to end first.
    pub(super) fn work_per_word(&self) -> u64 {
        self.work() / self.nodes.len().max(1) as u64
    }

    /// Whether a witness that it finds is the first, and not only a shortest one.
    pub(super) fn is_in_order(&self) -> bool {
        !self.has_superseded
    }

    /// Takes one turn, and gives the outcome if that ends the search.
    pub(super) fn advance(&mut self, budget: &Budget) -> Result<Option<Outcome>, LimitError> {
        let is_witness = match self.turn {
            None => {
                self.states = self.nfa.initial_states().to_vec();
                let cover = self.covers.start();
                self.visit(None, cover, budget)?
            }
            Some(node) if node < self.nodes.len() => self.visit_successors(node, budget)?,
            Some(_) => return Ok(Some(Outcome::NoWitness)),
        };
        self.turn = Some(self.turn.map_or(0, |node| node + 1));
        Ok(is_witness.then_some(Outcome::Witness))
    }

    /// Stops at a witness, and says whether there was one.
    fn visit_successors(&mut self, parent: usize, budget: &Budget) -> Result<bool, LimitError> {
        let moves = self.gather_moves(parent);
        // Only symbols that `nfa` can read here are tried, so a large alphabet costs nothing.
        let groups = || moves.chunk_by(|a, b| a.symbol() == b.symbol());
        let asked = groups().count();
        for group in groups() {
            // The states are ε-closed already.
            let Some(symbol) = group[0].symbol() else { continue };
            self.states.clear();
            self.states.extend(group.iter().map(|step| step.target()));
            let cover = self.covers.step(self.nodes[parent].cover, symbol, asked);
            if self.visit(Some((parent as u32, symbol)), cover, budget)? {
                return Ok(true);
            }
        }
        self.moves = moves;
        Ok(false)
    }

    /// The moves out of a node's states, sorted by symbol.
    fn gather_moves(&mut self, node: usize) -> Vec<Move> {
        let Node { cover, length, .. } = self.nodes[node];
        let mut moves = std::mem::take(&mut self.moves);
        moves.clear();
        for &state in &self.followed[self.span(node)] {
            if self.goal == Goal::Shortest && self.antichains.is_superseded(state, cover, length) {
                self.has_superseded = true;
            } else {
                moves.extend_from_slice(self.nfa.moves(state));
            }
        }
        moves.sort_unstable_by_key(|step| step.label);
        moves
    }

    /// Takes in the next word, which leads `nfa` to `self.states`. Says whether it is a witness.
    fn visit(&mut self, last_step: Option<(u32, Symbol)>, cover: State, budget: &Budget) -> Result<bool, LimitError> {
        let length = last_step.map_or(0, |(parent, _)| self.nodes[parent as usize].length + 1);
        let steps = WORK_OF_A_WORD + WORK_OF_A_MOVE * self.states.len();
        self.closer.close(self.nfa, &mut self.states);
        self.states.retain(|&state| self.antichains.admit(state, cover, length, &mut self.covers));
        self.steps.take(steps + self.closer.take_steps() + self.covers.take_steps(), budget)?;
        let bytes = self.covers.bytes() + 24 * self.nodes.len() + 24 * self.followed.len();
        if self.states.is_empty() {
            return budget.check_memory(bytes).map(|()| false);
        }
        self.followed.extend_from_slice(&self.states);
        self.nodes.push(Node { last_step, length, end: self.followed.len(), cover });
        if !self.covers.accepts(cover) && self.states.iter().any(|&state| self.nfa.is_accepting(state)) {
            return Ok(true);
        }
        budget.check(self.nodes.len(), bytes).map(|()| false)
    }

    fn span(&self, node: usize) -> std::ops::Range<usize> {
        node.checked_sub(1).map_or(0, |previous| self.nodes[previous].end)..self.nodes[node].end
    }

    /// The word of the newest node.
    pub(super) fn last_word(&self) -> Vec<Symbol> {
        let mut word = Vec::new();
        let mut node = self.nodes.len() - 1;
        while let Some((parent, symbol)) = self.nodes[node].last_step {
            word.push(symbol);
            node = parent as usize;
        }
        word.reverse();
        word
    }

    /// For each word of this length that it kept, the states of `nfa` and the cover. Both are sorted.
    pub(super) fn pairs_at(&self, length: usize) -> impl Iterator<Item = (&[State], &[State])> {
        let first_of = |length| self.nodes.partition_point(|node| (node.length as usize) < length);
        (first_of(length)..first_of(length + 1))
            .map(|node| (&self.followed[self.span(node)], self.covers.members(self.nodes[node].cover)))
    }
}
