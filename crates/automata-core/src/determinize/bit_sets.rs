//! Sets of states of a small automaton, as one machine word each.
//!
//! Small automata with very many subsets are the subset construction's classic hard case. Here one step costs a few
//! table look-ups, whatever the set holds. Where a symbol leads from a set is the union of where it leads from each
//! of the set's bytes, and that is worked out beforehand for all 256 values of each byte, ε-closure included.
//!
//! The hash table is our own because of its last stage: once it would have about 2ⁿ slots for n states, each set is
//! its own slot's index, and nothing is hashed or probed any more.

use crate::{Nfa, State};

const VACANT: u32 = u32::MAX;
/// Each takes 2 KB, and together they should stay in the processor's cache.
const MOST_IMAGE_TABLES: usize = 256;

/// Sets, numbered in the order they were first seen. State `q` is bit `q`.
#[derive(Clone, Debug)]
pub(crate) struct BitSets {
    sets: Vec<u64>,
    /// An open-addressed table of the sets' numbers. It is at most half full, or has a slot for every possible set.
    slots: Vec<u32>,
    state_count: u32,
    /// For each symbol, each byte of a set and each value of that byte: the ε-closed set that those states lead to.
    images: Vec<[u64; 256]>,
    bytes_in_a_set: usize,
    accepting: u64,
}

pub(crate) fn bits(states: &[State]) -> u64 {
    states.iter().fold(0, |set, state| set | (1 << state.index()))
}

impl BitSets {
    /// None if the automaton has more than 64 states, or its tables would outgrow the processor's cache.
    pub(crate) fn new(nfa: &Nfa) -> Option<Self> {
        let bytes_in_a_set = nfa.state_count().div_ceil(8).max(1);
        if bytes_in_a_set > 8 || bytes_in_a_set * nfa.alphabet().len() > MOST_IMAGE_TABLES {
            return None;
        }
        let closures: Vec<u64> = nfa.states().map(|state| bits(nfa.run_from(&[state]).active())).collect();
        let mut images = vec![[0; 256]; nfa.alphabet().len() * bytes_in_a_set];
        // First the bytes with one bit, which stand for one state.
        for (from, symbol, to) in nfa.all_moves() {
            if let Some(symbol) = symbol {
                let image = &mut images[symbol.index() * bytes_in_a_set + from.index() / 8];
                image[1 << (from.index() % 8)] |= closures[to.index()];
            }
        }
        // Any other byte is its lowest bit and a smaller byte, and both are known by its turn.
        for image in &mut images {
            for byte in 1..256_usize {
                let rest = byte & (byte - 1);
                image[byte] = image[rest] | image[byte ^ rest];
            }
        }
        let accepting = bits(&nfa.accepting_states().collect::<Vec<_>>());
        Some(Self {
            sets: Vec::new(),
            slots: vec![VACANT; 16],
            state_count: nfa.state_count() as u32,
            images,
            bytes_in_a_set,
            accepting,
        })
    }

    pub(crate) fn bytes(&self) -> usize {
        8 * self.sets.len() + 4 * self.slots.len()
    }

    pub(crate) fn members(&self, number: State) -> Vec<State> {
        (0..64).filter(|bit| (self.sets[number.index()] >> bit) & 1 == 1).map(State).collect()
    }

    #[inline]
    pub(crate) fn accepts(&self, set: u64) -> bool {
        set & self.accepting != 0
    }

    /// Where a symbol leads from a numbered set.
    #[inline]
    pub(crate) fn image(&self, number: usize, symbol: usize) -> u64 {
        let images = &self.images[symbol * self.bytes_in_a_set..][..self.bytes_in_a_set];
        images.iter().zip(self.sets[number].to_le_bytes()).fold(0, |set, (image, byte)| set | image[usize::from(byte)])
    }

    #[inline]
    fn has_slots_for_all(&self) -> bool {
        self.slots.len().trailing_zeros() >= self.state_count
    }

    /// Fibonacci hashing: the product's highest bits depend on all of the set's.
    #[inline]
    fn first_slot(&self, set: u64) -> usize {
        if self.has_slots_for_all() {
            return set as usize;
        }
        (set.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - self.slots.len().trailing_zeros())) as usize
    }

    /// The set's number, and whether it is new.
    #[inline]
    pub(crate) fn number(&mut self, set: u64) -> (State, bool) {
        let mut slot = self.first_slot(set);
        while self.slots[slot] != VACANT {
            if self.sets[self.slots[slot] as usize] == set {
                return (State(self.slots[slot]), false);
            }
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        let number = State::new(self.sets.len());
        self.slots[slot] = number.0;
        self.sets.push(set);
        if 2 * self.sets.len() > self.slots.len() && !self.has_slots_for_all() {
            self.grow();
        }
        (number, true)
    }

    #[cold]
    fn grow(&mut self) {
        // Four times the slots. Where one more doubling gives every set its own slot, that is worth the room.
        let quadrupled = self.slots.len().trailing_zeros() + 2;
        let slot_bits = if quadrupled + 1 >= self.state_count { self.state_count } else { quadrupled };
        self.slots = vec![VACANT; 1 << slot_bits];
        for (number, &set) in (0..).zip(&self.sets) {
            let mut slot = self.first_slot(set);
            while self.slots[slot] != VACANT {
                slot = (slot + 1) & (self.slots.len() - 1);
            }
            self.slots[slot] = number;
        }
    }
}
