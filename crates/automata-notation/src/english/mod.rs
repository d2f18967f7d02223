//! What is known of English without parsing it: the phrase book, the names of numbers, and what a statement demands.

mod cardinals;
mod demands;
pub mod phrases;

pub use cardinals::CARDINALS;
pub use demands::Demands;
