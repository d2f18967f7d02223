//! Finite languages, union, concatenation and star: constructions that keep their operands' states.

use rustc_hash::FxHashMap;

use crate::{Alphabet, Budget, LimitError, Nfa, NfaBuilder, Symbol};

impl Nfa {
    /// The tree of these words' prefixes. State 0 is its root.
    pub fn from_words<W: AsRef<[Symbol]>>(alphabet: Alphabet, words: impl IntoIterator<Item = W>) -> Self {
        let mut builder = NfaBuilder::new(alphabet);
        let root = builder.add_state(false);
        builder.mark_initial(root);
        let mut children = FxHashMap::default();
        for word in words {
            let mut end = root;
            for &symbol in word.as_ref() {
                end = *children.entry((end, symbol)).or_insert_with(|| {
                    let child = builder.add_state(false);
                    builder.add_move(end, Some(symbol), child);
                    child
                });
            }
            builder.mark_accepting(end);
        }
        builder.build()
    }

    pub(super) fn over_joined_alphabet(&self, other: &Self) -> (Self, Self) {
        (self.widened(other.alphabet()), other.widened(self.alphabet()))
    }

    /// Both automata side by side: this one's states, then the other's, each with its initial states.
    pub fn union(&self, other: &Self) -> Self {
        let (first, second) = self.over_joined_alphabet(other);
        let mut builder = NfaBuilder::new(first.alphabet().clone());
        for part in [&first, &second] {
            let shifted = builder.add_copy(part, true);
            for &state in part.initial_states() {
                builder.mark_initial(shifted(state));
            }
        }
        builder.build()
    }

    /// This one's states, then the other's, with ε-moves from accepting states here to initial states there.
    pub fn concatenation(&self, other: &Self, budget: &Budget) -> Result<Self, LimitError> {
        budget.check_moves(self.accepting_states().count().saturating_mul(other.initial_states().len()))?;
        let (first, second) = self.over_joined_alphabet(other);
        let mut builder = NfaBuilder::new(first.alphabet().clone());
        let in_first = builder.add_copy(&first, false);
        let in_second = builder.add_copy(&second, true);
        for &state in first.initial_states() {
            builder.mark_initial(in_first(state));
        }
        for from in first.accepting_states() {
            for &to in second.initial_states() {
                builder.add_move(in_first(from), None, in_second(to));
            }
        }
        Ok(builder.build())
    }

    /// The same states and a last one, initial and accepting, with ε-moves to the old initial states and from the
    /// old accepting ones.
    pub fn star(&self) -> Self {
        let mut builder = NfaBuilder::new(self.alphabet().clone());
        let same = builder.add_copy(self, true);
        let hub = builder.add_state(true);
        builder.mark_initial(hub);
        for &to in self.initial_states() {
            builder.add_move(hub, None, same(to));
        }
        for from in self.accepting_states() {
            builder.add_move(same(from), None, hub);
        }
        builder.build()
    }

    /// The star as Thompson builds it: the same states, a new start and a new end. ε-moves lead from the new start and
    /// from the old accepting states to the old initial states and to the new end, which alone accepts.
    pub fn star_with_new_ends(&self, budget: &Budget) -> Result<Self, LimitError> {
        budget.check_moves(self.accepting_states().count().saturating_mul(self.initial_states().len()))?;
        let mut builder = NfaBuilder::new(self.alphabet().clone());
        let same = builder.add_copy(self, false);
        let (start, end) = (builder.add_state(false), builder.add_state(true));
        builder.mark_initial(start);
        for from in self.accepting_states().map(&same).chain([start]) {
            builder.add_move(from, None, end);
            for &to in self.initial_states() {
                builder.add_move(from, None, same(to));
            }
        }
        Ok(builder.build())
    }

    /// The same states and a last one, which alone is initial, with ε-moves to the old initial states.
    pub fn with_new_start(&self) -> Self {
        let mut builder = NfaBuilder::new(self.alphabet().clone());
        let same = builder.add_copy(self, true);
        let start = builder.add_state(false);
        builder.mark_initial(start);
        for &to in self.initial_states() {
            builder.add_move(start, None, same(to));
        }
        builder.build()
    }
}
