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
//!
//! Symbols that the NFA treats alike share one column, until the table is taken out.

use super::bit_sets::{BitSets, bits};
use super::set_table::SetTable;
use crate::automaton::{Closer, SymbolClasses};
use crate::budget::Steps;
use crate::{Alphabet, Budget, Dfa, LimitError, Nfa, State, Symbol};

/// What it costs to look a set up, besides a step for each member, and to follow a move.
const STEPS_OF_A_SET: usize = 9;
const STEPS_OF_A_MOVE: usize = 3;

/// The subsets found so far.
#[derive(Clone, Debug)]
pub(crate) enum Sets {
    Bits(BitSets),
    Lists(SetTable),
}

impl Sets {
    fn bytes(&self) -> usize {
        match self {
            Self::Bits(sets) => sets.bytes(),
            Self::Lists(sets) => sets.bytes(),
        }
    }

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

/// Subset 0 is the start.
#[derive(Clone, Debug)]
pub(crate) struct SubsetSpace {
    /// With one symbol for each class.
    nfa: Nfa,
    classes: SymbolClasses,
    pub(crate) sets: Sets,
    /// One entry for each subset that has been found.
    pub(crate) accepting: Vec<bool>,
    /// One row for each subset that has been expanded, with a cell for each class of symbols.
    table: Vec<State>,
    expanded: usize,
    /// The number of ∅, where most symbols of a large alphabet lead.
    empty: Option<State>,
    /// The class of "any other symbol". From one subset, most classes lead where it does.
    usual_class: Option<usize>,
    /// Scratch space for expanding a list.
    targets_by_class: Vec<Vec<State>>,
    closer: Closer,
    steps: Steps,
}

impl SubsetSpace {
    pub(crate) fn new(nfa: &Nfa, budget: &Budget) -> Result<Self, LimitError> {
        let classes = SymbolClasses::of_nfa(nfa);
        let narrow = classes.narrow_nfa(nfa);
        let mut space = Self {
            sets: BitSets::new(&narrow).map_or_else(|| Sets::Lists(SetTable::new()), Sets::Bits),
            accepting: Vec::new(),
            table: Vec::new(),
            expanded: 0,
            empty: None,
            usual_class: classes.largest(),
            targets_by_class: vec![Vec::new(); classes.firsts.len()],
            closer: Closer::new(nfa),
            steps: Steps::default(),
            nfa: narrow,
            classes,
        };
        space.number(&mut nfa.initial_states().to_vec(), budget)?;
        Ok(space)
    }

    pub(crate) fn bytes(&self) -> usize {
        self.sets.bytes() + 4 * self.table.len() + self.accepting.len()
    }

    pub(crate) fn is_complete(&self) -> bool {
        self.expanded == self.accepting.len()
    }

    pub(crate) fn steps(&self) -> u64 {
        self.steps.taken()
    }

    /// The steps that it will have taken once the subsets found so far have their rows, at the pace so far.
    pub(crate) fn foreseen_steps(&self) -> u64 {
        self.steps() / self.expanded.max(1) as u64 * self.accepting.len() as u64
    }

    /// How many cells those rows have.
    pub(crate) fn cells(&self) -> u64 {
        self.accepting.len() as u64 * self.classes.firsts.len() as u64
    }

    /// The subset that a symbol leads to.
    pub(crate) fn next(&mut self, subset: State, symbol: Symbol, budget: &Budget) -> Result<State, LimitError> {
        while self.expanded <= subset.index() {
            self.expand_next(budget)?;
            budget.check_memory(self.bytes())?;
        }
        Ok(self.table[subset.index() * self.classes.firsts.len() + self.classes.class_of[symbol.index()]])
    }

    pub(crate) fn expand_all(&mut self, budget: &Budget) -> Result<(), LimitError> {
        while !self.is_complete() {
            self.expand_next(budget)?;
            budget.check_memory(self.foreseen_bytes())?;
        }
        Ok(())
    }

