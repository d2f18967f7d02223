use crate::{Alphabet, Dfa, State, Symbol};

const TOO_MANY_MOVES: &str = "an automaton has at most 2³² moves";

/// A move out of some state. Moves sort by symbol, ε first, and then by target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Move {
    /// 0 for ε, and otherwise one more than the symbol.
    label: u32,
    target: State,
}

impl Move {
    pub(crate) fn new(symbol: Option<Symbol>, target: State) -> Self {
        Self { label: symbol.map_or(0, |symbol| symbol.0 + 1), target }
    }

    /// The symbol it reads, or `None` for an ε-move.
    #[inline]
    pub fn symbol(self) -> Option<Symbol> {
        self.label.checked_sub(1).map(Symbol)
    }

    /// The state it leads to.
    #[inline]
    pub fn target(self) -> State {
        self.target
    }
}

/// A finite automaton. It may be partial, have ε-moves, and have any number of states and initial states.
///
/// Methods that take a [`State`] or a [`Symbol`] panic if it is out of range.
#[derive(Clone, Debug)]
pub struct Nfa {
    alphabet: Alphabet,
    /// The moves out of state `q` are `moves[offsets[q]..offsets[q + 1]]`, sorted.
    offsets: Vec<u32>,
    moves: Vec<Move>,
    initial: Vec<State>,
    accepting: Vec<bool>,
    has_epsilon_moves: bool,
    has_competing_moves: bool,
}

impl Nfa {
    /// The same states and moves as a DFA.
    pub(crate) fn from_dfa(dfa: &Dfa) -> Self {
        let width = u32::try_from(dfa.table.len()).map(|_| dfa.alphabet.len() as u32).expect(TOO_MANY_MOVES);
        let mut moves = Vec::with_capacity(dfa.table.len());
        dfa.states().for_each(|from| moves.extend(dfa.moves(from).map(|(symbol, to)| Move::new(Some(symbol), to))));
        Self {
            alphabet: dfa.alphabet.clone(),
            offsets: (0..=dfa.state_count() as u32).map(|state| state * width).collect(),
            moves,
            initial: vec![dfa.start],
            accepting: dfa.accepting.clone(),
            has_epsilon_moves: false,
            has_competing_moves: false,
        }
    }

