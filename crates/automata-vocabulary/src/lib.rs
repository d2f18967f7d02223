//! The plain data that the page asks and is answered in, with the catalogue and the gallery. Internal.
//!
//! The page and the algorithms both depend on it, so it holds no algorithm.

pub mod catalogue;
pub mod export;
pub mod gallery;
pub mod reading;
pub mod spreadsheet;
pub mod summary;
