use rustc_hash::FxHashMap;

use crate::{Dfa, State};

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
        let class_of = keys.map(|key| {
            let next = numbers.len() as u32;
            *numbers.entry(key).or_insert(next)
        });
        Self { class_of: class_of.collect(), class_count: numbers.len() }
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

impl Dfa {
    /// Moore's partitions ~₀, ~₁, …, up to the last that is new. In ~ᵢ, two states share a class if no word of at
    /// most i symbols tells them apart. Each takes time linear in the table.
    pub fn refinements(&self) -> impl Iterator<Item = Partition> {
        std::iter::successors(Some(Partition::by_key(self.accepting.iter())), |last| {
            let signature = |state| -> Vec<usize> {
                std::iter::once(&state).chain(self.row(state)).map(|&state| last.class_of(state)).collect()
            };
            Some(Partition::by_key(self.states().map(signature))).filter(|next| next.class_count > last.class_count)
        })
    }

    /// The minimal complete DFA, by Hopcroft's algorithm, in O(k·n·log n) for n states and k symbols.
    ///
    /// Its states are numbered in the order of the first words that lead to them. So two DFAs over one alphabet have
    /// the same language exactly when their minimal DFAs are `==`.
    pub fn minimize(&self) -> Self {
        self.of_classes(&self.equivalence_classes()).0
    }

    /// The minimal DFA, and for each of this DFA's states the one with the same future, if there is one.
    /// Only an unreachable state can lack one.
    pub fn minimize_with_map(&self) -> (Self, Vec<Option<State>>) {
        let classes = self.equivalence_classes();
        let (minimal, numbers) = self.of_classes(&classes);
        (minimal, self.states().map(|state| numbers[classes.class_of(state)]).collect())
    }

    /// A state for each class that can be reached, and each class's state.
    fn of_classes(&self, classes: &Partition) -> (Self, Vec<Option<State>>) {
        let mut numbers: Vec<Option<State>> = vec![None; classes.class_count];
        numbers[classes.class_of(self.start)] = Some(State(0));
        let mut representatives = vec![self.start];
        let (mut table, mut accepting) = (Vec::new(), Vec::new());
        while let Some(&from) = representatives.get(accepting.len()) {
            accepting.push(self.is_accepting(from));
            for &to in self.row(from) {
                table.push(*numbers[classes.class_of(to)].get_or_insert_with(|| {
                    representatives.push(to);
                    State::new(representatives.len() - 1)
                }));
            }
        }
        (Self { alphabet: self.alphabet.clone(), table, accepting, start: State(0) }, numbers)
    }
}
