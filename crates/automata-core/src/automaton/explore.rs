//! The worklist that all constructions "on the reachable states only" share: products, derivatives, pairs of runs.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::budget::Steps;
use crate::{Alphabet, Budget, Dfa, LimitError, Nfa, NfaBuilder, State, Symbol};

const STEPS_OF_A_MOVE: usize = 15;

/// The moves out of one key.
pub(crate) type Successors<K> = Vec<(Option<Symbol>, K)>;

/// Builds the automaton whose states are the keys reachable from the initial ones, and gives each state's key.
///
/// States are numbered breadth first. `expand` lists a key's moves and says whether it accepts.
pub(crate) fn explore<K: Clone + Hash + Eq>(
    alphabet: &Alphabet,
    initial: impl IntoIterator<Item = K>,
    budget: &Budget,
    mut expand: impl FnMut(&K, &mut Successors<K>) -> Result<bool, LimitError>,
) -> Result<(Nfa, Vec<K>), LimitError> {
    let mut numbers = FxHashMap::default();
    let mut keys = Vec::new();
    let mut number = |keys: &mut Vec<K>, key: K| {
        if let Some(&known) = numbers.get(&key) {
            return Ok(known);
        }
        budget.check(keys.len() + 1, 0)?;
        numbers.insert(key.clone(), State::new(keys.len()));
        keys.push(key);
        Ok(State::new(keys.len() - 1))
    };
    let mut builder = NfaBuilder::new(alphabet.clone());
    for key in initial {
        builder.mark_initial(number(&mut keys, key)?);
    }
    let mut successors = Vec::new();
    let mut move_count = 0;
    let mut steps = Steps::default();
    let mut next = 0;
    while next < keys.len() {
        let from = builder.add_state(expand(&keys[next], &mut successors)?);
        move_count += successors.len();
        budget.check_moves(move_count)?;
        steps.take(STEPS_OF_A_MOVE * (1 + successors.len()), budget)?;
        for (symbol, key) in successors.drain(..) {
            builder.add_move(from, symbol, number(&mut keys, key)?);
        }
        next += 1;
    }
    Ok((builder.build(), keys))
}

impl Dfa {
    /// The DFA that remembers a value of your own type. Its states are the values that `next` leads to from `start`.
    ///
    /// ```
    /// use automata_core::{Alphabet, Budget, Dfa};
    ///
    /// // Binary numbers divisible by 5.
    /// let next = |rest: &usize, digit: automata_core::Symbol| (2 * rest + digit.index()) % 5;
    /// let dfa = Dfa::from_fn(&Alphabet::new(["0", "1"]), 0, next, |&rest| rest == 0, &Budget::default())?;
    /// assert_eq!(dfa.state_count(), 5);
    /// # Ok::<(), automata_core::LimitError>(())
    /// ```
    pub fn from_fn<K: Clone + Hash + Eq>(
        alphabet: &Alphabet,
        start: K,
        mut next: impl FnMut(&K, Symbol) -> K,
        mut accepts: impl FnMut(&K) -> bool,
        budget: &Budget,
    ) -> Result<Self, LimitError> {
        let (nfa, _) = explore(alphabet, [start], budget, |key, successors| {
            successors.extend(alphabet.symbols().map(|symbol| (Some(symbol), next(key, symbol))));
            Ok(accepts(key))
        })?;
        // Each state has one move for each symbol, in the symbols' order, so the moves are the table.
        let table = nfa.moves.iter().map(|step| step.target()).collect();
        Ok(Self { alphabet: nfa.alphabet, table, accepting: nfa.accepting, start: State::new(0) })
    }
}
