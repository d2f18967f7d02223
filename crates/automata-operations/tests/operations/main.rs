mod constructions;
mod formulas;
mod reports;
mod sets;
#[path = "../support/mod.rs"]
mod support;
mod typesetting;
mod wording;

use automata_operations::explain;
