use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use crate::State;

/// Sorted sets of states, each stored once and numbered in the order they were first seen.
#[derive(Clone, Debug)]
pub(crate) struct SetTable {
    members: Vec<State>,
    offsets: Vec<usize>,
    /// Each with half of its set's hash, so that growing and most misses never look at the set.
    numbers: HashTable<(State, u32)>,
}

fn spread(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

impl SetTable {
    pub(crate) fn new() -> Self {
        Self { members: Vec::new(), offsets: vec![0], numbers: HashTable::new() }
    }

    pub(crate) fn len(&self) -> usize {
        self.offsets.len() - 1
    }

    pub(crate) fn bytes(&self) -> usize {
        4 * self.members.len() + 20 * self.len()
    }

    pub(crate) fn get(&self, number: State) -> &[State] {
        &self.members[self.offsets[number.index()]..self.offsets[number.index() + 1]]
    }

    /// The set's number, and whether it is new.
    pub(crate) fn number(&mut self, set: &[State]) -> (State, bool) {
        let hash = FxBuildHasher.hash_one(set) as u32;
        if let Some(&(known, _)) =
            self.numbers.find(spread(hash), |&(number, own)| own == hash && self.get(number) == set)
        {
            return (known, false);
        }
        let number = State::new(self.len());
        self.members.extend_from_slice(set);
        self.offsets.push(self.members.len());
        self.numbers.insert_unique(spread(hash), (number, hash), |&(_, hash)| spread(hash));
        (number, true)
    }
}
