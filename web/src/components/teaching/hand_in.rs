use automata_app::{Action, App, DocumentAction, LinkPurpose, Product};
use automata_document::Setting;
use automata_editor::Edit;
use automata_report::prose::{list, name};
use yew::prelude::*;

use crate::store::{use_selector, use_store};
use crate::ui::{Button, Field, prose};

/// Under a student's exercise: how far the sheet is, and the ways to hand it in.
#[component]
pub(crate) fn HandInForm() -> Html {
    let store = use_store();
    let tasks = use_selector(tasks);
    let open = use_selector(|app| app.document().view.item);
    let unanswered = use_selector(unanswered);
    let student = use_selector(|app| app.document().view.settings.get(Setting::Student).to_owned());
    let place = tasks.iter().position(|&item| item == open).unwrap_or(0);
    html! {
        <div class="form hand-in">
            if tasks.len() > 1 {
                <div class="controls">
                    <span class="muted">{ format!("Exercise {} of {}", place + 1, tasks.len()) }</span>
                    if let Some(&next) = tasks.get(place + 1) {
                        <Button action={Action::from(Edit::OpenItem(next))}>{ "Next exercise" }</Button>
                    }
                </div>
            }
            <h3>{ "Hand in" }</h3>
            <p class="muted">
                { "Send your teacher the link or the file; each contains all your answers." }
                if !unanswered.is_empty() {
                    { " " }
                    { prose(&format!("Not answered yet: {}.", list(unanswered, 8))) }
                }
            </p>
            <Field label="Your name" value={student}
                on_change={store.callback(|name: String| Action::set(Setting::Student, name))} />
            <div class="controls">
                <Button action={Action::copy(Product::Link(LinkPurpose::HandIn))}>{ "Hand in as a link" }</Button>
                <Button action={Action::from(DocumentAction::Download)}>{ "Hand in as a file" }</Button>
            </div>
        </div>
    }
}

/// The indices of the items that are the student's to answer.
fn tasks(app: &App) -> Vec<usize> {
    let items = app.document().items.iter().enumerate();
    items.filter(|(_, item)| item.task().is_some()).map(|(index, _)| index).collect()
}

fn unanswered(app: &App) -> Vec<String> {
    let items = app.document().items.iter();
    items.filter(|item| item.task().is_some() && item.content.is_blank()).map(|item| name(&item.name)).collect()
}
