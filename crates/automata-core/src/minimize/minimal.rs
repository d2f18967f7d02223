//! From classes of states to the automaton that has one state for each.

use super::sparse;
use crate::{Budget, Dfa, LimitError, Nfa, NfaBuilder, Partition, State};

impl Dfa {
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
        let mut numbers: Vec<Option<State>> = vec![None; classes.class_count()];
        numbers[classes.class_of(self.start)] = Some(State(0));
        let mut representatives = vec![self.start];
        let mut table = Vec::with_capacity(classes.class_count() * self.alphabet.len());
        let mut accepting = Vec::new();
        // Breadth first, with symbols in order, which is what makes the numbers canonical.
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

impl Nfa {
    /// The minimal complete DFA of the same language, numbered as by [`Dfa::minimize`].
    ///
    /// A deterministic automaton with m moves and n states takes O(m·log n) time, besides the result's own table.
    pub fn minimal_dfa(&self, budget: &Budget) -> Result<Dfa, LimitError> {
        if sparse::suits(self) {
            sparse::minimal_dfa(self, budget)
        } else {
            Ok(Dfa::from_nfa(self, budget)?.minimize())
        }
    }

    /// One state for each class, with the moves of all its members. It keeps the language if the classes are a
    /// bisimulation's or a DFA's equivalence classes.
    pub fn quotient(&self, classes: &Partition) -> Self {
        let class = |state| State::new(classes.class_of(state));
        let mut builder = NfaBuilder::new(self.alphabet().clone());
        for members in classes.classes() {
            builder.add_state(members.iter().any(|&state| self.is_accepting(state)));
        }
        for &state in self.initial_states() {
            builder.mark_initial(class(state));
        }
        for (from, symbol, to) in self.all_moves() {
            builder.add_move(class(from), symbol, class(to));
        }
        builder.build()
    }
}
