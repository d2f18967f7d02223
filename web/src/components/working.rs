//! How far a slow job is, and the way to stop it.

use automata_app::protocol::{MOST_STATES, Progress};
use automata_app::{Action, App};
use yew::prelude::*;

use crate::store::use_selector;
use crate::ui::{Button, say};

#[component]
pub(super) fn Working() -> Html {
    let Some(progress) = use_selector(App::progress) else { return Html::default() };
    let (words, states) = match progress {
        Progress::Loading => (say!("page-working-loading"), None),
        Progress::Begun => (say!("page-shared-working"), None),
        Progress::States(states) => (say!("page-working-states", states, most = MOST_STATES), Some(states)),
    };
    html! {
        <div class="working">
            <progress aria-label={say!("page-shared-working")} max={MOST_STATES.to_string()}
                value={states.map(|states| states.to_string())} />
            <span>{ words }</span>
            <Button class="small" action={Action::CancelSlowJobs}>{ say!("page-shared-cancel") }</Button>
        </div>
    }
}
