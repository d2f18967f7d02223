//! AT&T's format, as foma, HFST and OpenFst write it: a move or an accepting state on each line.

mod read;
mod write;

pub(crate) use read::{detect, is_from_tool, read, resembles};
pub(crate) use write::write;
