//! The table view: the open automaton's transition table and five-tuple.

mod five_tuple;
mod grid;
mod view;

pub(super) use view::TableView;
