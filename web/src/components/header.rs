use automata_app::parts::Saving;
use automata_app::{Action, App, Dialog, DocumentAction, LinkPurpose, Product, Room, menus, outline};
use automata_document::Panel;
use automata_editor::{Command, Edit, Event};
use yew::prelude::*;

use super::item_bar::ItemBar;
use crate::store::{use_selector, use_store};
use crate::ui::{Button, Field, PopupButton, PopupItem, SignButton};

#[component]
pub(super) fn Header() -> Html {
    let store = use_store();
    let progress = use_selector(|app| {
        (app.room() == Room::Sheet && app.document().is_sheet()).then(|| outline::progress(app.document()))
    });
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
            <ProblemsButton />
            <Title />
            <History />
            if let Some(progress) = progress { <span class="muted progress">{ progress }</span> }
            <nav aria-label="Menus">{ for menus::header().chunk_by(|a, b| a.group == b.group).map(menu) }</nav>
            <MainButton />
        </header>
    }
}

/// On a narrow screen one line has the items too, and the title and the menus are in a dialog.
#[component]
pub(super) fn NarrowHeader() -> Html {
    let is_at_risk = use_selector(|app| app.library().saving() == Saving::Refused);
    let room = use_selector(App::room);
    let needs_backup = use_selector(|app| app.library().persistence().warning().is_some());
    html! {
        <header class="narrow">
            <h1 class="unseen">{ "Automata Workbench" }</h1>
            <Button class={classes!("plain", needs_backup.then_some("for-now"))} action={Action::from(Dialog::Menu)}
                title={needs_backup.then_some("Saved for now: back up")}>
                { "Menu" }
            </Button>
            if room == Room::Workbench { <ItemBar /> } else { <div class="items"><ProblemsButton /></div> }
            <History />
            <MainButton />
            if is_at_risk { <SavingState /> }
        </header>
    }
}

/// What the screen leads up to.
#[component]
fn MainButton() -> Html {
    let is_narrow = use_selector(|app| app.stage().window().is_narrow());
    let (label, short, action) = use_selector(|app| match app.room() {
        Room::Class => ("Leave the class", "Back", Action::open_panel(app.home_panel())),
        Room::Sheet if app.document().is_chapter() => ("All problems", "Practice", Dialog::Practice.into()),
        Room::Sheet if app.document().sets_exercises() => {
            ("Get the link for students", "Get link", Action::copy(Product::Link(LinkPurpose::Sheet)))
        }
        Room::Sheet if app.document().is_sheet() && !app.library().is_guest() => {
            ("Hand in…", "Hand in…", Dialog::HandIn.into())
        }
        Room::Sheet | Room::Workbench => ("Share link", "Share", share()),
    });
    let class = use_selector(|app| classes!((app.room() != Room::Class).then_some("primary")));
    html! { <Button {class} {label} {action}>{ if is_narrow { short } else { label } }</Button> }
}

/// Where the screen has no room for the outline beside the exercise.
#[component]
fn ProblemsButton() -> Html {
    let place = use_selector(|app| {
        let open = app.document().open_part().filter(|_| app.panel() != Panel::Sheet).map(|part| part.label());
        (app.room() == Room::Sheet).then(|| open.map_or("Problems".into(), |label| format!("Problem {label}")))
    });
    html! {
        if let Some(place) = place {
            <Button class="drops problems" title="All problems of the sheet" action={Action::from(Dialog::Outline)}>{ place }</Button>
        }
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
    let (is_teachers, is_guest) = use_selector(|app| (app.document().is_sheet(), app.library().is_guest()));
    html! {
        <div class="titling">
            if is_teachers {
                <span class="title given-title">{ title }</span>
            } else {
                <Field label="Document title" hides_label=true class="title" placeholder="Untitled" value={title}
                    on_change={store.callback(Edit::Title)} />
            }
            if !is_guest { <SavingState /> }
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
    let can_undo = use_selector(|app| app.can(Command::Undo));
    let can_redo = use_selector(|app| app.can(Command::Redo));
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
