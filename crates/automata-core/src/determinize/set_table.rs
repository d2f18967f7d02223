//! Sets of states of an automaton of any size, as lists.
//!
//! All lists lie end to end in one vector, so that a new set allocates nothing of its own. The hash table holds only
//! their numbers.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use crate::State;

/// Sets of states, each stored once and numbered in the order they were first seen.
#[derive(Clone, Debug)]
pub(crate) struct SetTable {
    members: Vec<State>,
    /// Set `n` is `members[offsets[n]..offsets[n + 1]]`.
    offsets: Vec<usize>,
    /// Each with half of its set's hash, so that growing and most misses never look at the set.
    numbers: HashTable<(State, u32)>,
}

/// The table takes a bucket from a hash's lowest bits and a tag from its highest, so both ends must vary.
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

    /// A sorted set's number, and whether it is new.
    pub(crate) fn number(&mut self, set: &[State]) -> (State, bool) {
        self.number_by(set, FxBuildHasher.hash_one(set) as u32, |known| known == set)
    }

    /// The same for a set in any order, which saves sorting it. `is_member` flags its states.
    ///
    /// It hashes differently from [`Self::number`], so one table must be used with only one of the two.
    pub(crate) fn number_unsorted(&mut self, set: &[State], is_member: &[bool]) -> (State, bool) {
        // A sum does not depend on the order. Scattering the states first keeps {1, 4} apart from {2, 3}.
        let scattered = |state: &State| {
            let product = state.0.wrapping_add(1).wrapping_mul(0x9e37_79b9);
            (product ^ (product >> 15)).wrapping_mul(0x85eb_ca6b)
        };
        let sum = set.iter().map(scattered).fold(0, u32::wrapping_add);
        self.number_by(set, sum ^ (sum >> 16), |known| {
            // Neither has repeats, so if one is within the other and as long, they are equal.
            known.len() == set.len() && known.iter().all(|state| is_member[state.index()])
        })
    }

    fn number_by(&mut self, set: &[State], hash: u32, is_same: impl Fn(&[State]) -> bool) -> (State, bool) {
        let found = self.numbers.find(spread(hash), |&(number, own)| own == hash && is_same(self.get(number)));
        if let Some(&(known, _)) = found {
            return (known, false);
        }
        let number = State::new(self.len());
        self.members.extend_from_slice(set);
        self.offsets.push(self.members.len());
        self.numbers.insert_unique(spread(hash), (number, hash), |&(_, hash)| spread(hash));
        (number, true)
    }
}
