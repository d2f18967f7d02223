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

// Each folder adds its algorithms to `Nfa` and `Dfa` as methods, and uses only the folders above it in this list:
//
//   automaton     the types, runs and reachability
//   determinize   the subset construction
//   minimize      partitions, Hopcroft's and Moore's algorithms, the pair table
//   closure       union, star, products, quotients and homomorphisms
//   decide        equivalence, emptiness, counting, ambiguity and pumping
//   regex         expressions, and the ways between them and automata

mod automaton;
mod budget;
mod closure;
mod decide;
mod determinize;
mod minimize;
pub mod regex;

pub use automaton::{Alphabet, Count, Dfa, Move, Nfa, NfaBuilder, Run, RunCounts, State, Symbol};
pub use budget::{Budget, LimitError};
pub use closure::Product;
pub use decide::{Comparison, PairWalk, PumpingLength, Side, Words};
pub use determinize::Subsets;
pub use minimize::{PairTable, Partition};
pub use regex::Regex;
