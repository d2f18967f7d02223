//! The partition that Hopcroft's algorithm refines.
//!
//! All states lie in one array, with each block's side by side. Marking a state swaps it to the front of its block,
//! and a split only moves a boundary:
//!
//! ```text
//! one block         [ 4  7  2  9  5 ]
//! 9 and 2 marked    [ 9  2 | 7  4  5 ]
//! split             [ 9  2 ][ 7  4  5 ]
//! ```
//!
//! Only the smaller part's states are told their new block, so a split costs no more than the marking did.

use crate::{Partition, State};

/// The states of one block lie at `states[start..end]`, the marked ones first.
#[derive(Clone, Copy)]
struct Block {
    start: u32,
    marked_end: u32,
    end: u32,
}

impl Block {
    fn unmarked(start: u32, end: u32) -> Self {
        Self { start, marked_end: start, end }
    }

    fn len(self) -> u32 {
        self.end - self.start
    }
}

/// A state's block, and its position in `states`.
#[derive(Clone, Copy)]
struct Place {
    block: u32,
    position: u32,
}

/// A partition that can be refined in time proportional to the states marked.
pub(crate) struct Blocks {
    states: Vec<State>,
    places: Vec<Place>,
    blocks: Vec<Block>,
    /// The blocks that have a marked state.
    touched: Vec<u32>,
}

impl Blocks {
    /// Each class becomes the block of the same number.
    pub(crate) fn new(classes: &Partition) -> Self {
        // Each block starts out empty, with room after it for its class.
        let mut blocks = vec![Block::unmarked(0, 0); classes.class_count()];
        for state in classes.states() {
            blocks[classes.class_of(state)].end += 1;
        }
        let mut total = 0;
        for block in &mut blocks {
            let size = block.len();
            *block = Block::unmarked(total, total);
            total += size;
        }
        let mut states = vec![State(0); total as usize];
        let mut places = Vec::with_capacity(states.len());
        for state in classes.states() {
            let class = classes.class_of(state);
            let position = blocks[class].end;
            blocks[class].end += 1;
            states[position as usize] = state;
            places.push(Place { block: class as u32, position });
        }
        Self { states, places, blocks, touched: Vec::new() }
    }

    pub(crate) fn block_of(&self, state: State) -> usize {
        self.places[state.index()].block as usize
    }

    /// A state is marked at most once between two splits.
    #[inline]
    pub(crate) fn mark(&mut self, state: State) {
        let Place { block: number, position } = self.places[state.index()];
        let block = &mut self.blocks[number as usize];
        if block.len() == 1 {
            return;
        }
        if block.marked_end == block.start {
            self.touched.push(number);
        }
        let displaced = std::mem::replace(&mut self.states[block.marked_end as usize], state);
        self.states[position as usize] = displaced;
        self.places[displaced.index()].position = position;
        self.places[state.index()].position = block.marked_end;
        block.marked_end += 1;
    }

    /// Parts the marked states from the others. The smaller part becomes a new block, and waits as a splitter.
    pub(crate) fn split(&mut self, waiting: &mut Vec<u32>) {
        while let Some(number) = self.touched.pop() {
            let Block { start, marked_end, end } = self.blocks[number as usize];
            let marked = Block::unmarked(start, marked_end);
            let others = Block::unmarked(marked_end, end);
            let (small, large) = if marked.len() <= others.len() { (marked, others) } else { (others, marked) };
            self.blocks[number as usize] = large;
            // If all its states were marked, the block stays whole.
            if small.len() > 0 {
                let new = self.blocks.len() as u32;
                self.blocks.push(small);
                for state in &self.states[small.start as usize..small.end as usize] {
                    self.places[state.index()].block = new;
                }
                waiting.push(new);
            }
        }
    }

    /// Copies a block's states, because it may itself be split while it serves as a splitter.
    #[inline]
    pub(crate) fn copy_into(&self, number: u32, states: &mut Vec<State>) {
        let Block { start, end, .. } = self.blocks[number as usize];
        states.clear();
        states.extend(self.states[start as usize..end as usize].iter().copied());
    }

    pub(crate) fn into_partition(self) -> Partition {
        Partition::by_block(self.places.iter().map(|place| place.block).collect(), self.blocks.len())
    }
}
