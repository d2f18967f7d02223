//! Everything that can be asked of an item: the catalogue, formulas, summaries and exports. Internal.

mod call;
pub mod catalogue;
mod completed;
mod constructions;
mod error;
pub mod export;
mod formula;
pub mod gallery;
mod panel;
mod panels;
pub mod parts;
mod replay;
mod sets;
pub mod summary;
mod typed_states;
mod value;
mod work;
mod workspace;

pub use completed::Completed;
pub use error::{Error, ErrorKind, Limit, Result};
pub use panel::{explain, explain_formula};
pub use value::Value;
pub use workspace::Workspace;
