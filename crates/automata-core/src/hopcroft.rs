use crate::{Dfa, Partition, State};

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
struct Blocks {
    states: Vec<State>,
    places: Vec<Place>,
    blocks: Vec<Block>,
    touched: Vec<u32>,
}

impl Blocks {
    fn whole(count: usize) -> Self {
        let count = count as u32;
        Self {
            states: (0..count).map(State).collect(),
            places: (0..count).map(|position| Place { block: 0, position }).collect(),
            blocks: vec![Block { start: 0, marked_end: 0, end: count }],
            touched: Vec::new(),
        }
    }

    /// A state is marked at most once between two splits.
    #[inline]
    fn mark(&mut self, state: State) {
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
    fn split(&mut self, waiting: &mut Vec<u32>) {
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
}

/// The transition table, inverted: for each cell (target, symbol), the states that lead there.
struct Sources {
    offsets: Vec<usize>,
    states: Vec<State>,
    width: usize,
}

impl Sources {
    fn new(dfa: &Dfa) -> Self {
        let width = dfa.alphabet.len();
        let cells = || {
            dfa.states()
                .flat_map(|from| dfa.moves(from).map(move |(symbol, to)| (from, to.index() * width + symbol.index())))
        };
        let mut offsets = vec![0; dfa.table.len() + 1];
        cells().for_each(|(_, cell)| offsets[cell] += 1);
        for cell in 1..offsets.len() {
            offsets[cell] += offsets[cell - 1];
        }
        let mut states = vec![State(0); dfa.table.len()];
        cells().for_each(|(from, cell)| {
            offsets[cell] -= 1;
            states[offsets[cell]] = from;
        });
        Self { offsets, states, width }
    }

    #[inline]
    fn of(&self, target: State, symbol: usize) -> &[State] {
        let cell = target.index() * self.width + symbol;
        &self.states[self.offsets[cell]..self.offsets[cell + 1]]
    }
}

impl Dfa {
    /// The classes of states that no word tells apart, unreachable states included, by Hopcroft's algorithm.
    pub fn equivalence_classes(&self) -> Partition {
        let sources = Sources::new(self);
        let mut blocks = Blocks::whole(self.state_count());
        let mut waiting = Vec::new();
        self.states().filter(|&state| self.is_accepting(state)).for_each(|state| blocks.mark(state));
        blocks.split(&mut waiting);
        let mut splitter = Vec::new();
        while let Some(number) = waiting.pop() {
            // Copied, because the splitter may itself be split before all symbols are done.
            let Block { start, end, .. } = blocks.blocks[number as usize];
            splitter.clear();
            splitter.extend_from_slice(&blocks.states[start as usize..end as usize]);
            for symbol in 0..sources.width {
                for &target in &splitter {
                    sources.of(target, symbol).iter().for_each(|&source| blocks.mark(source));
                }
                blocks.split(&mut waiting);
            }
        }
        Partition::by_block(blocks.places.iter().map(|place| place.block).collect(), blocks.blocks.len())
    }
}
