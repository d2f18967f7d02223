use crate::{Budget, Dfa, LimitError, Nfa, State, Subsets};

impl Dfa {
    /// A complete DFA for the same language, changed as little as possible.
    ///
    /// A deterministic automaton keeps its states and their numbers, and gains a last state as a trap if a move is
    /// missing. Any other goes through [`Subsets`].
    pub fn from_nfa(nfa: &Nfa, budget: &Budget) -> Result<Self, LimitError> {
        if !nfa.is_deterministic() {
            return Ok(Subsets::new(nfa, budget)?.into_dfa());
        }
        let width = nfa.alphabet().len();
        budget.check_table(nfa.state_count() + 1, width)?;
        let trap = State::new(nfa.state_count());
        let mut accepting: Vec<bool> = nfa.states().map(|state| nfa.is_accepting(state)).collect();
        if nfa.move_count() < nfa.state_count() * width {
            accepting.push(false);
        }
        let mut table = vec![trap; accepting.len() * width];
        for from in nfa.states() {
            for step in nfa.moves(from) {
                table[from.index() * width + step.column()] = step.target();
            }
        }
        Ok(Self { alphabet: nfa.alphabet().clone(), table, accepting, start: nfa.initial_states()[0] })
    }
}
