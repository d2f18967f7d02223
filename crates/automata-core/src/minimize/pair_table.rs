//! The table-filling algorithm. A course scans all pairs in each round, which takes O(k·n³). Here a breadth-first search
//! goes backwards from the pairs of round 0, and so finds the same rounds while it visits each pair once.

use std::collections::VecDeque;

use crate::budget::Steps;
use crate::{Budget, Dfa, LimitError, State, Symbol};

const UNMARKED: u32 = u32::MAX;
const STEPS_OF_A_PAIR: usize = 8;

/// The Myhill–Nerode table of a DFA: for each pair of states, the round in which the table-filling algorithm marks it.
///
/// Round 0 marks the pairs of an accepting and a rejecting state. Round i + 1 marks those that some symbol takes to a
/// pair of round i. It takes O(k·n²) time for n states and k symbols.
#[derive(Clone, Debug)]
pub struct PairTable<'a> {
    dfa: &'a Dfa,
    /// The lower triangle, with its diagonal.
    rounds: Vec<u32>,
}

fn cell(p: State, q: State) -> usize {
    let (low, high) = (p.min(q).index(), p.max(q).index());
    high * (high + 1) / 2 + low
}

impl<'a> PairTable<'a> {
    /// Fills the table for all states, reachable or not.
    pub fn new(dfa: &'a Dfa, budget: &Budget) -> Result<Self, LimitError> {
        let count = dfa.state_count();
        // Half a square of rounds, and at worst as many pairs in the queue.
        budget.check_table(count, count.saturating_mul(3) / 2)?;
        let mut rounds = vec![UNMARKED; count * (count + 1) / 2];
        let mut queue = VecDeque::new();
        let mut steps = Steps::default();
        for p in dfa.states() {
            steps.take(2 * p.index(), budget)?;
            for q in dfa.states().take(p.index()).filter(|&q| dfa.is_accepting(p) != dfa.is_accepting(q)) {
                rounds[cell(p, q)] = 0;
                queue.push_back((p, q));
            }
        }
        let backwards = dfa.to_nfa().reversed();
        while let Some((p, q)) = queue.pop_front() {
            let round = rounds[cell(p, q)] + 1;
            let mut pairs = 1 + backwards.moves(p).len();
            for step in backwards.moves(p) {
                for other in backwards.targets(q, step.symbol()) {
                    pairs += 1;
                    let earlier = &mut rounds[cell(step.target(), other)];
                    if *earlier == UNMARKED {
                        *earlier = round;
                        queue.push_back((step.target(), other));
                    }
                }
            }
            steps.take(STEPS_OF_A_PAIR * pairs, budget)?;
        }
        Ok(Self { dfa, rounds })
    }

    /// The round that marks a pair, which is the length of its shortest separating word. `None` if they are equivalent.
    pub fn round(&self, p: State, q: State) -> Option<usize> {
        Some(self.rounds[cell(p, q)]).filter(|&round| round != UNMARKED).map(|round| round as usize)
    }

    /// The last round that marks a pair, or `None` if none does.
    pub fn last_round(&self) -> Option<usize> {
        self.rounds.iter().filter(|&&round| round != UNMARKED).max().map(|&round| round as usize)
    }

    /// The first word that is accepted from exactly one of the two states.
    pub fn word(&self, mut p: State, mut q: State) -> Option<Vec<Symbol>> {
        let dfa = self.dfa;
        let mut word = Vec::new();
        // No words are stored. The first symbol that leads to a pair of the round before starts the first word.
        for round in (0..self.round(p, q)?).rev() {
            let symbol =
                dfa.alphabet().symbols().find(|&a| self.round(dfa.next(p, a), dfa.next(q, a)) == Some(round))?;
            (p, q) = (dfa.next(p, symbol), dfa.next(q, symbol));
            word.push(symbol);
        }
        Some(word)
    }
}
