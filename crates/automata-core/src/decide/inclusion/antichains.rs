//! Which pairs must be followed.
//!
//! A smaller cover accepts fewer words. So if T ⊆ S, any ending that makes a witness from (q, S) makes one from
//! (q, T) too, and (q, S) need not be followed. For each q only the minimal covers matter, and as none of those
//! contains another they are called an *antichain*. Compare with itself the NFA of the words whose n-th symbol from the
//! end is a. It has 2ⁿ subsets, but each state q has just one minimal cover, {0, q}.
//!
//! Each new pair is held against its state's whole antichain, which is wasted where no cover contains another. So an
//! antichain starts narrow, and earns more room with each pair that it prunes. Forgetting a cover is safe, since a
//! pair that is not pruned is merely followed.

use rustc_hash::FxHashMap;

use super::covers::Covers;
use crate::State;

const FIRST_WIDTH: usize = 16;
const WIDTH_PER_PRUNING: usize = 4;
const MOST_WIDTH: usize = 2048;

#[derive(Clone, Default)]
struct Antichain {
    covers: Vec<State>,
    prunings: usize,
}

impl Antichain {
    fn has_room(&self) -> bool {
        self.covers.len() < (FIRST_WIDTH + WIDTH_PER_PRUNING * self.prunings.min(MOST_WIDTH)).min(MOST_WIDTH)
    }
}

pub(super) struct Antichains {
    /// Every pair that was admitted, which ends the search even where an antichain forgets. With it is the length of
    /// the word whose smaller cover has taken its place, if one has.
    admitted: FxHashMap<(State, State), Option<u32>>,
    by_state: Vec<Antichain>,
}

impl Antichains {
    /// With a count of 0 there are no antichains, and only repeated pairs are dropped.
    pub(super) fn new(state_count: usize) -> Self {
        Self { admitted: FxHashMap::default(), by_state: vec![Antichain::default(); state_count] }
    }

    /// Whether a word of this length has brought an admitted pair's state a smaller cover.
    pub(super) fn is_superseded(&self, state: State, cover: State, length: u32) -> bool {
        self.admitted[&(state, cover)] == Some(length)
    }

    /// Records the pair of a word of this length, and says whether it must be followed.
    #[inline]
    pub(super) fn admit(&mut self, state: State, cover: State, length: u32, covers: &mut Covers) -> bool {
        if self.admitted.contains_key(&(state, cover)) {
            return false;
        }
        if let Some(antichain) = self.by_state.get_mut(state.index()) {
            if let Some(at) = antichain.covers.iter().position(|&known| covers.is_within(known, cover)) {
                // A cover that prunes once tends to prune again, so it moves towards the front.
                antichain.covers.swap(at, at / 2);
                antichain.prunings += 1;
                return false;
            }
            // Whatever a larger cover would prune from now on, the new one prunes too.
            for larger in antichain.covers.extract_if(.., |known| covers.is_within(cover, *known)) {
                self.admitted.insert((state, larger), Some(length));
            }
            if antichain.has_room() {
                antichain.covers.push(cover);
            }
        }
        self.admitted.insert((state, cover), None);
        true
    }
}
