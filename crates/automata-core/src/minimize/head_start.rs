//! A head start for Hopcroft's algorithm. Short words tell most states apart, and a few passes that hash each state's
//! near future find those classes far faster than splitting does, since they read the moves in the order they lie.
//!
//! A state's first hash is its [`Kind`]. Each pass mixes in one byte of each successor's hash from the pass before,
//! so each pass looks one symbol further, and a hash depends only on the words that the state accepts. That is Moore's
//! algorithm with a hash in place of each class, and without the look-ups that would number the classes each round.
//!
//! # Why the result stays exact
//!
//! Equivalent states accept the same words, so they get equal hashes and are never parted. The classes can only be too
//! coarse, because hashes collided or longer words are needed. So one more pass checks them, with no hashing: it
//! compares the classes that each state's moves lead to with those of the first state in its class. Where they
//! disagree, all classes that either state leads to must still serve as splitters. The partition is stable for every
//! other class already, and that is all that Hopcroft's algorithm asks of a block that is not waiting.

use crate::{Partition, State};

/// What a state's future holds. The lowest bits of its hash are this, so states of different kinds never collide.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Dead,
    Rejecting,
    Accepting,
}

const KIND_MASK: u64 = 3;

/// Enough to look some 2⁸ words ahead. Where moves hardly branch, a pass sees too few new words to pay for itself.
fn passes(moves_per_state: usize) -> u32 {
    if moves_per_state < 2 { 1 } else { 8_u32.div_ceil(moves_per_state.ilog2()).max(3) }
}

fn mixed(value: u64) -> u64 {
    let product = (value ^ (value >> 32)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    product ^ (product >> 29)
}

/// Classes that no equivalent states are parted by, and those of them that may still split others.
///
/// `moves` lists a state's symbols and targets in order. It leaves out all moves into dead states, or none.
pub(crate) fn head_start<M: Iterator<Item = (usize, State)>>(
    kinds: impl Iterator<Item = Kind>,
    moves_per_state: usize,
    moves: impl Fn(State) -> M,
) -> (Partition, Vec<u32>) {
    let mut hashes: Vec<u64> = kinds.map(|kind| kind as u64).collect();
    // Successors lie anywhere, so they are read from a table that is small enough to stay in the processor's cache.
    let mut digests: Vec<u8> = hashes.iter().map(|&kind| kind as u8).collect();
    for _ in 0..passes(moves_per_state) {
        for (state, own) in (0..).map(State).zip(&mut hashes) {
            let step = |hash, (symbol, to): (usize, State)| {
                mixed(hash ^ (symbol as u64) << 8 ^ u64::from(digests[to.index()]))
            };
            *own = (moves(state).fold(mixed(*own), step) & !KIND_MASK) | (*own & KIND_MASK);
        }
        digests.clear();
        digests.extend(hashes.iter().map(|hash| (hash >> 56) as u8));
    }
    let classes = Partition::by_key(hashes.into_iter());
    let splitters = splitters(&classes, moves);
    (classes, splitters)
}

/// The classes into which some state's moves lead otherwise than those of the first state of its class.
fn splitters<M: Iterator<Item = (usize, State)>>(classes: &Partition, moves: impl Fn(State) -> M) -> Vec<u32> {
    let class_moves = |state| moves(state).map(|(symbol, to)| (symbol, classes.class_of(to)));
    // Classes are numbered in the order of their first states, so a class that is not listed yet is the next.
    let mut firsts = Vec::with_capacity(classes.class_count());
    let mut may_split = vec![false; classes.class_count()];
    for state in classes.states() {
        match firsts.get(classes.class_of(state)) {
            None => firsts.push(state),
            Some(&first) if class_moves(first).eq(class_moves(state)) => {}
            Some(&first) => {
                for (_, class) in class_moves(first).chain(class_moves(state)) {
                    may_split[class] = true;
                }
            }
        }
    }
    (0..).zip(may_split).filter(|&(_, may_split)| may_split).map(|(class, _)| class).collect()
}
