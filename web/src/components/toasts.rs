//! What the page says in passing.

use automata_app::Action;
use automata_app::parts::{Toast, Tone};
use yew::prelude::*;

use super::working::Working;
use crate::store::use_selector;
use crate::ui::{Button, RemoveButton, say};

#[component]
pub(super) fn PageToasts() -> Html {
    let toasts = use_selector(|app| app.screen().dialog().is_none().then(|| app.notices().toasts().to_vec()));
    html! { if let Some(toasts) = toasts { <Toasts {toasts} /> } }
}

/// A modal dialog hides the rest of the page, so it shows the toasts itself.
#[component]
pub(super) fn DialogToasts() -> Html {
    let toasts = use_selector(|app| app.notices().toasts_for_dialog().to_vec());
    html! { <Toasts {toasts} /> }
}

#[derive(PartialEq, Properties)]
struct ToastsProps {
    toasts: Vec<Toast>,
}

#[component]
fn Toasts(ToastsProps { toasts }: &ToastsProps) -> Html {
    // Slow work shows here too, since this is in view on every screen and above every dialog.
    html! { <div class="toasts"><>{ for toasts.iter().map(toast) }</><Working /></div> }
}

fn toast(toast: &Toast) -> Html {
    let (class, role) = match toast.tone {
        Tone::Error => ("toast error", "alert"),
        Tone::Notice => ("toast notice", "status"),
        Tone::Done => ("toast", "status"),
    };
    html! {
        <div key={toast.id} {class} {role}>
            <div>
                <p>{ toast.text.plain() }</p>
                for offer in &toast.offers {
                    <Button class="small" action={offer.action.clone()}>{ offer.label.plain() }</Button>
                }
            </div>
            <RemoveButton label={say!("page-shared-dismiss")} action={Action::DismissToast(toast.id)} />
        </div>
    }
}

/// Tells a screen reader what has happened on the canvas.
#[component]
pub(super) fn Announcement() -> Html {
    let text = use_selector(|app| app.notices().announcement().to_owned());
    html! { <p class="unseen announcement" aria-live="polite">{ text.plain() }</p> }
}
