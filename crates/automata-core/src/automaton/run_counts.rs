//! Counting the runs on one word.

use rustc_hash::FxHashMap;

use crate::{Count, Nfa, State, Symbol};

/// How many paths from an initial state read a whole word. An ε-cycle on such a path makes infinitely many.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RunCounts {
    /// All of them.
    pub all: Count,
    /// Those that end in an accepting state.
    pub accepting: Count,
}

/// For each state, how many runs on the symbols read so far end there.
type RunsByState = FxHashMap<State, Count>;

impl Nfa {
    /// Counts the runs on a word without listing them.
    pub fn count_runs(&self, word: &[Symbol]) -> RunCounts {
        let mut run = self.run();
        let mut counts: RunsByState = self.initial_states().iter().map(|&state| (state, Count::from(1))).collect();
        follow_epsilon_moves(self, run.active(), &mut counts);
        for &symbol in word {
            let mut next = RunsByState::default();
            for (&from, count) in &counts {
                for to in self.targets(from, Some(symbol)) {
                    next.entry(to).or_insert(Count::ZERO).add(count);
                }
            }
            run.read(symbol);
            counts = next;
            follow_epsilon_moves(self, run.active(), &mut counts);
        }
        let accepting = counts.iter().filter(|(state, _)| self.is_accepting(**state)).map(|(_, count)| count);
        RunCounts { all: Count::sum(counts.values()), accepting: Count::sum(accepting) }
    }
}

/// Passes counts along the ε-moves of a closed set, in topological order.
fn follow_epsilon_moves(nfa: &Nfa, closed: &[State], counts: &mut RunsByState) {
    // A state's count is final once every ε-move into it has been followed.
    let mut unfollowed: FxHashMap<State, usize> = FxHashMap::default();
    for to in closed.iter().flat_map(|&from| nfa.targets(from, None)) {
        *unfollowed.entry(to).or_default() += 1;
    }
    let mut ready: Vec<State> = closed.iter().copied().filter(|state| !unfollowed.contains_key(state)).collect();
    while let Some(from) = ready.pop() {
        for to in nfa.targets(from, None) {
            let count = counts[&from].clone();
            counts.entry(to).or_insert(Count::ZERO).add(&count);
            let left = unfollowed.entry(to).or_default();
            *left -= 1;
            if *left == 0 {
                ready.push(to);
            }
        }
    }
    // What never became ready lies on or behind a cycle.
    for (state, left) in unfollowed {
        if left > 0 {
            counts.insert(state, Count::INFINITE);
        }
    }
}
