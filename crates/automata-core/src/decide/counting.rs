//! How many words a DFA accepts. Each has exactly one run, so counting words is counting paths.

use crate::budget::Steps;
use crate::determinize::SubsetSpace;
use crate::{Budget, Count, Dfa, LimitError, Nfa, State};

const STEPS_OF_A_SUM: usize = 15;

fn steps_of_adding(count: &Count) -> usize {
    STEPS_OF_A_SUM + count.bytes() / size_of::<u64>()
}

impl Nfa {
    /// Whether it accepts only finitely many words. That needs no subset construction, as counting them does.
    pub fn is_finite(&self, budget: &Budget) -> Result<bool, LimitError> {
        let nfa = self.without_epsilon_moves(budget)?.trimmed();
        Ok(topological_order(&nfa).is_some())
    }

    /// How many words of each length from 0 to `longest` it accepts. Only the subsets that those lead to are built.
    pub fn counts_up_to(&self, longest: usize, budget: &Budget) -> Result<Vec<Count>, LimitError> {
        let (mut space, mut steps) = (SubsetSpace::new(self, budget)?, Steps::default());
        // For each subset, how many words of the current length lead there.
        let mut paths = vec![Count::from(1)];
        let mut counts = Vec::new();
        loop {
            let accepted = paths.iter().zip(&space.accepting).filter(|(_, accepting)| **accepting);
            counts.push(Count::sum(accepted.map(|(count, _)| count)));
            if counts.len() > longest {
                return Ok(counts);
            }
            let mut longer = Vec::new();
            for (from, count) in paths.iter().enumerate().filter(|(_, count)| !count.is_zero()) {
                for symbol in self.alphabet().symbols() {
                    let to = space.next(State::new(from), symbol, budget)?;
                    longer.resize(space.accepting.len(), Count::ZERO);
                    longer[to.index()].add(count);
                    steps.take(steps_of_adding(count), budget)?;
                }
            }
            steps.take(longer.len(), budget)?;
            paths = longer;
        }
    }
}

/// The states in an order in which all moves lead forwards, or none if there is a cycle.
fn topological_order(nfa: &Nfa) -> Option<Vec<State>> {
    // A state is ready once no move into it is still waiting.
    let mut waiting = vec![0_usize; nfa.state_count()];
    for (_, _, to) in nfa.all_moves() {
        waiting[to.index()] += 1;
    }
    let mut ready: Vec<State> = nfa.states().filter(|state| waiting[state.index()] == 0).collect();
    let mut order = Vec::new();
    while let Some(from) = ready.pop() {
        order.push(from);
        for to in nfa.moves(from).iter().map(|step| step.target()) {
            waiting[to.index()] -= 1;
            if waiting[to.index()] == 0 {
                ready.push(to);
            }
        }
    }
    (order.len() == nfa.state_count()).then_some(order)
}

impl Dfa {
    /// The number of accepted words.
    pub fn word_count(&self, budget: &Budget) -> Result<Count, LimitError> {
        let nfa = self.to_nfa().trimmed();
        // All states are useful, so any cycle makes infinitely many words.
        let Some(order) = topological_order(&nfa) else { return Ok(Count::INFINITE) };
        let mut paths = vec![Count::ZERO; nfa.state_count()];
        for start in nfa.initial_states() {
            paths[start.index()] = Count::from(1);
        }
        let mut total = Count::ZERO;
        // What the counts in `paths` take. Each can have as many digits as there are states.
        let mut bytes = 0;
        let mut steps = Steps::default();
        for from in order {
            let count = std::mem::replace(&mut paths[from.index()], Count::ZERO);
            bytes -= count.bytes();
            if nfa.is_accepting(from) {
                total.add(&count);
            }
            for to in nfa.moves(from).iter().map(|step| step.target()) {
                bytes -= paths[to.index()].bytes();
                paths[to.index()].add(&count);
                bytes += paths[to.index()].bytes();
                steps.take(steps_of_adding(&count), budget)?;
            }
            budget.check_memory(bytes)?;
        }
        Ok(total)
    }

    /// How many words of length 0, 1, 2, … are accepted. It never ends.
    pub fn counts_by_length(&self) -> impl Iterator<Item = Count> {
        let mut start = vec![Count::ZERO; self.state_count()];
        start[self.start.index()] = Count::from(1);
        let one_longer = |paths: &Vec<Count>| {
            let mut next = vec![Count::ZERO; self.state_count()];
            for (from, count) in self.states().zip(paths).filter(|(_, count)| !count.is_zero()) {
                for to in self.row(from) {
                    next[to.index()].add(count);
                }
            }
            Some(next)
        };
        std::iter::successors(Some(start), one_longer).map(|paths| {
            Count::sum(paths.iter().zip(&self.accepting).filter(|(_, accepting)| **accepting).map(|(count, _)| count))
        })
    }
}
