mod constructions;
mod exercises;
mod formulas;
mod reports;
mod sets;
#[path = "../support/mod.rs"]
mod support;
mod teaching;
mod typesetting;
mod wording;

use automata_operations::explain;
