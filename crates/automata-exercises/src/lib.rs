//! Practice, exercises, judging and grading. Internal.

pub mod course;
mod credit;
mod demands;
mod grading;
mod judge;
mod languages;
mod panel;
mod practice;
mod setting;
mod shares;
mod solving;
pub mod start;
mod typesetting;

pub use grading::{Grade, Grader, Ruling, Totals, Verdict, csv, gradescope, group};
pub use panel::{explain, preview};
pub use setting::{edited_along, from_statement, language_in, sheet};
