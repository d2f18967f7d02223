//! Constructions that make a new language from others. Those on two automata join their alphabets.

use rustc_hash::FxHashMap;

use crate::automaton::Closer;
use crate::automaton::{Successors, explore};
use crate::{Alphabet, Budget, LimitError, Nfa, NfaBuilder, State, Symbol};

/// An automaton whose states are the reachable pairs of two others' states.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Product {
    /// The automaton.
    pub nfa: Nfa,
    /// The pair that each of its states stands for.
    pub pairs: Vec<(State, State)>,
}

impl Nfa {
    /// The tree of these words' prefixes. State 0 is its root.
    pub fn from_words<W: AsRef<[Symbol]>>(alphabet: Alphabet, words: impl IntoIterator<Item = W>) -> Self {
        let mut builder = NfaBuilder::new(alphabet);
        let root = builder.add_state(false);
        builder.mark_initial(root);
        let mut children = FxHashMap::default();
        for word in words {
            let end = word.as_ref().iter().fold(root, |from, &symbol| {
                *children.entry((from, symbol)).or_insert_with(|| {
                    let child = builder.add_state(false);
                    builder.add_move(from, Some(symbol), child);
                    child
                })
            });
            builder.mark_accepting(end);
        }
        builder.build()
    }

    fn over_joined_alphabet(&self, other: &Self) -> (Self, Self) {
        (self.widened(other.alphabet()), other.widened(self.alphabet()))
    }

    /// Both automata side by side: this one's states, then the other's, each with its initial states.
    pub fn union(&self, other: &Self) -> Self {
        let (first, second) = self.over_joined_alphabet(other);
        let mut builder = NfaBuilder::new(first.alphabet().clone());
        for part in [&first, &second] {
            let shifted = builder.add_copy(part, true);
            part.initial_states().iter().for_each(|&state| builder.mark_initial(shifted(state)));
        }
        builder.build()
    }

    /// This one's states, then the other's, with ε-moves from accepting states here to initial states there.
    pub fn concatenation(&self, other: &Self, budget: &Budget) -> Result<Self, LimitError> {
        budget.check_moves(self.accepting_states().count().saturating_mul(other.initial_states().len()))?;
        let (first, second) = self.over_joined_alphabet(other);
        let mut builder = NfaBuilder::new(first.alphabet().clone());
        let (in_first, in_second) = (builder.add_copy(&first, false), builder.add_copy(&second, true));
        first.initial_states().iter().for_each(|&state| builder.mark_initial(in_first(state)));
        for from in first.accepting_states() {
            second.initial_states().iter().for_each(|&to| builder.add_move(in_first(from), None, in_second(to)));
        }
        Ok(builder.build())
    }

    /// The same states and a last one, initial and accepting, with ε-moves to the old initial states and from the
    /// old accepting ones.
    pub fn star(&self) -> Self {
        let mut builder = NfaBuilder::new(self.alphabet().clone());
        let same = builder.add_copy(self, true);
        let hub = builder.add_state(true);
        builder.mark_initial(hub);
        self.initial_states().iter().for_each(|&to| builder.add_move(hub, None, same(to)));
        self.accepting_states().for_each(|from| builder.add_move(same(from), None, hub));
        builder.build()
    }

    /// The words of both languages: the two automata read each symbol together. Neither is determinized.
    pub fn intersection(&self, other: &Self, budget: &Budget) -> Result<Product, LimitError> {
        self.paired_with(other, budget, |first, second, (p, q), next| {
            next.extend(first.targets(p, None).map(|to| (None, (to, q))));
            next.extend(second.targets(q, None).map(|to| (None, (p, to))));
            for step in first.moves(p).iter().filter(|step| step.symbol().is_some()) {
                next.extend(second.targets(q, step.symbol()).map(|to| (step.symbol(), (step.target(), to))));
            }
        })
    }

    /// All interleavings of a word of each language: either automaton may read the next symbol.
    pub fn shuffle(&self, other: &Self, budget: &Budget) -> Result<Product, LimitError> {
        self.paired_with(other, budget, |first, second, (p, q), next| {
            next.extend(first.moves(p).iter().map(|step| (step.symbol(), (step.target(), q))));
            next.extend(second.moves(q).iter().map(|step| (step.symbol(), (p, step.target()))));
        })
    }

    fn paired_with(
        &self,
        other: &Self,
        budget: &Budget,
        moves: impl Fn(&Self, &Self, (State, State), &mut Successors<(State, State)>),
    ) -> Result<Product, LimitError> {
        let (first, second) = self.over_joined_alphabet(other);
        let initial = first.initial_states().iter().flat_map(|&p| second.initial_states().iter().map(move |&q| (p, q)));
        let (nfa, pairs) = explore(first.alphabet(), initial, budget, |&(p, q), next| {
            moves(&first, &second, (p, q), next);
            Ok(first.is_accepting(p) && second.is_accepting(q))
        })?;
        Ok(Product { nfa, pairs })
    }

    /// The words that complete this one to an accepted word: the same automaton, started where the word leads.
    pub fn residual(&self, word: &[Symbol]) -> Self {
        let mut run = self.run();
        word.iter().for_each(|&symbol| run.read(symbol));
        self.starting_at(run.active())
    }

    /// The image under a homomorphism, which gives for each symbol here a word over `alphabet`.
    /// The states are the same, followed by new ones inside the longer words.
    ///
    /// # Panics
    /// Unless there is one image for each symbol.
    pub fn image(&self, alphabet: &Alphabet, images: &[Vec<Symbol>], budget: &Budget) -> Result<Self, LimitError> {
        assert_eq!(images.len(), self.alphabet().len(), "each symbol needs an image");
        let image = |symbol: Option<Symbol>| symbol.map_or(&[][..], |symbol| &images[symbol.index()]);
        budget.check_moves(self.all_moves().fold(0, |sum, (_, symbol, _)| sum.saturating_add(image(symbol).len())))?;
        let mut builder = NfaBuilder::with_states_of(self, alphabet);
        self.all_moves().for_each(|(from, symbol, to)| builder.add_path(from, image(symbol), to));
        Ok(builder.build())
    }

    /// The words over `alphabet` whose image is accepted, under a homomorphism that gives for each of its symbols a
    /// word here. The states are the same.
    ///
    /// # Panics
    /// Unless there is one image for each symbol.
    pub fn preimage(&self, alphabet: &Alphabet, images: &[Vec<Symbol>], budget: &Budget) -> Result<Self, LimitError> {
        assert_eq!(images.len(), alphabet.len(), "each symbol needs an image");
        let plain = self.without_epsilon_moves(budget)?;
        let mut builder = NfaBuilder::with_states_of(&plain, alphabet);
        let (mut closer, mut move_count) = (Closer::new(&plain), 0);
        for from in plain.states() {
            for (symbol, image) in alphabet.symbols().zip(images) {
                let targets = image.iter().fold(vec![from], |states, &inner| closer.step(&plain, &states, inner));
                move_count += targets.len();
                targets.into_iter().for_each(|to| builder.add_move(from, Some(symbol), to));
            }
            budget.check_moves(move_count)?;
        }
        Ok(builder.build())
    }
}
