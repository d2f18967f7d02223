//! Automata, and what every algorithm needs of them.

mod alphabet;
mod count;
mod dfa;
mod explore;
mod ids;
mod nfa;
mod reach;
mod reshape;
mod run;

pub use alphabet::Alphabet;
pub use count::Count;
pub use dfa::Dfa;
pub(crate) use explore::{Successors, explore};
pub use ids::{State, Symbol};
pub use nfa::{Move, Nfa, NfaBuilder};
pub(crate) use run::Closer;
pub use run::{Run, RunCounts};
