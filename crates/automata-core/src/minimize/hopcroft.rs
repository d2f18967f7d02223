//! Hopcroft's algorithm, on a full table.
//!
//! It starts from blocks of states that might be equivalent, and splits them until they are. Take a block S, the
//! *splitter*, and a symbol a. If a leads some states of a block into S and others not, those cannot be equivalent,
//! so the block is split in two. The partition is *stable* for S when no symbol does that to any block, and the
//! blocks are the equivalence classes when it is stable for all of them. Using a splitter costs as much as there are
//! moves into it.
//!
//! # The smaller half
//!
//! When a block B falls into two parts, it seems that both must wait their turn as splitters. But a state has only
//! one move on a, so it leads into the larger part exactly if it leads into B and not into the smaller part. Hence a
//! partition that is stable for B and for one part is stable for the other, and we may choose the cheaper.
//!
//! If B was itself still waiting, both parts are needed. That takes no case of its own: the larger part keeps B's
//! number, and so its place on the list if it had one, and the smaller gets a new number and always joins the list.
//!
//! So each time that a state is in a splitter again, the splitter is at most half as large as the last time. A move
//! is therefore looked at no more than log₂ n + 1 times, which makes O(k·n·log n) for n states and k symbols.

use super::blocks::Blocks;
use super::head_start::{Kind, head_start};
use crate::automaton::SymbolClasses;
use crate::{Dfa, Partition, State};

/// The transition table, inverted: for each cell (target, symbol), the states that lead there.
struct Sources {
    offsets: Vec<u32>,
    states: Vec<State>,
    width: usize,
}

impl Sources {
    fn new(dfa: &Dfa) -> Self {
        let width = dfa.alphabet.len();
        assert!(u32::try_from(dfa.table.len()).is_ok(), "a table has at most 2³² cells");
        let rows = || dfa.table.chunks_exact(width.max(1));
        // A counting sort of the moves by their cells. First count each cell's moves.
        let mut offsets = vec![0_u32; dfa.table.len() + 1];
        for row in rows() {
            for (symbol, to) in row.iter().enumerate() {
                offsets[to.index() * width + symbol] += 1;
            }
        }
        // The running totals say where each cell's sources end.
        let mut total = 0;
        for offset in &mut offsets {
            total += *offset;
            *offset = total;
        }
        // Filling each cell from its end leaves its offset at its start.
        let mut states = vec![State(0); dfa.table.len()];
        for (from, row) in (0..).zip(rows()) {
            for (symbol, to) in row.iter().enumerate() {
                let offset = &mut offsets[to.index() * width + symbol];
                *offset -= 1;
                states[*offset as usize] = State(from);
            }
        }
        Self { offsets, states, width }
    }

    #[inline]
    fn of(&self, target: State, symbol: usize) -> &[State] {
        let cell = target.index() * self.width + symbol;
        &self.states[self.offsets[cell] as usize..self.offsets[cell + 1] as usize]
    }
}

impl Dfa {
    /// The classes of states that no word tells apart, unreachable states included, by Hopcroft's algorithm.
    pub fn equivalence_classes(&self) -> Partition {
        SymbolClasses::of_dfa(self).narrow_dfa(self).as_ref().unwrap_or(self).classes_by_hopcroft()
    }

    fn classes_by_hopcroft(&self) -> Partition {
        let kinds = self.accepting.iter().map(|&accepts| if accepts { Kind::Accepting } else { Kind::Rejecting });
        let (classes, mut waiting) =
            head_start(kinds, self.alphabet.len(), |state| self.row(state).iter().copied().enumerate());
        // Most often the head start is all that it takes, and the table is never inverted.
        if waiting.is_empty() {
            return classes;
        }
        let mut blocks = Blocks::new(&classes);
        drop(classes);
        let sources = Sources::new(self);
        let mut splitter = Vec::new();
        let mut gathered = Vec::new();
        while let Some(number) = waiting.pop() {
            blocks.copy_into(number, &mut splitter);
            for symbol in 0..sources.width {
                // Gathering first lets the processor wait for many reads at once.
                gathered.clear();
                for &target in &splitter {
                    gathered.extend(sources.of(target, symbol).iter().copied());
                }
                for &source in &gathered {
                    blocks.mark(source);
                }
                blocks.split(&mut waiting);
            }
        }
        blocks.into_partition()
    }
}
