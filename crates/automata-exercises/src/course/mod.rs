//! The sheets of Practice, made from the chapters of the course.

mod sheet;
#[cfg(test)]
mod tests;

pub use sheet::sheet_of;