    /// Each subset that has been found will need its full row, so a blow-up is known before the rows are filled.
    #[inline]
    pub(crate) fn foreseen_bytes(&self) -> usize {
        let bytes_of_a_state = 4 * self.classes.class_of.len() + 1;
        self.accepting.len().saturating_mul(bytes_of_a_state).saturating_add(self.sets.bytes())
    }

    /// Builds the remaining rows, and takes all out. Only the sets are of use afterwards.
    pub(crate) fn take_dfa(&mut self, alphabet: &Alphabet, budget: &Budget) -> Result<Dfa, LimitError> {
        self.expand_all(budget)?;
        let (table, accepting) = (self.take_full_table(), std::mem::take(&mut self.accepting));
        Ok(Dfa { alphabet: alphabet.clone(), table, accepting, start: State(0) })
    }

    /// Takes out the rows, with a cell for each symbol.
    fn take_full_table(&mut self) -> Vec<State> {
        let (table, SymbolClasses { class_of, firsts }) = (std::mem::take(&mut self.table), &self.classes);
        if firsts.len() == class_of.len() {
            return table;
        }
        let mut full = Vec::with_capacity(self.expanded * class_of.len());
        for row in table.chunks_exact(firsts.len()) {
            full.extend(class_of.iter().map(|&class| row[class]));
        }
        full
    }

    /// Fills in the next row.
    #[inline]
    pub(crate) fn expand_next(&mut self, budget: &Budget) -> Result<(), LimitError> {
        match &mut self.sets {
            Sets::Bits(sets) => {
                for class in 0..self.classes.firsts.len() {
                    let set = sets.image(self.expanded, class);
                    let (next, is_new) = sets.number(set);
                    if is_new {
                        self.accepting.push(sets.accepts(set));
                        budget.check(self.accepting.len(), 0)?;
                    }
                    self.table.push(next);
                }
                self.steps.take(STEPS_OF_A_SET * self.classes.firsts.len(), budget)?;
            }
            Sets::Lists(sets) => {
                // One pass over the members' moves serves all symbols, however many there are.
                let members = sets.get(State::new(self.expanded));
                for step in members.iter().flat_map(|&state| self.nfa.moves(state)) {
                    if let Some(class) = step.symbol() {
                        self.targets_by_class[class.index()].push(step.target());
                    }
                }
                let moves: usize = self.targets_by_class.iter().map(|targets| 1 + targets.len()).sum();
                self.steps.take(members.len() + STEPS_OF_A_MOVE * moves, budget)?;
                self.number_targets(budget)?;
            }
        }
        self.expanded += 1;
        Ok(())
    }

    /// Turns the gathered targets into the next row.
    fn number_targets(&mut self, budget: &Budget) -> Result<(), LimitError> {
        let mut targets_by_class = std::mem::take(&mut self.targets_by_class);
        let usual_targets = self.usual_class.map(|class| targets_by_class[class].clone()).unwrap_or_default();
        let (mut empty, mut usual) = (self.empty, None);
        for targets in &mut targets_by_class {
            let known = match &targets[..] {
                [] => &mut empty,
                targets if targets == usual_targets => &mut usual,
                _ => &mut None,
            };
            let next = known.map_or_else(|| self.number(targets, budget), Ok)?;
            *known = Some(next);
            self.table.push(next);
            targets.clear();
        }
        self.empty = empty;
        self.targets_by_class = targets_by_class;
        Ok(())
    }

    /// The number of these states' ε-closure.
    pub(crate) fn number(&mut self, states: &mut Vec<State>, budget: &Budget) -> Result<State, LimitError> {
        let (number, is_new) =
            self.closer.close_unsorted(&self.nfa, states, |states, is_member| match &mut self.sets {
                Sets::Bits(sets) => sets.number(bits(states)),
                Sets::Lists(sets) => sets.number_unsorted(states, is_member),
            });
        self.steps.take(STEPS_OF_A_SET + states.len() + self.closer.take_steps(), budget)?;
        if is_new {
            self.accepting.push(states.iter().any(|&state| self.nfa.is_accepting(state)));
            budget.check(self.accepting.len(), self.bytes())?;
        }
        Ok(number)
    }
}
