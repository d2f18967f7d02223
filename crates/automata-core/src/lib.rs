//! Finite automata and the algorithms of a formal-languages course.
//!
//! An [`Nfa`] is any finite automaton: it may be partial, have ε-moves and have any number of initial states.
//! A [`Dfa`] is always complete. Both are immutable and valid once built.
//!
//! Every witness is a shortest word, and the alphabetically first among those. Whatever can grow faster than its
//! input takes a [`Budget`].
//!
//! ```
//! use automata_core::{Alphabet, Budget, NfaBuilder, Subsets};
//!
//! // Words that end in a.
//! let alphabet = Alphabet::new(["a", "b"]);
//! let (a, b) = (alphabet.symbol("a"), alphabet.symbol("b"));
//! let mut builder = NfaBuilder::new(alphabet);
//! let (waiting, done) = (builder.add_state(false), builder.add_state(true));
//! builder.mark_initial(waiting);
//! builder.add_move(waiting, a, waiting);
//! builder.add_move(waiting, b, waiting);
//! builder.add_move(waiting, a, done);
//! let nfa = builder.build();
//!
//! let minimal = Subsets::new(&nfa, &Budget::default())?.dfa().minimize();
//! assert_eq!(minimal.state_count(), 2);
//! # Ok::<(), automata_core::LimitError>(())
//! ```
#![warn(missing_docs)]

mod alphabet;
mod ambiguity;
mod bisimulation;
mod bit_sets;
mod blocks;
mod budget;
mod closure;
mod count;
mod dfa;
mod equivalence;
mod explore;
mod head_start;
mod hopcroft;
mod ids;
mod isomorphism;
mod nfa;
mod pair_table;
mod pair_walk;
mod partition;
mod pumping;
mod reach;
pub mod regex;
mod reshape;
mod run;
mod set_table;
mod subset_space;
mod subsets;
mod words;

pub use alphabet::Alphabet;
pub use budget::{Budget, LimitError};
pub use closure::Product;
pub use count::Count;
pub use dfa::Dfa;
pub use ids::{State, Symbol};
pub use nfa::{Move, Nfa, NfaBuilder};
pub use pair_table::PairTable;
pub use pair_walk::{Comparison, PairWalk, Side};
pub use partition::Partition;
pub use pumping::PumpingLength;
pub use regex::Regex;
pub use run::{Run, RunCounts};
pub use subsets::Subsets;
pub use words::Words;
