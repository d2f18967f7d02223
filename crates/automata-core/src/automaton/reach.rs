use crate::{Nfa, NfaBuilder, State};

impl Nfa {
    /// The reachable states by their distance in moves: the initial ones, those one move further, and so on.
    ///
    /// The union of the first i + 1 layers is the set that textbooks call Hᵢ.
    pub fn reachable_layers(&self) -> Vec<Vec<State>> {
        let mut seen = vec![false; self.state_count()];
        let mut is_new = |state: &State| !std::mem::replace(&mut seen[state.index()], true);
        let mut layers = Vec::new();
        let mut layer: Vec<State> = self.initial_states().iter().copied().filter(&mut is_new).collect();
        while !layer.is_empty() {
            let targets = layer.iter().flat_map(|&state| self.moves(state)).map(|step| step.target());
            let mut next: Vec<State> = targets.filter(&mut is_new).collect();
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
            if !std::mem::replace(&mut seen[state.index()], true) {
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
        self.all_moves().for_each(|(from, _, to)| {
            let earlier = std::mem::replace(&mut last_into[to.index()], links.len() as u32);
            links.push((from, earlier));
        });
        let mut live: Vec<bool> = self.states().map(|state| self.is_accepting(state)).collect();
        let mut stack: Vec<State> = self.accepting_states().collect();
        while let Some(state) = stack.pop() {
            let mut link = last_into[state.index()];
            while let Some(&(from, earlier)) = links.get(link as usize) {
                stack.extend((!std::mem::replace(&mut live[from.index()], true)).then_some(from));
                link = earlier;
            }
        }
        live
    }

    /// For each state, whether some accepting run passes through it.
    pub fn useful(&self) -> Vec<bool> {
        self.reachable().into_iter().zip(self.live()).map(|(reachable, live)| reachable && live).collect()
    }

    /// The automaton of the chosen states alone, which keep their order.
    pub fn restricted(&self, keep: impl Fn(State) -> bool) -> Self {
        let mut builder = NfaBuilder::new(self.alphabet().clone());
        let renamed: Vec<Option<State>> =
            self.states().map(|state| keep(state).then(|| builder.add_state(self.is_accepting(state)))).collect();
        for state in self.initial_states().iter().filter_map(|state| renamed[state.index()]) {
            builder.mark_initial(state);
        }
        for (from, symbol, to) in self.all_moves() {
            if let (Some(from), Some(to)) = (renamed[from.index()], renamed[to.index()]) {
                builder.add_move(from, symbol, to);
            }
        }
        builder.build()
    }

    /// The automaton of the useful states alone.
    pub fn trimmed(&self) -> Self {
        let useful = self.useful();
        self.restricted(|state| useful[state.index()])
    }
}
