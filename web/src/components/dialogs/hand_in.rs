use automata_app::outline::{Standing, labels, progress};
use automata_app::{Action, DocumentAction, LinkPurpose, Product, WorkAction};
use automata_report::prose::list;
use yew::prelude::*;

use crate::store::{use_selector, use_store};
use crate::ui::{Button, Field};

const MOST_LISTED: usize = 12;

#[component]
pub(super) fn HandInDialog() -> Html {
    let store = use_store();
    let work = use_selector(|app| app.document().view.work.clone());
    let progress = use_selector(|app| progress(app.document()));
    let [unanswered, changed] =
        use_selector(|app| [Standing::Untried, Standing::Changed].map(|own| labels(app.document(), own)));
    html! {
        <div class="form">
            <p>
                { progress }{ "." }
                if !unanswered.is_empty() { { format!(" Not answered yet: {}.", list(unanswered, MOST_LISTED)) } }
            </p>
            if !changed.is_empty() {
                <p class="warning">{ format!("Changed since you answered, so look again: {}.", list(changed, MOST_LISTED)) }</p>
            }
            <div class="row">
                <Field label="Your name" class="first" value={work.name} on_change={store.callback(WorkAction::SetName)} />
                <Field label="Student ID" value={work.student_id} on_change={store.callback(WorkAction::SetStudentId)} />
            </div>
            <p class="muted">
                { "Nothing is sent from here. Give your teacher the file or the link, in the way that your course asks. \
                   Each holds all your answers as they are now." }
            </p>
            <div class="controls">
                <Button class="primary" action={Action::from(DocumentAction::Download)}>{ "Hand in as a file" }</Button>
                <Button action={Action::copy(Product::Link(LinkPurpose::HandIn))}>{ "Hand in as a link" }</Button>
            </div>
        </div>
    }
}
