//! How the open item was read from its file, with the other readings.

use automata_app::{Action, DocumentAction};
use automata_report::prose::capitalized;
use yew::prelude::*;

use crate::store::use_selector;
use crate::ui::{Button, SignButton};

#[component]
pub(super) fn Remarks() -> Html {
    let arrival = use_selector(|app| app.remarks().about(&app.editor().item().name).cloned());
    let Some(arrival) = arrival else { return Html::default() };
    html! {
        <div class="how-read" role="status" aria-label="How it was read">
            <div>
                <h2>{ format!("How {} was read", arrival.source()) }</h2>
                for notice in &arrival.notices {
                    <p class="doubt">
                        <span>{ capitalized(&notice.text) }{ "." }</span>
                        for offer in &notice.offers {
                            <Button class="small" action={Action::from(DocumentAction::Reread(*offer))}>
                                { offer.names().1 }
                            </Button>
                        }
                    </p>
                }
                <p class="doubt">
                    if arrival.is_guided { <span>{ "It was read as you said." }</span> }
                    <Button class="small" action={Action::from(DocumentAction::Review)}>{ "See it beside the text" }</Button>
                </p>
            </div>
            <SignButton sign="×" label="Dismiss" action={Action::from(DocumentAction::DismissRemarks)} />
        </div>
    }
}
