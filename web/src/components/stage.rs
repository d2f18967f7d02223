use automata_app::{App, StageView};
use automata_operations::summary::Kind;
use yew::prelude::*;

use super::canvas::Canvas;
use super::item_bar::ItemBar;
use super::source::Source;
use super::table::TableView;
use crate::store::use_selector;

/// The open item: its text, and its diagram or table.
#[component]
pub(super) fn Stage() -> Html {
    let is_embedded = use_selector(App::is_embedded);
    let shows_table = use_selector(|app| app.screen().view() == StageView::Table);
    let is_set = use_selector(|app| app.results().summary().is_some_and(|summary| summary.kind == Kind::Set));
    let statement = use_selector(|app| app.editor().item().task().map(|task| task.statement.clone()));
    html! {
        <section class={classes!("work", (is_set && !shows_table).then_some("undrawn"))} aria-label="Item">
            if !is_embedded { <ItemBar /> }
            // On a phone the panel is out of sight while the student draws.
            if let Some(statement) = statement { <p class="statement">{ statement }</p> }
            <Source />
            <Canvas is_hidden={shows_table} />
            if shows_table { <TableView /> }
        </section>
    }
}
