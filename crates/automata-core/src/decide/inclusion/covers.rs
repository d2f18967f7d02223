//! The sets of states that the other automaton can be in, numbered, and which of them contain which.

use rustc_hash::FxHashMap;

use crate::automaton::Closer;
use crate::determinize::SetTable;
use crate::{Nfa, State, Symbol};

/// What following one member's moves costs, in comparisons of two states.
const WORK_OF_A_STEP: usize = 6;

/// What decides most subset tests without a look at the members.
#[derive(Clone, Copy)]
struct Sketch {
    /// Bit i is set if some member is i modulo 128.
    residues: u128,
    size: u32,
    accepts: bool,
}

impl Sketch {
    fn may_lie_within(self, other: Self) -> bool {
        self.size <= other.size && self.residues & !other.residues == 0
    }
}

pub(super) struct Covers<'a> {
    nfa: &'a Nfa,
    closer: Closer,
    sets: SetTable,
    sketches: Vec<Sketch>,
    /// Many words lead to one cover, and a step from a large one is dear.
    steps: FxHashMap<(State, Symbol), State>,
    /// The subset tests since the last step that took a look at the members. A word's states ask for the same ones.
    tests: FxHashMap<(State, State), bool>,
    scratch: Vec<State>,
    work: usize,
}

impl<'a> Covers<'a> {
    pub(super) fn new(nfa: &'a Nfa) -> Self {
        Self {
            nfa,
            closer: Closer::new(nfa),
            sets: SetTable::new(),
            sketches: Vec::new(),
            steps: FxHashMap::default(),
            tests: FxHashMap::default(),
            scratch: Vec::new(),
            work: 0,
        }
    }

    pub(super) fn bytes(&self) -> usize {
        self.sets.bytes() + 32 * self.sketches.len() + 16 * self.steps.len()
    }

    /// The steps that its answers have cost since this was last asked.
    pub(super) fn take_steps(&mut self) -> usize {
        std::mem::take(&mut self.work) + self.closer.take_steps()
    }

    /// Sorted.
    pub(super) fn members(&self, cover: State) -> &[State] {
        self.sets.get(cover)
    }

    pub(super) fn accepts(&self, cover: State) -> bool {
        self.sketches[cover.index()].accepts
    }

    /// The cover of the empty word.
    pub(super) fn start(&mut self) -> State {
        self.scratch = self.nfa.initial_states().to_vec();
        self.number_scratch()
    }

    pub(super) fn step(&mut self, cover: State, symbol: Symbol) -> State {
        self.tests.clear();
        if let Some(&next) = self.steps.get(&(cover, symbol)) {
            return next;
        }
        let members = self.sets.get(cover);
        self.scratch.clear();
        for &from in members {
            self.scratch.extend(self.nfa.targets(from, Some(symbol)));
        }
        self.work += WORK_OF_A_STEP * members.len() + self.scratch.len();
        let next = self.number_scratch();
        self.steps.insert((cover, symbol), next);
        next
    }

    fn number_scratch(&mut self) -> State {
        self.closer.close(self.nfa, &mut self.scratch);
        let (number, is_new) = self.sets.number(&self.scratch);
        if is_new {
            self.sketches.push(Sketch {
                residues: self.scratch.iter().fold(0, |bits, state| bits | 1 << (state.index() % 128)),
                size: self.scratch.len() as u32,
                accepts: self.scratch.iter().any(|&state| self.nfa.is_accepting(state)),
            });
        }
        number
    }

    #[inline]
    pub(super) fn is_within(&mut self, small: State, large: State) -> bool {
        self.work += 1;
        self.sketches[small.index()].may_lie_within(self.sketches[large.index()]) && self.compare_members(small, large)
    }

    fn compare_members(&mut self, small: State, large: State) -> bool {
        *self.tests.entry((small, large)).or_insert_with(|| {
            let (small, large) = (self.sets.get(small), self.sets.get(large));
            // Both are sorted, so one pass over the larger is enough.
            let mut rest = large.iter();
            let is_within = small.iter().all(|state| rest.find(|&other| other >= state) == Some(state));
            self.work += large.len() - rest.len();
            is_within
        })
    }
}
