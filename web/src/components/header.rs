use automata_app::parts::Saving;
use automata_app::{Action, Dialog, DocumentAction, ExportAction, LinkPurpose, Product};
use automata_editor::{Command, Edit, Event};
use yew::prelude::*;

use crate::store::{use_selector, use_store};
use crate::ui::{Button, Field, SignButton};

#[component]
pub(super) fn Header() -> Html {
    let store = use_store();
    let title = use_selector(|app| app.document().title.clone());
    html! {
        <header>
            <h1>{ "Automata Workbench" }</h1>
            <Field label="Document title" hides_label=true class="title" placeholder="Untitled" value={title}
                on_change={store.callback(Edit::Title)} />
            <SavingState />
            <History />
            <nav aria-label="Document">
                <Button class="plain" label="New document" action={Action::from(DocumentAction::New)}>
                    { "New" }<span class="roomy">{ " document" }</span>
                </Button>
                <Button class="plain" action={Action::from(Dialog::Examples)}>{ "Examples" }</Button>
                <Button class="plain" action={Action::from(Dialog::Practice)}>{ "Practice" }</Button>
                <Button class="plain" action={Action::from(Dialog::Open)}>{ "Open" }</Button>
                <Button class="plain" action={Action::from(ExportAction::Offer(None))}>{ "Export" }</Button>
                <Button class="plain" action={Action::from(Dialog::Notation)}>{ "Notation" }</Button>
                <Button class="plain" action={Action::from(Dialog::Help)}>{ "Help" }</Button>
            </nav>
            <Button class="primary" action={Action::copy(Product::Link(LinkPurpose::Share))}>{ "Share link" }</Button>
        </header>
    }
}

#[component]
fn SavingState() -> Html {
    let warning = use_selector(|app| app.library().persistence().warning());
    match use_selector(|app| app.library().saving()) {
        Saving::NotYet => html! { <span class="saving">{ "Changes will be saved" }</span> },
        Saving::Saved if warning.is_some() => html! {
            <Button class="plain saving for-now" label="Saved for now: back up" action={Action::from(Dialog::Open)}>
                <span class="roomy">{ "Saved for now: " }</span><u>{ "Back up" }</u>
            </Button>
        },
        Saving::Saved => html! { <span class="saving">{ "Saved in this browser" }</span> },
        Saving::Refused => html! {
            <Button class="plain saving at-risk" action={Action::from(DocumentAction::Download)}>
                { "Not saved: download" }
            </Button>
        },
    }
}

#[component]
fn History() -> Html {
    let can_undo = use_selector(|app| app.editor().can(Command::Undo));
    let can_redo = use_selector(|app| app.editor().can(Command::Redo));
    let action = |command| Action::from(Event::Command(command));
    html! {
        <div class="history">
            <SignButton sign="↶" label={Command::Undo.label()} action={can_undo.then(|| action(Command::Undo))} />
            <SignButton sign="↷" label={Command::Redo.label()} action={can_redo.then(|| action(Command::Redo))} />
        </div>
    }
}

#[component]
pub(super) fn EmbeddedHeader() -> Html {
    let title = use_selector(|app| app.document().title.clone());
    let href = use_selector(|app| app.screen().address().in_workbench());
    html! {
        <header>
            <h1>{ if title.is_empty() { "Automaton" } else { &title } }</h1>
            <a {href} target="_blank">{ "Open in the workbench" }</a>
        </header>
    }
}
