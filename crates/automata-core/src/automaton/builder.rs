use super::nfa::TOO_MANY_MOVES;
use crate::{Alphabet, Move, Nfa, State, Symbol};

/// Collects the states and moves of an [`Nfa`], in any order. Repeated moves count once.
#[derive(Clone, Debug)]
pub struct NfaBuilder {
    alphabet: Alphabet,
    moves: Vec<(State, Move)>,
    initial: Vec<State>,
    accepting: Vec<bool>,
}

impl NfaBuilder {
    /// A builder with no states.
    pub fn new(alphabet: Alphabet) -> Self {
        Self { alphabet, moves: Vec::new(), initial: Vec::new(), accepting: Vec::new() }
    }

    /// Adds the next state.
    pub fn add_state(&mut self, accepting: bool) -> State {
        self.accepting.push(accepting);
        State::new(self.accepting.len() - 1)
    }

    /// Makes a state initial.
    pub fn mark_initial(&mut self, state: State) {
        self.initial.push(state);
    }

    /// Adds a move. A `symbol` of `None` makes an ε-move. The states may be added later.
    pub fn add_move(&mut self, from: State, symbol: Option<Symbol>, to: State) {
        self.moves.push((from, Move::new(symbol, to)));
    }

    /// Adds another automaton's states and moves, and gives the function that renumbers its states.
    /// It must have this alphabet. Its accepting states stay so only if `accepting` is true, and none is initial.
    pub(crate) fn add_copy(&mut self, nfa: &Nfa, accepting: bool) -> impl Fn(State) -> State + use<> {
        let offset = self.accepting.len();
        let shifted = move |state: State| State::new(offset + state.index());
        self.accepting.extend(nfa.accepting.iter().map(|&own| own && accepting));
        for (from, symbol, to) in nfa.all_moves() {
            self.add_move(shifted(from), symbol, shifted(to));
        }
        shifted
    }

    /// A builder with an automaton's states, initial and accepting as they are, and no moves.
    pub(crate) fn with_states_of(nfa: &Nfa, alphabet: &Alphabet) -> Self {
        Self {
            alphabet: alphabet.clone(),
            moves: Vec::new(),
            initial: nfa.initial.clone(),
            accepting: nfa.accepting.clone(),
        }
    }

    /// Makes a state accepting.
    pub fn mark_accepting(&mut self, state: State) {
        self.accepting[state.index()] = true;
    }

    /// Adds moves that read a whole word, through new states if it has several symbols. Add the other states first.
    pub fn add_path(&mut self, mut from: State, word: &[Symbol], to: State) {
        for &symbol in &word[..word.len().saturating_sub(1)] {
            let between = self.add_state(false);
            self.add_move(from, Some(symbol), between);
            from = between;
        }
        self.add_move(from, word.last().copied(), to);
    }

    /// The finished automaton.
    ///
    /// # Panics
    /// If a state was used and never added, or a symbol is not in the alphabet.
    pub fn build(self) -> Nfa {
        let Self { alphabet, moves: listed, mut initial, accepting } = self;
        initial.sort_unstable();
        initial.dedup();
        assert!(initial.iter().all(|state| state.index() < accepting.len()), "an initial state was never added");
        assert!(u32::try_from(listed.len()).is_ok(), "{TOO_MANY_MOVES}");
        let (mut offsets, mut moves) = grouped_by_source(listed, accepting.len(), &alphabet);
        let has_competing_moves = sort_each_group(&mut offsets, &mut moves);
        let has_epsilon_moves = moves.iter().any(|step| step.symbol().is_none());
        Nfa { alphabet, offsets, moves, initial, accepting, has_epsilon_moves, has_competing_moves }
    }
}

/// A counting sort, which takes linear time. Gives where each state's moves start, and the moves.
fn grouped_by_source(listed: Vec<(State, Move)>, state_count: usize, alphabet: &Alphabet) -> (Vec<u32>, Vec<Move>) {
    // Count each state's moves.
    let mut offsets = vec![0_u32; state_count + 1];
    for &(from, step) in &listed {
        assert!(from.max(step.target()).index() < state_count, "a move uses a state that was never added");
        assert!(step.label as usize <= alphabet.len(), "a move reads a symbol outside the alphabet");
        offsets[from.index()] += 1;
    }
    // The running totals say where each state's moves end.
    for state in 1..offsets.len() {
        offsets[state] += offsets[state - 1];
    }
    // Filling each group from its end leaves its offset at its start.
    let mut moves = vec![Move::new(None, State(0)); listed.len()];
    for (from, step) in listed.into_iter().rev() {
        offsets[from.index()] -= 1;
        moves[offsets[from.index()] as usize] = step;
    }
    (offsets, moves)
}

/// Sorts each state's few moves, drops repeats and closes the gaps. Says whether a state has two with the same label.
fn sort_each_group(offsets: &mut [u32], moves: &mut Vec<Move>) -> bool {
    let state_count = offsets.len() - 1;
    let mut has_competing_moves = false;
    let mut kept = 0;
    for state in 0..state_count {
        let group = offsets[state] as usize..offsets[state + 1] as usize;
        let first_kept = kept;
        offsets[state] = first_kept as u32;
        moves[group.clone()].sort_unstable();
        for index in group {
            let step = moves[index];
            if kept > first_kept {
                let previous = moves[kept - 1];
                if previous == step {
                    continue;
                }
                has_competing_moves |= previous.label == step.label;
            }
            moves[kept] = step;
            kept += 1;
        }
    }
    offsets[state_count] = kept as u32;
    moves.truncate(kept);
    has_competing_moves
}
