use super::nfa::TOO_MANY_MOVES;
use crate::{Alphabet, Budget, LimitError, Move, Nfa, State, Symbol};

/// A complete deterministic automaton, as one row-major table. It has at least one state.
///
/// Methods that take a [`State`] or a [`Symbol`] may panic if it is out of range.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa {
    pub(crate) alphabet: Alphabet,
    pub(crate) table: Vec<State>,
    pub(crate) accepting: Vec<bool>,
    pub(crate) start: State,
}

impl Dfa {
    /// The same states and moves, as the general kind of automaton.
    pub fn to_nfa(&self) -> Nfa {
        assert!(u32::try_from(self.table.len()).is_ok(), "{TOO_MANY_MOVES}");
        let width = self.alphabet.len() as u32;
        let mut moves = Vec::with_capacity(self.table.len());
        for from in self.states() {
            moves.extend(self.moves(from).map(|(symbol, to)| Move::new(Some(symbol), to)));
        }
        Nfa {
            alphabet: self.alphabet.clone(),
            offsets: (0..=self.state_count() as u32).map(|state| state * width).collect(),
            moves,
            initial: vec![self.start],
            accepting: self.accepting.clone(),
            has_epsilon_moves: false,
            has_competing_moves: false,
        }
    }

    /// The symbols it reads.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.accepting.len()
    }

    /// The states, in order.
    pub fn states(&self) -> impl DoubleEndedIterator<Item = State> + ExactSizeIterator + Clone + use<> {
        (0..self.state_count() as u32).map(State)
    }

    /// The initial state.
    pub fn start(&self) -> State {
        self.start
    }

    /// Whether a word that ends here is accepted.
    #[inline]
    pub fn is_accepting(&self, state: State) -> bool {
        self.accepting[state.index()]
    }

    /// Where a symbol leads from a state.
    #[inline]
    pub fn next(&self, from: State, symbol: Symbol) -> State {
        self.row(from)[symbol.index()]
    }

    /// Each symbol with the state it leads to, in alphabetical order.
    #[inline]
    pub fn moves(&self, from: State) -> impl Iterator<Item = (Symbol, State)> + Clone + use<'_> {
        self.alphabet.symbols().zip(self.row(from).iter().copied())
    }

    /// Where a word leads from a state.
    pub fn read(&self, from: State, word: &[Symbol]) -> State {
        word.iter().fold(from, |state, &symbol| self.next(state, symbol))
    }

    /// Whether the word is in the language.
    pub fn accepts(&self, word: &[Symbol]) -> bool {
        self.is_accepting(self.read(self.start, word))
    }

    /// The DFA of all other words over the same alphabet.
    pub fn complement(&self) -> Self {
        Self { accepting: self.accepting.iter().map(|accepting| !accepting).collect(), ..self.clone() }
    }

    /// The first word that leads to each state, or `None` where none does.
    ///
    /// The words' total length can be quadratic in the number of states, so the budget's memory limit applies.
    pub fn access_words(&self, budget: &Budget) -> Result<Vec<Option<Vec<Symbol>>>, LimitError> {
        let mut words: Vec<Option<Vec<Symbol>>> = vec![None; self.state_count()];
        words[self.start.index()] = Some(Vec::new());
        let mut letters = 0;
        for from in self.breadth_first() {
            for (symbol, to) in self.moves(from) {
                if words[to.index()].is_none() {
                    let word: Vec<Symbol> = words[from.index()].iter().flatten().copied().chain([symbol]).collect();
                    letters += word.len();
                    budget.check_table(letters, 1)?;
                    words[to.index()] = Some(word);
                }
            }
        }
        Ok(words)
    }

    /// The reachable states, in the order of the first words that lead to them.
    fn breadth_first(&self) -> Vec<State> {
        let mut seen = vec![false; self.state_count()];
        seen[self.start.index()] = true;
        let mut order = vec![self.start];
        let mut next = 0;
        while let Some(&from) = order.get(next) {
            next += 1;
            for &to in self.row(from) {
                if !seen[to.index()] {
                    seen[to.index()] = true;
                    order.push(to);
                }
            }
        }
        order
    }

    #[inline]
    pub(crate) fn row(&self, state: State) -> &[State] {
        let width = self.alphabet.len();
        &self.table[state.index() * width..][..width]
    }
}
