use rustc_hash::FxHashMap;

use crate::{Count, Nfa, State, Symbol};

/// Scratch space that turns lists of states into sorted, ε-closed sets.
#[derive(Clone, Debug)]
pub(crate) struct Closer {
    seen: Vec<bool>,
}

impl Closer {
    pub(crate) fn new(nfa: &Nfa) -> Self {
        Self { seen: vec![false; nfa.state_count()] }
    }

    pub(crate) fn close(&mut self, nfa: &Nfa, states: &mut Vec<State>) {
        self.close_unsorted(nfa, states, |_, _| ());
        states.sort_unstable();
    }

    /// `look` is shown the closed set twice: as a list, and as a flag for each of the automaton's states.
    pub(crate) fn close_unsorted<T>(
        &mut self,
        nfa: &Nfa,
        states: &mut Vec<State>,
        look: impl FnOnce(&[State], &[bool]) -> T,
    ) -> T {
        states.retain(|state| !std::mem::replace(&mut self.seen[state.index()], true));
        let mut next = 0;
        while nfa.has_epsilon_moves() && next < states.len() {
            let targets = nfa.targets(states[next], None);
            states.extend(targets.filter(|state| !std::mem::replace(&mut self.seen[state.index()], true)));
            next += 1;
        }
        let result = look(states, &self.seen);
        states.iter().for_each(|state| self.seen[state.index()] = false);
        result
    }

    pub(crate) fn step(&mut self, nfa: &Nfa, from: &[State], symbol: Symbol) -> Vec<State> {
        let mut states = from.iter().flat_map(|&state| nfa.targets(state, Some(symbol))).collect();
        self.close(nfa, &mut states);
        states
    }
}

/// An automaton part of the way through a word, with all the states it could be in.
#[derive(Clone, Debug)]
pub struct Run<'a> {
    nfa: &'a Nfa,
    active: Vec<State>,
    closer: Closer,
}

impl Run<'_> {
    /// The states it could be in, sorted and ε-closed.
    pub fn active(&self) -> &[State] {
        &self.active
    }

    /// Whether what it has read is accepted.
    pub fn is_accepting(&self) -> bool {
        self.active.iter().any(|&state| self.nfa.is_accepting(state))
    }

    /// Reads one symbol.
    pub fn read(&mut self, symbol: Symbol) {
        self.active = self.closer.step(self.nfa, &self.active, symbol);
    }
}

/// How many paths from an initial state read a whole word. An ε-cycle on such a path makes infinitely many.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RunCounts {
    /// All of them.
    pub all: Count,
    /// Those that end in an accepting state.
    pub accepting: Count,
}

impl Nfa {
    /// A run that has read nothing yet.
    pub fn run(&self) -> Run<'_> {
        self.run_from(self.initial_states())
    }

    /// A run that starts in these states instead of the initial ones.
    pub fn run_from(&self, states: &[State]) -> Run<'_> {
        let mut run = Run { nfa: self, active: states.to_vec(), closer: Closer::new(self) };
        run.closer.close(self, &mut run.active);
        run
    }

    /// Whether the word is in the language.
    pub fn accepts(&self, word: &[Symbol]) -> bool {
        let mut run = self.run();
        word.iter().for_each(|&symbol| run.read(symbol));
        run.is_accepting()
    }

    /// Counts the runs on a word without listing them.
    pub fn count_runs(&self, word: &[Symbol]) -> RunCounts {
        let mut run = self.run();
        let mut counts: RunsByState = self.initial_states().iter().map(|&state| (state, Count::from(1))).collect();
        self.follow_epsilon_moves(run.active(), &mut counts);
        for &symbol in word {
            let mut next = RunsByState::default();
            for (&from, count) in &counts {
                self.targets(from, Some(symbol)).for_each(|to| next.entry(to).or_insert(Count::ZERO).add(count));
            }
            run.read(symbol);
            counts = next;
            self.follow_epsilon_moves(run.active(), &mut counts);
        }
        let accepting = counts.iter().filter(|(state, _)| self.is_accepting(**state)).map(|(_, count)| count);
        RunCounts { all: Count::sum(counts.values()), accepting: Count::sum(accepting) }
    }

    /// Passes counts along ε-moves in topological order. What that order never reaches lies on or behind a cycle.
    fn follow_epsilon_moves(&self, closed: &[State], counts: &mut RunsByState) {
        let mut waiting: FxHashMap<State, usize> = FxHashMap::default();
        closed.iter().flat_map(|&from| self.targets(from, None)).for_each(|to| *waiting.entry(to).or_default() += 1);
        let mut ready: Vec<State> = closed.iter().copied().filter(|state| !waiting.contains_key(state)).collect();
        while let Some(from) = ready.pop() {
            for to in self.targets(from, None) {
                let count = counts[&from].clone();
                counts.entry(to).or_insert(Count::ZERO).add(&count);
                let left = waiting.entry(to).and_modify(|left| *left -= 1).or_default();
                if *left == 0 {
                    ready.push(to);
                }
            }
        }
        counts.extend(waiting.into_iter().filter(|&(_, left)| left > 0).map(|(state, _)| (state, Count::INFINITE)));
    }
}

type RunsByState = FxHashMap<State, Count>;
