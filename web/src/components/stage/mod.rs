//! The stage: the road, the input's pane, and under it the result's.

mod canvas_pane;
mod figure;
mod pane_bar;
mod road;
mod slot;
mod view;

pub(super) use road::Road;
pub(super) use view::Stage;
