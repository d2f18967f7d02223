//! The sets of states that the other automaton can be in, numbered, and which of them contain which.

use rustc_hash::FxHashMap;

use crate::automaton::Closer;
use crate::determinize::SetTable;
use crate::{Nfa, State, Symbol};

/// What it costs to number a cover, to follow one member's moves, to hold two sketches together and to look a test up.
const STEPS_OF_A_COVER: usize = 70;
const STEPS_OF_A_MEMBER: usize = 15;
const STEPS_OF_A_TARGET: usize = 5;
const STEPS_OF_A_SKETCH: usize = 4;
const STEPS_OF_A_TEST: usize = 15;
/// Finding one symbol among a state's moves takes as long as going through this many.
const MOVES_PER_SEARCH: usize = 12;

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
        self.residues & !other.residues == 0 && self.size <= other.size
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
    /// The cover whose moves are in `targets_by_symbol`.
    gathered: Option<State>,
    targets_by_symbol: Vec<Vec<State>>,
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
            gathered: None,
            targets_by_symbol: Vec::new(),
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

    /// Where a symbol leads from a cover. It is one of `asked` symbols that are asked for in a row.
    pub(super) fn step(&mut self, cover: State, symbol: Symbol, asked: usize) -> State {
        self.tests.clear();
        if let Some(&next) = self.steps.get(&(cover, symbol)) {
            return next;
        }
        self.scratch.clear();
        if asked * MOVES_PER_SEARCH >= self.nfa.alphabet().len() {
            self.gather(cover);
            self.scratch.extend(&self.targets_by_symbol[symbol.index()]);
        } else {
            let members = self.sets.get(cover);
            for &from in members {
                self.scratch.extend(self.nfa.targets(from, Some(symbol)));
            }
            self.work += STEPS_OF_A_MEMBER * members.len();
        }
        self.work += STEPS_OF_A_COVER + STEPS_OF_A_TARGET * self.scratch.len();
        let next = self.number_scratch();
        self.steps.insert((cover, symbol), next);
        next
    }

    /// One pass over the members' moves serves all symbols.
    fn gather(&mut self, cover: State) {
        if self.gathered.replace(cover) == Some(cover) {
            return;
        }
        self.targets_by_symbol.resize_with(self.nfa.alphabet().len(), Vec::new);
        self.targets_by_symbol.iter_mut().for_each(Vec::clear);
        for &from in self.sets.get(cover) {
            for step in self.nfa.moves(from) {
                if let Some(symbol) = step.symbol() {
                    self.targets_by_symbol[symbol.index()].push(step.target());
                }
            }
            self.work += 2 * (1 + self.nfa.moves(from).len());
        }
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
        self.work += STEPS_OF_A_SKETCH;
        self.sketches[small.index()].may_lie_within(self.sketches[large.index()]) && self.compare_members(small, large)
    }

    /// Out of line, so that the test of the sketches stays small in the antichains' hot loop.
    #[inline(never)]
    fn compare_members(&mut self, small: State, large: State) -> bool {
        self.work += STEPS_OF_A_TEST;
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
