//! A report in the page, or on paper.

mod controls;
mod figure;
mod hints;
mod plot;
mod stepper;
mod table;
mod view;

pub(super) use controls::{Controls, VariantTabs};
pub(super) use view::{BlockView, ReportView};
