//! An automaton as data: JSON or YAML with the usual names, and the same in Python or JavaScript, as automata-lib takes it.
//!
//! No program is run. `program` and `yaml` find what is written out, and `read` gives it its meaning.

mod notebook;
mod program;
mod read;
mod transitions;
mod yaml;

pub(crate) use notebook::{Cells, cells, detect_notebook};
pub(crate) use read::{detect_json, detect_program, detect_yaml, read_json, read_program, read_yaml, yaml_fault};
