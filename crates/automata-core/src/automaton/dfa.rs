use crate::{Alphabet, Budget, LimitError, Nfa, State, Subsets, Symbol};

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
        for (from, symbol, to) in nfa.all_moves() {
            table[from.index() * width + symbol.map_or(0, Symbol::index)] = to;
        }
        Ok(Self { alphabet: nfa.alphabet().clone(), table, accepting, start: nfa.initial_states()[0] })
    }

    /// The same states and moves, as the general kind of automaton.
    pub fn to_nfa(&self) -> Nfa {
        Nfa::from_dfa(self)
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
    pub(crate) fn breadth_first(&self) -> Vec<State> {
        let mut seen = vec![false; self.state_count()];
        seen[self.start.index()] = true;
        let mut order = vec![self.start];
        let mut next = 0;
        while let Some(&from) = order.get(next) {
            next += 1;
            order.extend(self.row(from).iter().filter(|to| !std::mem::replace(&mut seen[to.index()], true)));
        }
        order
    }

    #[inline]
    pub(crate) fn row(&self, state: State) -> &[State] {
        let width = self.alphabet.len();
        &self.table[state.index() * width..][..width]
    }
}
