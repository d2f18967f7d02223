//! What the workers have in common: each takes the page's language, does its jobs, and posts what comes of them.

mod jobs;
mod port;
mod progress;

pub use jobs::work;
pub use progress::reporting;
