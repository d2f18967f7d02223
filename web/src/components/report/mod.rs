//! A report in the page, or on paper.

mod choices;
mod controls;
mod figure;
mod hints;
mod live;
mod plot;
mod stepper;
mod table;
mod view;

pub(super) use controls::{Controls, VariantTabs};
pub(super) use live::LiveReport;
pub(super) use stepper::{Stepper, Tape};
pub(super) use table::ReportTable;
pub(super) use view::{BlockView, Blocks, Headline, ReportView, Stretch, callout};
