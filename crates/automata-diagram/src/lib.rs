//! From a drawing to a picture: geometry, layout, routing, hit tests, SVG and TikZ. Internal.

mod anneal;
mod curve;
mod geometry;
mod hit;
mod labels;
pub mod latex;
mod layout;
mod measure;
mod routing;
mod scene;
pub mod svg;
pub mod tikz;
mod type_metrics;

pub use curve::Curve;
pub use geometry::{Point, Rect};
pub use hit::Hit;
pub use layout::{Memory, lay_out, placed};
pub use measure::{Faults, crossings};
pub use scene::{EdgeShape, Lettering, NoteShape, RADIUS, Scene, StateShape};
