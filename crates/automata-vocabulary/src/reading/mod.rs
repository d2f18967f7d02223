//! What passes between the user and the readers of `automata-formats`.

mod guidance;
mod review;

pub use guidance::{Guidance, Reading, Role};
pub use review::{Drawn, Fate, Harmless, LineAccount, Notice, Questions, Review};
