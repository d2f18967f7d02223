use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use crate::run::Closer;
use crate::{Budget, LimitError, Nfa, State};

/// Sets of states, each stored once and numbered in the order they were first seen.
#[derive(Clone, Debug)]
pub(crate) struct SetTable {
    members: Vec<State>,
    offsets: Vec<usize>,
    numbers: HashTable<State>,
}

impl SetTable {
    fn new() -> Self {
        Self { members: Vec::new(), offsets: vec![0], numbers: HashTable::new() }
    }

    pub(crate) fn get(&self, number: State) -> &[State] {
        &self.members[self.offsets[number.index()]..self.offsets[number.index() + 1]]
    }

    fn find(&self, set: &[State]) -> Option<State> {
        self.numbers.find(FxBuildHasher.hash_one(set), |&number| self.get(number) == set).copied()
    }

    fn insert(&mut self, set: &[State]) -> State {
        let number = State::new(self.offsets.len() - 1);
        self.members.extend_from_slice(set);
        self.offsets.push(self.members.len());
        let (members, offsets) = (&self.members, &self.offsets);
        let rehash = |old: &State| FxBuildHasher.hash_one(&members[offsets[old.index()]..offsets[old.index() + 1]]);
        self.numbers.insert_unique(FxBuildHasher.hash_one(set), number, rehash);
        number
    }
}

/// The subset construction, carried out only as far as it is asked. Subset 0 is the start.
#[derive(Clone, Debug)]
pub(crate) struct SubsetSpace {
    pub(crate) sets: SetTable,
    pub(crate) accepting: Vec<bool>,
    /// One row for each subset that has been expanded. They are expanded in the order they were found.
    pub(crate) table: Vec<State>,
    expanded: usize,
    targets_by_symbol: Vec<Vec<State>>,
    closer: Closer,
}

impl SubsetSpace {
    pub(crate) fn new(nfa: &Nfa, budget: &Budget) -> Result<Self, LimitError> {
        let mut space = Self {
            sets: SetTable::new(),
            accepting: Vec::new(),
            table: Vec::new(),
            expanded: 0,
            targets_by_symbol: vec![Vec::new(); nfa.alphabet().len()],
            closer: Closer::new(nfa),
        };
        space.number(nfa, &mut nfa.initial_states().to_vec(), budget)?;
        Ok(space)
    }

    pub(crate) fn len(&self) -> usize {
        self.accepting.len()
    }

    pub(crate) fn bytes(&self) -> usize {
        4 * (self.sets.members.len() + self.table.len()) + 16 * self.len()
    }

    /// The subset that each symbol leads to.
    pub(crate) fn row(&mut self, nfa: &Nfa, subset: State, budget: &Budget) -> Result<&[State], LimitError> {
        while self.expanded <= subset.index() {
            self.expand_next(nfa, budget)?;
        }
        let width = self.targets_by_symbol.len();
        Ok(&self.table[subset.index() * width..][..width])
    }

    pub(crate) fn expand_all(&mut self, nfa: &Nfa, budget: &Budget) -> Result<(), LimitError> {
        while self.expanded < self.len() {
            self.expand_next(nfa, budget)?;
        }
        Ok(())
    }

    fn expand_next(&mut self, nfa: &Nfa, budget: &Budget) -> Result<(), LimitError> {
        let mut targets_by_symbol = std::mem::take(&mut self.targets_by_symbol);
        for step in self.sets.get(State::new(self.expanded)).iter().flat_map(|&state| nfa.moves(state)) {
            if let Some(symbol) = step.symbol() {
                targets_by_symbol[symbol.index()].push(step.target());
            }
        }
        for targets in &mut targets_by_symbol {
            let next = self.number(nfa, targets, budget)?;
            self.table.push(next);
            targets.clear();
        }
        self.targets_by_symbol = targets_by_symbol;
        self.expanded += 1;
        budget.check_memory(self.bytes())
    }

    /// The number of these states' ε-closure.
    pub(crate) fn number(&mut self, nfa: &Nfa, states: &mut Vec<State>, budget: &Budget) -> Result<State, LimitError> {
        self.closer.close(nfa, states);
        if let Some(known) = self.sets.find(states) {
            return Ok(known);
        }
        budget.check(self.len() + 1, self.bytes())?;
        self.accepting.push(states.iter().any(|&state| nfa.is_accepting(state)));
        Ok(self.sets.insert(states))
    }
}
