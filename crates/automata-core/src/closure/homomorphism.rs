//! Images and preimages under a map from symbols to words.

use crate::automaton::Closer;
use crate::budget::Steps;
use crate::{Alphabet, Budget, LimitError, Nfa, NfaBuilder, Symbol};

impl Nfa {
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
        for (from, symbol, to) in self.all_moves() {
            builder.add_path(from, image(symbol), to);
        }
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
        let mut closer = Closer::new(&plain);
        let (mut move_count, mut steps) = (0, Steps::default());
        for from in plain.states() {
            for (symbol, image) in alphabet.symbols().zip(images) {
                let mut targets = vec![from];
                for &inner in image {
                    targets = closer.step(&plain, &targets, inner);
                    steps.take(closer.take_steps(), budget)?;
                }
                move_count += targets.len();
                for to in targets {
                    builder.add_move(from, Some(symbol), to);
                }
            }
            budget.check_moves(move_count)?;
        }
        Ok(builder.build())
    }
}
