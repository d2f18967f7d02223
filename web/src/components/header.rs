use automata_app::parts::Saving;
use automata_app::{Action, Dialog, DocumentAction, LinkPurpose, Product, menus};
use automata_editor::{Command, Edit, Event};
use yew::prelude::*;

use super::item_bar::ItemBar;
use crate::store::{use_selector, use_store};
use crate::ui::{Button, Field, PopupButton, PopupItem, SignButton};

#[component]
pub(super) fn Header() -> Html {
    let store = use_store();
    let menu = |entries: &[menus::Entry]| {
        let items: Vec<_> =
            entries.iter().map(|entry| PopupItem::new(entry.title, entry.action.clone(), &store)).collect();
        html! {
            <PopupButton id={format!("menu-{}", entries[0].group)} class="plain drops" {items}>{ entries[0].group }</PopupButton>
        }
    };
    html! {
        <header>
            <h1>{ "Automata Workbench" }</h1>
            <Title />
            <History />
            <nav aria-label="Menus">{ for menus::header().chunk_by(|a, b| a.group == b.group).map(menu) }</nav>
            <Button class="primary" action={share()}>{ "Share link" }</Button>
        </header>
    }
}

/// On a narrow screen one line has the items too, and the title and the menus are in a dialog.
#[component]
pub(super) fn NarrowHeader() -> Html {
    let is_at_risk = use_selector(|app| app.library().saving() == Saving::Refused);
    let needs_backup = use_selector(|app| app.library().persistence().warning().is_some());
    html! {
        <header class="narrow">
            <h1 class="unseen">{ "Automata Workbench" }</h1>
            <Button class={classes!("plain", needs_backup.then_some("for-now"))} action={Action::from(Dialog::Menu)}
                title={needs_backup.then_some("Saved for now: back up")}>
                { "Menu" }
            </Button>
            <ItemBar />
            <History />
            <Button class="primary" label="Share link" action={share()}>{ "Share" }</Button>
            if is_at_risk { <SavingState /> }
        </header>
    }
}

pub(super) fn share() -> Action {
    Action::copy(Product::Link(LinkPurpose::Share))
}

/// The document's title, and whether it is saved.
#[component]
pub(super) fn Title() -> Html {
    let store = use_store();
    let title = use_selector(|app| app.document().title.clone());
    html! {
        <div class="titling">
            <Field label="Document title" hides_label=true class="title" placeholder="Untitled" value={title}
                on_change={store.callback(Edit::Title)} />
            <SavingState />
        </div>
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
