//! A menu's entries, as buttons with a line of help.

use automata_app::menus::Entry;
use yew::prelude::*;

use crate::ui::Button;

#[derive(PartialEq, Properties)]
pub(super) struct CardsProps {
    pub(super) entries: Vec<Entry>,
}

#[component]
pub(super) fn Cards(CardsProps { entries }: &CardsProps) -> Html {
    html! {
        <div class="cards">
            for entry in entries {
                <Button class="card" action={entry.action.clone().chosen()}>
                    <strong>{ entry.title }</strong>
                    { " " }
                    <span class="muted">{ entry.help }</span>
                </Button>
            }
        </div>
    }
}

#[component]
pub(super) fn GroupedCards(CardsProps { entries }: &CardsProps) -> Html {
    html! {
        for group in entries.chunk_by(|a, b| a.group == b.group) {
            <h3>{ group[0].group }</h3>
            <Cards entries={group.to_vec()} />
        }
    }
}
