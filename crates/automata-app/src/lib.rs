//! The page without a browser. Internal.

mod engine;
mod incoming;
pub mod protocol;

pub use engine::Engine;
pub use incoming::Incoming;
