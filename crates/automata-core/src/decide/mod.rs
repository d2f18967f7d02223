//! Questions about automata and their languages.
//!
//! Every witness is the *first* word of its kind: a shortest one, and the alphabetically first among those. A
//! breadth-first search gives that if it tries symbols in order, and each of its nodes stands for one word.
//!
//! Equivalence is decided in two ways that give the same witnesses. `equivalence` is the fast one, by `hopcroft_karp`
//! and `inclusion`. `pair_walk` is the product that a course draws, and keeps its table so that it can be shown.
//! `inclusion` falls back on it too.

mod ambiguity;
mod comparison;
mod counting;
mod equivalence;
mod first_word;
mod hopcroft_karp;
mod inclusion;
mod isomorphism;
mod pair_walk;
mod pumping;
mod words;

pub use comparison::Comparison;
pub use pair_walk::{PairWalk, Side};
pub use pumping::PumpingLength;
pub use words::Words;
