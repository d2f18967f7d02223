//! JFLAP. Automata, regexes and grammars are read from versions 4 to 8, and automata are written for version 7.

mod automaton;
mod conventions;
mod read;
mod write;
mod written;
mod xml;

pub(crate) use read::{detect, read};
pub(crate) use write::write;
