//! The subset construction, carried out only as far as it is asked.
//!
//! A subset gets the next number when it is first *found*, and its row of the table when it is *expanded*. Subsets
//! are expanded in the order of their numbers, so the numbers are the queue of a breadth-first search and no other
//! is needed. For the words that end in `ab` (0 loops on both symbols, 0 –a→ 1, 1 –b→ 2), after two expansions:
//!
//! ```text
//! number   set      a  b
//!   0      {0}      1  0
//!   1      {0, 1}   1  2
//!   2      {0, 2}           found, and next to be expanded
//! ```
//!
//! Asking for a row expands all subsets up to that one. So the numbers do not depend on who asks in what order, and
//! a search that stops early pays only for a first part of the table, which could have 2ⁿ rows.

use super::bit_sets::{BitSets, bits};
use super::set_table::SetTable;
use crate::automaton::Closer;
use crate::{Budget, LimitError, Nfa, State};

/// The subsets found so far.
#[derive(Clone, Debug)]
pub(crate) enum Sets {
    Bits(BitSets),
    Lists(SetTable),
}

impl Sets {
    pub(crate) fn members(&self, number: State) -> Vec<State> {
        match self {
            Self::Bits(sets) => sets.members(number),
            Self::Lists(sets) => {
                let mut members = sets.get(number).to_vec();
                members.sort_unstable();
                members
            }
        }
    }
}

/// Subset 0 is the start. It does not borrow its automaton, so every call must be given the same one.
#[derive(Clone, Debug)]
pub(crate) struct SubsetSpace {
    pub(crate) sets: Sets,
    /// One entry for each subset that has been found.
    pub(crate) accepting: Vec<bool>,
    /// One row for each subset that has been expanded. They are expanded in the order they were found.
    pub(crate) table: Vec<State>,
    expanded: usize,
    /// The number of ∅, where most symbols of a large alphabet lead.
    empty: Option<State>,
    /// Scratch space for expanding a list. Its length is the width of a row.
    targets_by_symbol: Vec<Vec<State>>,
    closer: Closer,
}

impl SubsetSpace {
    pub(crate) fn new(nfa: &Nfa, budget: &Budget) -> Result<Self, LimitError> {
        let mut space = Self {
            sets: BitSets::new(nfa).map_or_else(|| Sets::Lists(SetTable::new()), Sets::Bits),
            accepting: Vec::new(),
            table: Vec::new(),
            expanded: 0,
            empty: None,
            targets_by_symbol: vec![Vec::new(); nfa.alphabet().len()],
            closer: Closer::new(nfa),
        };
        space.number(nfa, &mut nfa.initial_states().to_vec(), budget)?;
        Ok(space)
    }

    pub(crate) fn bytes(&self) -> usize {
        let sets = match &self.sets {
            Sets::Bits(sets) => sets.bytes(),
            Sets::Lists(sets) => sets.bytes(),
        };
        sets + 4 * self.table.len() + self.accepting.len()
    }

    /// The subset that each symbol leads to.
    pub(crate) fn row(&mut self, nfa: &Nfa, subset: State, budget: &Budget) -> Result<&[State], LimitError> {
        self.expand(nfa, subset.index() + 1, budget)?;
        let width = self.targets_by_symbol.len();
        Ok(&self.table[subset.index() * width..][..width])
    }

    pub(crate) fn expand_all(&mut self, nfa: &Nfa, budget: &Budget) -> Result<(), LimitError> {
        self.expand(nfa, usize::MAX, budget)
    }

    /// Fills in rows until there are this many, or no subset lacks one.
    fn expand(&mut self, nfa: &Nfa, rows: usize, budget: &Budget) -> Result<(), LimitError> {
        let width = self.targets_by_symbol.len();
        while self.expanded < rows.min(self.accepting.len()) {
            match &mut self.sets {
                Sets::Bits(sets) => {
                    for symbol in 0..width {
                        let set = sets.image(self.expanded, symbol);
                        let (next, is_new) = sets.number(set);
                        if is_new {
                            self.accepting.push(sets.accepts(set));
                            budget.check(self.accepting.len(), 0)?;
                        }
                        self.table.push(next);
                    }
                }
                Sets::Lists(sets) => {
                    // One pass over the members' moves serves all symbols, however many there are.
                    for step in sets.get(State::new(self.expanded)).iter().flat_map(|&state| nfa.moves(state)) {
                        if let Some(symbol) = step.symbol() {
                            self.targets_by_symbol[symbol.index()].push(step.target());
                        }
                    }
                    self.number_targets(nfa, budget)?;
                }
            }
            self.expanded += 1;
            budget.check_memory(self.bytes())?;
        }
        Ok(())
    }

    /// Turns the gathered targets into the next row.
    fn number_targets(&mut self, nfa: &Nfa, budget: &Budget) -> Result<(), LimitError> {
        let mut targets_by_symbol = std::mem::take(&mut self.targets_by_symbol);
        for targets in &mut targets_by_symbol {
            let next = match (targets.is_empty(), self.empty) {
                (true, Some(empty)) => empty,
                (true, None) => {
                    let empty = self.number(nfa, targets, budget)?;
                    self.empty = Some(empty);
                    empty
                }
                (false, _) => self.number(nfa, targets, budget)?,
            };
            self.table.push(next);
            targets.clear();
        }
        self.targets_by_symbol = targets_by_symbol;
        Ok(())
    }

    /// The number of these states' ε-closure.
    pub(crate) fn number(&mut self, nfa: &Nfa, states: &mut Vec<State>, budget: &Budget) -> Result<State, LimitError> {
        let (number, is_new) = self.closer.close_unsorted(nfa, states, |states, is_member| match &mut self.sets {
            Sets::Bits(sets) => sets.number(bits(states)),
            Sets::Lists(sets) => sets.number_unsorted(states, is_member),
        });
        if is_new {
            self.accepting.push(states.iter().any(|&state| nfa.is_accepting(state)));
            budget.check(self.accepting.len(), self.bytes())?;
        }
        Ok(number)
    }
}
