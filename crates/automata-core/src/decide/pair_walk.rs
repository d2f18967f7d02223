//! The product of two subset constructions, built row by row.

use rustc_hash::FxHashMap;

use crate::budget::Steps;
use crate::determinize::SubsetSpace;
use crate::{Alphabet, Budget, Comparison, Dfa, LimitError, Nfa, State, Symbol};

const STEPS_OF_A_CELL: usize = 15;

/// One of the two automata in a [`PairWalk`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The one given first.
    First,
    /// The one given second.
    Second,
}

/// Two automata reading the same words in parallel, over their joined alphabet.
///
/// A pair holds the set of states that each could be in; for a DFA that is one state, or none after a missing move.
/// Pairs are numbered in the order of the first words that lead to them, so pair 0 is the start.
#[derive(Clone, Debug)]
pub struct PairWalk {
    alphabet: Alphabet,
    pub(super) spaces: [SubsetSpace; 2],
    /// Each pair's subsets, by their numbers in `spaces`.
    pairs: Vec<[State; 2]>,
    numbers: FxHashMap<[State; 2], State>,
    /// How each pair but the first was found.
    parents: Vec<(State, Symbol)>,
    table: Vec<State>,
    rows: usize,
    /// The first pair in which only that side accepts.
    differences: [Option<State>; 2],
    /// Besides those of `spaces`.
    pub(super) steps: Steps,
}

impl PairWalk {
    /// Walks until there is a witness for each direction, or no new pair.
    pub fn until_decided(first: &Nfa, second: &Nfa, budget: &Budget) -> Result<Self, LimitError> {
        Self::walk(first, second, budget, |walk| walk.differences.iter().all(Option::is_some))
    }

    /// The product construction: a DFA of all reachable pairs, which accept by a rule on the two sides' verdicts.
    /// Its states are the walk's pairs.
    pub fn product(
        first: &Nfa,
        second: &Nfa,
        rule: impl Fn(bool, bool) -> bool,
        budget: &Budget,
    ) -> Result<(Dfa, Self), LimitError> {
        let walk = Self::walk(first, second, budget, |_| false)?;
        let pairs = (0..walk.pair_count()).map(State::new);
        let accepting =
            pairs.map(|pair| rule(walk.accepts(pair, Side::First), walk.accepts(pair, Side::Second))).collect();
        Ok((Dfa { alphabet: walk.alphabet().clone(), table: walk.table.clone(), accepting, start: State(0) }, walk))
    }

    fn walk(first: &Nfa, second: &Nfa, budget: &Budget, done: impl Fn(&Self) -> bool) -> Result<Self, LimitError> {
        let mut walk = Self::start(first, second, budget)?;
        while walk.rows < walk.pairs.len() && !done(&walk) {
            walk.fill_next_row(budget)?;
        }
        Ok(walk)
    }

    /// With the first pair, and no row.
    pub(super) fn start(first: &Nfa, second: &Nfa, budget: &Budget) -> Result<Self, LimitError> {
        let automata = [first.widened(second.alphabet()), second.widened(first.alphabet())];
        let spaces = [SubsetSpace::new(&automata[0], budget)?, SubsetSpace::new(&automata[1], budget)?];
        let mut walk = Self {
            alphabet: automata[0].alphabet().clone(),
            spaces,
            pairs: Vec::new(),
            numbers: FxHashMap::default(),
            parents: Vec::new(),
            table: Vec::new(),
            rows: 0,
            differences: [None; 2],
            steps: Steps::default(),
        };
        walk.add([State(0); 2], budget)?;
        Ok(walk)
    }

    fn add(&mut self, pair: [State; 2], budget: &Budget) -> Result<State, LimitError> {
        let bytes = 32 * self.pairs.len() + 4 * self.table.len() + self.spaces[0].bytes() + self.spaces[1].bytes();
        budget.check(self.pairs.len() + 1, bytes)?;
        let number = State::new(self.pairs.len());
        self.pairs.push(pair);
        self.numbers.insert(pair, number);
        let first_accepts = self.accepts(number, Side::First);
        if first_accepts != self.accepts(number, Side::Second) {
            let side = if first_accepts { Side::First } else { Side::Second };
            self.differences[side as usize].get_or_insert(number);
        }
        Ok(number)
    }

    pub(super) fn fill_next_row(&mut self, budget: &Budget) -> Result<(), LimitError> {
        let from = self.pairs[self.rows];
        for symbol in self.alphabet().symbols() {
            let mut next = from;
            for (side, subset) in next.iter_mut().enumerate() {
                *subset = self.spaces[side].next(*subset, symbol, budget)?;
            }
            let number = match self.numbers.get(&next) {
                Some(&known) => known,
                None => {
                    self.parents.push((State::new(self.rows), symbol));
                    self.add(next, budget)?
                }
            };
            self.table.push(number);
        }
        self.rows += 1;
        self.steps.take(STEPS_OF_A_CELL * self.alphabet.len(), budget)?;
        budget.check_table(self.table.len(), 1)
    }

    /// Whether it has a word that only this side accepts, or has seen all pairs.
    pub(super) fn has_decided(&self, side: Side) -> bool {
        self.differences[side as usize].is_some() || self.rows == self.pairs.len()
    }

    pub(super) fn witness(&self, side: Side) -> Option<Vec<Symbol>> {
        self.differences[side as usize].map(|pair| self.word(pair))
    }

    /// The joined alphabet.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of pairs found.
    pub fn pair_count(&self) -> usize {
        self.pairs.len()
    }

    /// The states that one side could be in.
    pub fn states(&self, pair: State, side: Side) -> Vec<State> {
        self.spaces[side as usize].sets.members(self.pairs[pair.index()][side as usize])
    }

    /// Whether one side accepts.
    pub fn accepts(&self, pair: State, side: Side) -> bool {
        self.spaces[side as usize].accepting[self.pairs[pair.index()][side as usize].index()]
    }

    /// The pair that each symbol leads to, or `None` if the walk ended before this pair's turn.
    pub fn row(&self, pair: State) -> Option<&[State]> {
        let width = self.alphabet().len();
        (pair.index() < self.rows).then(|| &self.table[pair.index() * width..][..width])
    }

    /// The first word that leads to a pair.
    pub fn word(&self, mut pair: State) -> Vec<Symbol> {
        let mut word = Vec::new();
        while let Some(index) = pair.index().checked_sub(1) {
            let (parent, symbol) = self.parents[index];
            word.push(symbol);
            pair = parent;
        }
        word.reverse();
        word
    }

    /// The verdict, with its witnesses.
    pub fn comparison(&self) -> Comparison {
        let [only_in_first, only_in_second] = [Side::First, Side::Second].map(|side| self.witness(side));
        Comparison { alphabet: self.alphabet().clone(), only_in_first, only_in_second }
    }
}
