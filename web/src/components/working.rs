//! How far a slow job is, and the way to stop it.

use automata_app::protocol::{MOST_STATES, Progress};
use automata_app::{Action, App};
use yew::prelude::*;

use crate::store::use_selector;
use crate::ui::{Button, say};

const MILLION: u64 = 1_000_000;

#[component]
pub(super) fn Working() -> Html {
    let Some(progress) = use_selector(App::progress) else { return Html::default() };
    let (words, states) = match progress {
        Progress::Loading => (say!("page-working-loading"), None),
        Progress::Working { states, steps } => (counts(states, steps / MILLION), (states > 0).then_some(states)),
    };
    html! {
        <div class="working">
            <progress aria-label={say!("page-shared-working")} max={MOST_STATES.to_string()}
                value={states.map(|states| states.to_string())} />
            <span>{ words }</span>
            <Button action={Action::CancelSlowJobs}>{ say!("page-shared-cancel") }</Button>
        </div>
    }
}

fn counts(states: usize, millions: u64) -> String {
    match (states, millions) {
        (0, 0) => say!("page-shared-working"),
        (0, _) => say!("page-working-steps", millions),
        (_, 0) => say!("page-working-states", states, most = MOST_STATES),
        _ => say!("page-working-states-and-steps", states, millions, most = MOST_STATES),
    }
}
