//! From a drawing to a picture: geometry, layout, routing, hit tests, SVG and TikZ. Internal.

mod curve;
mod edge_shape;
mod extent;
mod geometry;
mod hit;
mod labels;
pub mod latex;
mod layout;
pub mod letters;
mod measure;
mod note_shape;
mod paint;
mod path;
mod routing;
mod scene;
mod state_shape;
pub mod svg;
pub mod tikz;
mod type_metrics;

pub use curve::{Curve, bend_through};
pub use edge_shape::EdgeShape;
pub use extent::{Extent, LEGIBLE, Room};
pub use geometry::{Point, Rect};
pub use hit::Hit;
pub use layout::{Memory, lay_out, lay_out_to_fit, placed};
pub use measure::{Faults, crossings};
pub use note_shape::NoteShape;
pub use scene::{Lettering, Scene};
pub use state_shape::{RADIUS, StateShape};
