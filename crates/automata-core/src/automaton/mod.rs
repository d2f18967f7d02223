//! Automata, and what every algorithm needs of them: building, running, and reachability.
//!
//! States and symbols are 32-bit indices into flat arrays. A [`Dfa`] is one row-major table. An [`Nfa`] keeps each
//! state's moves side by side and sorted by symbol, so that symbols without a move cost nothing.

mod alphabet;
mod builder;
mod count;
mod dfa;
mod epsilon;
mod explore;
mod ids;
mod nfa;
mod reach;
mod reshape;
mod run;
mod run_counts;
mod symbol_classes;

pub use alphabet::Alphabet;
pub use builder::NfaBuilder;
pub use count::Count;
pub use dfa::Dfa;
pub(crate) use epsilon::Closer;
pub(crate) use explore::{Successors, explore};
pub(crate) use ids::overlap;
pub use ids::{State, Symbol};
pub use nfa::{Move, Nfa};
pub use run::Run;
pub use run_counts::RunCounts;
pub(crate) use symbol_classes::SymbolClasses;
