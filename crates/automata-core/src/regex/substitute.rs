use rustc_hash::FxHashMap;

use super::Regex;
use super::terms::{Built, Id, Term, Terms};
use crate::{Alphabet, LimitError, Symbol};

impl Regex {
    /// The image under a homomorphism, which gives for each symbol here a word over `alphabet`: the same regex with
    /// each symbol replaced by its word, and nothing simplified.
    ///
    /// # Panics
    /// Unless there is one image for each symbol.
    pub fn image(&self, alphabet: &Alphabet, images: &[Vec<Symbol>]) -> Result<Self, LimitError> {
        assert_eq!(images.len(), self.alphabet.len(), "each symbol needs an image");
        let mut substitution =
            Substitution { old: &self.terms, new: Terms::new(), images, known: FxHashMap::default() };
        let root = substitution.apply(self.root)?;
        Ok(Self::new(alphabet.clone(), substitution.new, root))
    }
}

struct Substitution<'a> {
    old: &'a Terms,
    new: Terms,
    images: &'a [Vec<Symbol>],
    known: FxHashMap<Id, Id>,
}

impl Substitution<'_> {
    fn apply(&mut self, id: Id) -> Built {
        if let Some(&known) = self.known.get(&id) {
            return Ok(known);
        }
        let term = self.old.get(id);
        let image = if let Term::Symbol(symbol) = term {
            let letters = self.images[symbol.index()].iter().map(|&letter| self.new.add(Term::Symbol(letter)));
            let letters = letters.collect::<Result<Vec<_>, _>>()?;
            self.new.concatenation(&letters)?
        } else {
            let parts = term.parts().iter().map(|&part| self.apply(part)).collect::<Result<Vec<_>, _>>()?;
            self.new.with_parts(term, &parts)?
        };
        self.known.insert(id, image);
        Ok(image)
    }
}
