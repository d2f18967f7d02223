//! The benchmark's workloads, the same natively and in a browser. Internal.

pub mod automata;

use automata::{doubled, fibonacci_cycle, keyword_search, nth_from_end, with_renamed, word_tree};
use automata_core::{Budget, Dfa, Nfa, Subsets};

pub struct Workload {
    /// The peers' script takes the task from the part before the first dash: det, min or eq.
    pub name: &'static str,
    task: Task,
    /// Makes its automata. With a scale of 10 the work is about ten times as large.
    pub inputs: fn(usize) -> Vec<Nfa>,
}

enum Task {
    Determinize,
    Minimize,
    Compare,
}

pub const WORKLOADS: [Workload; 8] = [
    Workload {
        name: "det-nth18",
        task: Task::Determinize,
        inputs: |scale| vec![nth_from_end(18 + scale.ilog2() as usize)],
    },
    Workload { name: "min-random", task: Task::Minimize, inputs: |scale| vec![doubled(200_000 * scale, 2, 2)] },
    Workload { name: "min-fibonacci", task: Task::Minimize, inputs: |scale| vec![fibonacci_cycle(196_418 * scale)] },
    Workload { name: "eq-renamed", task: Task::Compare, inputs: |scale| with_renamed(doubled(200_000 * scale, 2, 2)) },
    Workload { name: "det-sparse", task: Task::Determinize, inputs: |scale| vec![keyword_search(500 * scale)] },
    Workload { name: "min-bytes", task: Task::Minimize, inputs: |scale| vec![doubled(20_000 * scale, 256, 4)] },
    Workload { name: "min-words", task: Task::Minimize, inputs: |scale| vec![word_tree(100_000 * scale)] },
    Workload {
        name: "eq-nfas",
        task: Task::Compare,
        inputs: |scale| with_renamed(nth_from_end(17 + scale.ilog2() as usize)),
    },
];

impl Workload {
    /// The best time of several, in milliseconds, and the answer: the states besides the trap, or 1 for equivalent.
    pub fn time(&self, inputs: &[Nfa], now: impl Fn() -> f64) -> (f64, usize) {
        let budget = Budget::default().with_states(50_000_000).with_memory(usize::MAX);
        let useful = |dfa: Dfa| dfa.to_nfa().trimmed().state_count();
        let once = || {
            let start = now();
            let (dfa, is_equivalent) = match self.task {
                Task::Determinize => (Subsets::new(&inputs[0], &budget).map(Subsets::into_dfa).ok(), false),
                Task::Minimize => (inputs[0].minimal_dfa(&budget).ok(), false),
                Task::Compare => {
                    (None, inputs[0].compare(&inputs[1], &budget).is_ok_and(|comparison| comparison.is_equivalent()))
                }
            };
            (now() - start, dfa.map_or(usize::from(is_equivalent), useful))
        };
        // The peers are timed by the same rule.
        let mut runs: Vec<(f64, usize)> = Vec::new();
        while runs.len() < 7 && runs.iter().map(|run| run.0).sum::<f64>() < 2000.0 {
            runs.push(once());
        }
        runs.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default()
    }
}
