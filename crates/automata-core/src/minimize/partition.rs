use rustc_hash::FxHashMap;

use crate::State;

/// A division of an automaton's states into classes, which are numbered in the order of their first states.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Partition {
    class_of: Vec<u32>,
    class_count: usize,
}

impl Partition {
    /// States with equal keys share a class.
    pub(crate) fn by_key<K: std::hash::Hash + Eq>(keys: impl Iterator<Item = K>) -> Self {
        let mut numbers = FxHashMap::default();
        let mut class_of = Vec::with_capacity(keys.size_hint().0);
        for key in keys {
            let next = numbers.len() as u32;
            class_of.push(*numbers.entry(key).or_insert(next));
        }
        Self { class_of, class_count: numbers.len() }
    }

    /// States with equal block numbers share a class.
    pub(crate) fn by_block(mut blocks: Vec<u32>, block_count: usize) -> Self {
        let mut numbers = vec![u32::MAX; block_count];
        let mut class_count = 0;
        for block in &mut blocks {
            let number = &mut numbers[*block as usize];
            if *number == u32::MAX {
                *number = class_count as u32;
                class_count += 1;
            }
            *block = *number;
        }
        Self { class_of: blocks, class_count }
    }

    pub(crate) fn states(&self) -> impl Iterator<Item = State> + use<> {
        (0..self.class_of.len() as u32).map(State)
    }

    /// The number of classes.
    pub fn class_count(&self) -> usize {
        self.class_count
    }

    /// The number of a state's class.
    #[inline]
    pub fn class_of(&self, state: State) -> usize {
        self.class_of[state.index()] as usize
    }

    /// The states of each class, in order.
    pub fn classes(&self) -> Vec<Vec<State>> {
        let mut classes = vec![Vec::new(); self.class_count];
        for (state, &class) in self.class_of.iter().enumerate() {
            classes[class as usize].push(State::new(state));
        }
        classes
    }
}
