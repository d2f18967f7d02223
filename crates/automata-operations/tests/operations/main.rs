mod against;
mod alphabets;
mod constructions;
mod formulas;
mod names;
mod reading_back;
mod regularity;
mod reports;
mod sets;
#[path = "../support/mod.rs"]
mod support;
mod test_words;
mod typesetting;
mod wording;

use automata_operations::explain;
