use std::collections::VecDeque;

use crate::automaton::Closer;
use crate::{Budget, Count, Dfa, LimitError, Nfa, State, Symbol};

/// The words of a language, shorter ones first and then alphabetically. See [`Nfa::words`].
#[derive(Clone, Debug)]
pub struct Words {
    nfa: Nfa,
    backwards: Nfa,
    closer: Closer,
    budget: Budget,
    /// `finishers[i]` holds the states that accept some word of exactly i symbols. The last i is the current length.
    finishers: Vec<Vec<State>>,
    finisher_count: usize,
    /// The states after each prefix of `word`, with the next symbol to try there.
    stack: Vec<(Vec<State>, usize)>,
    word: Vec<Symbol>,
}

fn meet(some: &[State], sorted: &[State]) -> bool {
    some.iter().any(|state| sorted.binary_search(state).is_ok())
}

impl Words {
    /// Moves on to words one symbol longer. False if no state accepts a word that long.
    fn lengthen(&mut self) -> Result<bool, LimitError> {
        let mut finishers: Vec<State> = match self.finishers.last() {
            None => self.nfa.accepting_states().collect(),
            Some(last) => {
                let moves = last.iter().flat_map(|&state| self.backwards.moves(state));
                moves.filter(|step| step.symbol().is_some()).map(|step| step.target()).collect()
            }
        };
        self.closer.close(&self.backwards, &mut finishers);
        if finishers.is_empty() {
            return Ok(false);
        }
        self.finisher_count += finishers.len();
        self.budget.check_table(self.finisher_count, 1)?;
        let start = self.nfa.run().active().to_vec();
        if meet(&start, &finishers) {
            self.stack.push((start, 0));
        }
        self.finishers.push(finishers);
        Ok(true)
    }

    fn advance(&mut self) -> Result<Option<Vec<Symbol>>, LimitError> {
        loop {
            let Some((states, untried)) = self.stack.last_mut() else {
                if self.lengthen()? {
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
            if meet(&next, &self.finishers[left - 1]) {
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

impl Dfa {
    /// The number of accepted words.
    pub fn word_count(&self, budget: &Budget) -> Result<Count, LimitError> {
        let nfa = self.to_nfa().trimmed();
        let mut waiting = vec![0_usize; nfa.state_count()];
        nfa.all_moves().for_each(|(_, _, to)| waiting[to.index()] += 1);
        let mut paths = vec![Count::ZERO; nfa.state_count()];
        nfa.initial_states().iter().for_each(|start| paths[start.index()] = Count::from(1));
        let mut ready: Vec<State> = nfa.states().filter(|state| waiting[state.index()] == 0).collect();
        let (mut total, mut bytes) = (Count::ZERO, 0);
        while let Some(from) = ready.pop() {
            let count = std::mem::replace(&mut paths[from.index()], Count::ZERO);
            bytes -= count.bytes();
            if nfa.is_accepting(from) {
                total.add(&count);
            }
            for to in nfa.moves(from).iter().map(|step| step.target()) {
                bytes -= paths[to.index()].bytes();
                paths[to.index()].add(&count);
                bytes += paths[to.index()].bytes();
                waiting[to.index()] -= 1;
                if waiting[to.index()] == 0 {
                    ready.push(to);
                }
            }
            budget.check_memory(bytes)?;
        }
        let has_cycle = waiting.iter().any(|&left| left > 0);
        Ok(if has_cycle { Count::INFINITE } else { total })
    }

    /// How many words of length 0, 1, 2, … are accepted. It never ends.
    pub fn counts_by_length(&self) -> impl Iterator<Item = Count> {
        let mut start = vec![Count::ZERO; self.state_count()];
        start[self.start.index()] = Count::from(1);
        let one_longer = |paths: &Vec<Count>| {
            let mut next = vec![Count::ZERO; self.state_count()];
            for (from, count) in self.states().zip(paths).filter(|(_, count)| !count.is_zero()) {
                self.row(from).iter().for_each(|to| next[to.index()].add(count));
            }
            Some(next)
        };
        std::iter::successors(Some(start), one_longer).map(|paths| {
            Count::sum(paths.iter().zip(&self.accepting).filter(|(_, accepting)| **accepting).map(|(count, _)| count))
        })
    }
}
