//! What a worker does: it answers the requests of `automata_app::protocol`. Internal.

mod class_jobs;
mod engine;
mod layouts;

pub use engine::Engine;
