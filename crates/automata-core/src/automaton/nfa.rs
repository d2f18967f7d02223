use crate::{Alphabet, State, Symbol};

pub(super) const TOO_MANY_MOVES: &str = "an automaton has at most 2³² moves";

/// A move out of some state. Moves sort by symbol, ε first, and then by target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Move {
    /// 0 for ε, and otherwise one more than the symbol.
    pub(crate) label: u32,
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

    /// Its symbol's column in a transition table. It must not be an ε-move.
    #[inline]
    pub(crate) fn column(self) -> usize {
        self.label as usize - 1
    }

    /// The state it leads to.
    #[inline]
    pub fn target(self) -> State {
        self.target
    }
}

/// A finite automaton. It may be partial, have ε-moves, and have any number of states and initial states.
///
/// Methods that take a [`State`] or a [`Symbol`] may panic if it is out of range.
#[derive(Clone, Debug)]
pub struct Nfa {
    pub(super) alphabet: Alphabet,
    /// The moves out of state `q` are `moves[offsets[q]..offsets[q + 1]]`, sorted.
    pub(super) offsets: Vec<u32>,
    pub(super) moves: Vec<Move>,
    pub(super) initial: Vec<State>,
    pub(super) accepting: Vec<bool>,
    pub(super) has_epsilon_moves: bool,
    /// Whether some state has two moves with the same label.
    pub(super) has_competing_moves: bool,
}

impl Nfa {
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
        let label = Move::new(symbol, State(0)).label;
        let moves = self.moves(from);
        let moves = &moves[moves.partition_point(|step| step.label < label)..];
        moves.iter().take_while(move |step| step.label == label).map(|step| step.target)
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
}
