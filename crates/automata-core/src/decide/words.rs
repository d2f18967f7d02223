//! The accepted words, in order, without determinizing.
//!
//! For each length, a depth-first search tries the symbols alphabetically. It enters a prefix only if one of the states
//! after it accepts some word of exactly the remaining length, so it never meets a dead end, and the time from one word
//! to the next is polynomial.

use std::collections::VecDeque;

use crate::automaton::{Closer, overlap};
use crate::budget::Steps;
use crate::{Budget, LimitError, Nfa, State, Symbol};

const STEPS_OF_A_FINISHER: usize = 5;

/// The words of a language, shorter ones first and then alphabetically. See [`Nfa::words`].
#[derive(Clone, Debug)]
pub struct Words {
    nfa: Nfa,
    backwards: Nfa,
    closer: Closer,
    budget: Budget,
    /// `finishers[i]` holds the states that accept some word of exactly i symbols. The last i is the current length.
    finishers: Vec<Vec<State>>,
    /// The states in all those lists, for the budget.
    finisher_count: usize,
    /// The states after each prefix of `word`, with the next symbol to try there.
    stack: Vec<(Vec<State>, usize)>,
    word: Vec<Symbol>,
}

impl Words {
    /// Moves on to words one symbol longer. False if no state accepts a word that long.
    fn lengthen(&mut self, steps: &mut Steps) -> Result<bool, LimitError> {
        let mut finishers: Vec<State> = match self.finishers.last() {
            None => self.nfa.accepting_states().collect(),
            Some(last) => {
                let moves = last.iter().flat_map(|&state| self.backwards.moves(state));
                moves.filter(|step| step.symbol().is_some()).map(|step| step.target()).collect()
            }
        };
        steps.take(STEPS_OF_A_FINISHER * finishers.len(), &self.budget)?;
        self.closer.close(&self.backwards, &mut finishers);
        if finishers.is_empty() {
            return Ok(false);
        }
        self.finisher_count += finishers.len();
        self.budget.check_table(self.finisher_count, 1)?;
        let start = self.nfa.run().active().to_vec();
        if overlap(&start, &finishers) {
            self.stack.push((start, 0));
        }
        self.finishers.push(finishers);
        Ok(true)
    }

    fn advance(&mut self) -> Result<Option<Vec<Symbol>>, LimitError> {
        // The words may never end, so the limit is for each.
        let mut steps = Steps::default();
        loop {
            steps.take(self.closer.take_steps(), &self.budget)?;
            let Some((states, untried)) = self.stack.last_mut() else {
                if self.lengthen(&mut steps)? {
                    continue;
                }
                return Ok(None);
            };
            let left = self.finishers.len() - 1 - self.word.len();
            if left == 0 || *untried == self.nfa.alphabet().len() {
                let found = (left == 0).then(|| self.word.clone());
                self.stack.pop();
                self.word.pop();
                if found.is_some() {
                    return Ok(found);
                }
                continue;
            }
            let symbol = Symbol::new(*untried);
            *untried += 1;
            let next = self.closer.step(&self.nfa, states, symbol);
            if overlap(&next, &self.finishers[left - 1]) {
                self.stack.push((next, 0));
                self.word.push(symbol);
            }
        }
    }
}

impl Iterator for Words {
    type Item = Result<Vec<Symbol>, LimitError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.advance().transpose()
    }
}

impl Nfa {
    /// The accepted words in order, found without determinizing. It ends only if the language is finite.
    pub fn words(&self, budget: &Budget) -> Words {
        let nfa = self.trimmed();
        Words {
            backwards: nfa.reversed(),
            closer: Closer::new(&nfa),
            nfa,
            budget: budget.clone(),
            finishers: Vec::new(),
            finisher_count: 0,
            stack: Vec::new(),
            word: Vec::new(),
        }
    }

    /// The first accepted word, or `None` if the language is empty.
    pub fn shortest_word(&self) -> Option<Vec<Symbol>> {
        let distances = self.distances_to_acceptance();
        let mut closer = Closer::new(self);
        let mut states = self.run().active().to_vec();
        let length = states.iter().filter_map(|state| distances[state.index()]).min()?;
        let mut word = Vec::new();
        // Each time, take the first symbol that brings some state one step nearer to acceptance.
        for left in (0..length).rev() {
            let on_the_way = |state: State| distances[state.index()] == Some(left);
            let moves = states.iter().flat_map(|&state| self.moves(state));
            let symbol = moves.filter(|step| on_the_way(step.target())).filter_map(|step| step.symbol()).min()?;
            states = closer.step(self, &states, symbol);
            states.retain(|&state| on_the_way(state));
            word.push(symbol);
        }
        Some(word)
    }

    /// The length of the shortest word accepted from each state.
    fn distances_to_acceptance(&self) -> Vec<Option<u32>> {
        let backwards = self.reversed();
        let mut distances = vec![None; self.state_count()];
        // An ε-move adds no length, so its source goes to the front. That keeps the queue sorted by distance.
        let mut queue: VecDeque<(State, u32)> = self.accepting_states().map(|state| (state, 0)).collect();
        while let Some((state, distance)) = queue.pop_front() {
            if distances[state.index()].is_none() {
                distances[state.index()] = Some(distance);
                for step in backwards.moves(state) {
                    match step.symbol() {
                        None => queue.push_front((step.target(), distance)),
                        Some(_) => queue.push_back((step.target(), distance + 1)),
                    }
                }
            }
        }
        distances
    }
}
