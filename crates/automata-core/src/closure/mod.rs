//! Constructions that make a new language from others. Those on two automata join their alphabets.

mod homomorphism;
mod product;
mod quotients;
mod rational;

pub use product::Product;