    /// The symbols it reads, used or not.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.accepting.len()
    }

    /// The number of moves.
    pub fn move_count(&self) -> usize {
        self.moves.len()
    }

    /// The states, in order.
    pub fn states(&self) -> impl DoubleEndedIterator<Item = State> + ExactSizeIterator + Clone + use<> {
        (0..self.state_count() as u32).map(State)
    }

    /// The initial states, in order.
    pub fn initial_states(&self) -> &[State] {
        &self.initial
    }

    /// Whether a run may start here.
    pub fn is_initial(&self, state: State) -> bool {
        self.initial.binary_search(&state).is_ok()
    }

    /// Whether a run that ends here accepts.
    #[inline]
    pub fn is_accepting(&self, state: State) -> bool {
        self.accepting[state.index()]
    }

    /// The accepting states, in order.
    pub fn accepting_states(&self) -> impl Iterator<Item = State> + Clone {
        self.states().filter(|&state| self.is_accepting(state))
    }

    /// The moves out of a state, sorted.
    #[inline]
    pub fn moves(&self, from: State) -> &[Move] {
        &self.moves[self.offsets[from.index()] as usize..self.offsets[from.index() + 1] as usize]
    }

    /// Every move, as (source, symbol or ε, target), sorted.
    pub fn all_moves(&self) -> impl Iterator<Item = (State, Option<Symbol>, State)> + Clone {
        self.states().flat_map(|from| self.moves(from).iter().map(move |step| (from, step.symbol(), step.target)))
    }

    /// Where one move on a symbol, or one ε-move, leads from a state.
    #[inline]
    pub fn targets(&self, from: State, symbol: Option<Symbol>) -> impl Iterator<Item = State> + Clone + use<'_> {
        let first = Move::new(symbol, State(0));
        let moves = self.moves(from);
        let moves = &moves[moves.partition_point(|step| *step < first)..];
        moves.iter().take_while(move |step| step.label == first.label).map(|step| step.target)
    }

    /// Whether any move reads nothing.
    pub fn has_epsilon_moves(&self) -> bool {
        self.has_epsilon_moves
    }

    /// Whether it has one initial state, no ε-move, and no two moves on one symbol out of one state.
    pub fn is_deterministic(&self) -> bool {
        self.initial.len() == 1 && !self.has_epsilon_moves && !self.has_competing_moves
    }

    /// Whether every state has a move on every symbol.
    pub fn is_complete(&self) -> bool {
        self.states().all(|state| {
            let groups = self.moves(state).chunk_by(|a, b| a.label == b.label);
            groups.filter(|group| group[0].label != 0).count() == self.alphabet.len()
        })
    }

    /// The same automaton over its own alphabet joined with another.
    pub fn widened(&self, other: &Alphabet) -> Self {
        let mut wide = self.clone();
        wide.alphabet = self.alphabet.join(other);
        // Joining keeps the symbols' order, so the moves stay sorted.
        let renamed: Vec<_> = self.alphabet.names().map(|name| wide.alphabet.symbol(name)).collect();
        for step in &mut wide.moves {
            *step = Move::new(step.symbol().and_then(|symbol| renamed[symbol.index()]), step.target);
        }
        wide
    }

    /// The same automaton with other initial states.
    pub fn starting_at(&self, states: &[State]) -> Self {
        assert!(states.iter().all(|state| state.index() < self.state_count()), "no such state");
        let mut initial = states.to_vec();
        initial.sort_unstable();
        initial.dedup();
        Self { initial, ..self.clone() }
    }

    /// The same automaton with other accepting states.
    pub fn accepting_at(&self, accepts: impl Fn(State) -> bool) -> Self {
        Self { accepting: self.states().map(accepts).collect(), ..self.clone() }
    }

    /// The automaton of the mirrored words: every move turned round, initial and accepting states exchanged.
    pub fn reversed(&self) -> Self {
        let mut builder = NfaBuilder::new(self.alphabet.clone());
        for state in self.states() {
            builder.add_state(self.is_initial(state));
        }
        self.accepting_states().for_each(|state| builder.mark_initial(state));
        self.all_moves().for_each(|(from, symbol, to)| builder.add_move(to, symbol, from));
        builder.build()
    }
}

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
    /// It must have this alphabet.
    pub(crate) fn add_copy(&mut self, nfa: &Nfa, accepting: bool) -> impl Fn(State) -> State + use<> {
        let offset = self.accepting.len();
        let shifted = move |state: State| State::new(offset + state.index());
        self.accepting.extend(nfa.accepting.iter().map(|&own| own && accepting));
        nfa.all_moves().for_each(|(from, symbol, to)| self.add_move(shifted(from), symbol, shifted(to)));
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
        let known = |state: State| state.index() < accepting.len();
        assert!(initial.iter().copied().all(known), "an initial state was never added");
        assert!(u32::try_from(listed.len()).is_ok(), "{TOO_MANY_MOVES}");
        // A counting sort by source. Then each state's few moves are sorted by themselves.
        let mut offsets = vec![0_u32; accepting.len() + 1];
        for &(from, step) in &listed {
            assert!(known(from) && known(step.target), "a move uses a state that was never added");
            assert!(step.label as usize <= alphabet.len(), "a move reads a symbol outside the alphabet");
            offsets[from.index()] += 1;
        }
        (1..offsets.len()).for_each(|state| offsets[state] += offsets[state - 1]);
        let mut moves = vec![Move::new(None, State(0)); listed.len()];
        for (from, step) in listed.into_iter().rev() {
            offsets[from.index()] -= 1;
            moves[offsets[from.index()] as usize] = step;
        }
        let (mut kept, mut has_competing_moves) = (0, false);
        for state in 0..accepting.len() {
            let (own, first) = (offsets[state] as usize..offsets[state + 1] as usize, kept);
            offsets[state] = kept as u32;
            moves[own.clone()].sort_unstable();
            for index in own {
                if kept == first || moves[kept - 1] != moves[index] {
                    has_competing_moves |= kept > first && moves[kept - 1].label == moves[index].label;
                    moves[kept] = moves[index];
                    kept += 1;
                }
            }
        }
        offsets[accepting.len()] = kept as u32;
        moves.truncate(kept);
        let has_epsilon_moves = moves.iter().any(|step| step.label == 0);
        Nfa { alphabet, offsets, moves, initial, accepting, has_epsilon_moves, has_competing_moves }
    }
}
