//! Which states can be reached, and which can reach acceptance.

use crate::{Nfa, State};

impl Nfa {
    /// The reachable states by their distance in moves: the initial ones, those one move further, and so on.
    ///
    /// The union of the first i + 1 layers is the set that textbooks call Hᵢ.
    pub fn reachable_layers(&self) -> Vec<Vec<State>> {
        let mut seen = vec![false; self.state_count()];
        let mut layers = Vec::new();
        let mut layer = self.initial_states().to_vec();
        for state in &layer {
            seen[state.index()] = true;
        }
        while !layer.is_empty() {
            let mut next = Vec::new();
            for step in layer.iter().flat_map(|&state| self.moves(state)) {
                if !seen[step.target().index()] {
                    seen[step.target().index()] = true;
                    next.push(step.target());
                }
            }
            next.sort_unstable();
            layers.push(std::mem::replace(&mut layer, next));
        }
        layers
    }

    /// For each state, whether some run comes to it.
    pub fn reachable(&self) -> Vec<bool> {
        let mut seen = vec![false; self.state_count()];
        let mut stack = self.initial_states().to_vec();
        while let Some(state) = stack.pop() {
            if !seen[state.index()] {
                seen[state.index()] = true;
                stack.extend(self.moves(state).iter().map(|step| step.target()));
            }
        }
        seen
    }

    /// For each state, whether some word is accepted from it. The others are dead.
    pub fn live(&self) -> Vec<bool> {
        // The moves into each state, as linked lists: much cheaper than turning the automaton round.
        const END: u32 = u32::MAX;
        let mut last_into = vec![END; self.state_count()];
        let mut links = Vec::with_capacity(self.move_count());
        for from in self.states() {
            for step in self.moves(from) {
                let last = &mut last_into[step.target().index()];
                links.push((from, *last));
                *last = links.len() as u32 - 1;
            }
        }
        let mut live: Vec<bool> = self.states().map(|state| self.is_accepting(state)).collect();
        let mut stack: Vec<State> = self.accepting_states().collect();
        while let Some(state) = stack.pop() {
            let mut link = last_into[state.index()];
            while let Some(&(from, earlier)) = links.get(link as usize) {
                if !live[from.index()] {
                    live[from.index()] = true;
                    stack.push(from);
                }
                link = earlier;
            }
        }
        live
    }

    /// For each state, whether some accepting run passes through it.
    pub fn useful(&self) -> Vec<bool> {
        self.reachable().into_iter().zip(self.live()).map(|(reachable, live)| reachable && live).collect()
    }
}
