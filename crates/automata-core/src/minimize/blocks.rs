use crate::{Partition, State};

/// The states of one block lie at `states[start..end]`, the marked ones first.
#[derive(Clone, Copy)]
struct Block {
    start: u32,
    marked_end: u32,
    end: u32,
}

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
    touched: Vec<u32>,
}

impl Blocks {
    /// Each class becomes the block of the same number.
    pub(crate) fn new(classes: &Partition) -> Self {
        let mut blocks = vec![Block { start: 0, marked_end: 0, end: 0 }; classes.class_count()];
        classes.states().for_each(|state| blocks[classes.class_of(state)].end += 1);
        let mut total = 0;
        for block in &mut blocks {
            (*block, total) = (Block { start: total, marked_end: total, end: total }, total + block.end);
        }
        let mut states = vec![State(0); total as usize];
        let place = |state| {
            let block = &mut blocks[classes.class_of(state)];
            states[block.end as usize] = state;
            block.end += 1;
            Place { block: classes.class_of(state) as u32, position: block.end - 1 }
        };
        let places = classes.states().map(place).collect();
        Self { states, places, blocks, touched: Vec::new() }
    }

    /// A state is marked at most once between two splits.
    #[inline]
    pub(crate) fn mark(&mut self, state: State) {
        let Place { block: number, position } = self.places[state.index()];
        let block = &mut self.blocks[number as usize];
        if block.end - block.start == 1 {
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
            let (marked, unmarked) = ((start, marked_end), (marked_end, end));
            let (small, large) =
                if marked_end - start <= end - marked_end { (marked, unmarked) } else { (unmarked, marked) };
            self.blocks[number as usize] = Block { start: large.0, marked_end: large.0, end: large.1 };
            if small.0 < small.1 {
                let new = self.blocks.len() as u32;
                self.blocks.push(Block { start: small.0, marked_end: small.0, end: small.1 });
                for state in &self.states[small.0 as usize..small.1 as usize] {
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
