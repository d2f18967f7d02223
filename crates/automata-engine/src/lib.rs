//! What a worker does: it answers the requests of `automata_app::protocol`. Internal.

mod budget;
mod class_jobs;
mod drawings;
mod engine;
mod layouts;

pub use budget::budget;
pub use drawings::DrawingJob;
pub use engine::Engine;
