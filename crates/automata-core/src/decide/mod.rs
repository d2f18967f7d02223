//! Questions about automata and their languages.

mod ambiguity;
mod equivalence;
mod isomorphism;
mod pair_walk;
mod pumping;
mod words;

pub use pair_walk::{Comparison, PairWalk, Side};
pub use pumping::PumpingLength;
pub use words::Words;
