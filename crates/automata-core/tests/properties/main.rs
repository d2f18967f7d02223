//! Each algorithm, held against a naive one that shares no code with it.

mod automata;
mod constructions;
mod naive;
mod random;
mod regexes;
mod work;
