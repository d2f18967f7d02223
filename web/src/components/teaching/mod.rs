//! Setting an exercise, handing it in, and grading a class.

mod exercise_form;
mod grade_table;
mod grading;
mod hand_in;
mod teach;

pub(super) use grading::GradingPanel;
pub(super) use hand_in::HandInForm;
pub(super) use teach::TeachPanel;
