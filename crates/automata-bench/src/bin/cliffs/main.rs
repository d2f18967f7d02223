//! Inputs on which a clever method could be far slower than a plain one.

mod compare;
mod questions;
mod regex;
mod timing;

fn main() {
    compare::measure();
    regex::measure();
    questions::measure();
}
