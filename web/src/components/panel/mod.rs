//! The panel beside the stage: its tabs, and what the open one holds.

mod against;
mod tabs;
mod test_words;
mod view;

pub(super) use tabs::Tabs;
pub(super) use view::ResultPanel;
