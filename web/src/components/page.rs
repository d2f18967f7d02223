//! The page's outline.

use automata_app::parts::Focus;
use automata_app::{App, Room};
use automata_document::{Notation, Panel};
use automata_editor::Opening;
use yew::html::ChildrenProps;
use yew::prelude::*;

use super::canvas::KEYS;
use super::class::ClassRoom;
use super::dialogs::Dialogs;
use super::frame_notice::FrameNotice;
use super::header::{EmbeddedHeader, Header, NarrowHeader};
use super::item_bar::ItemBar;
use super::panel::Tabs;
use super::presenter::PresenterBar;
use super::sheet::{SheetRoom, about_item};
use super::status_bar::StatusBar;
use super::toasts::{Announcement, PageToasts};
use super::window_events::use_window_events;
use super::workspace::Workspace;
use crate::platform::dom;
use crate::store::{Store, use_selector};

#[derive(PartialEq, Properties)]
pub(crate) struct PageProps {
    pub(crate) store: Store,
}

#[component]
pub(crate) fn Page(PageProps { store }: &PageProps) -> Html {
    html! { <ContextProvider<Store> context={store.clone()}><Surroundings><Frame /></Surroundings></ContextProvider<Store>> }
}

/// What components need that read no other state.
#[component]
fn Surroundings(ChildrenProps { children }: &ChildrenProps) -> Html {
    let notation = use_selector(App::notation);
    let opening = use_selector(|app| app.editor().opening());
    html! {
        <ContextProvider<Notation> context={notation}>
            <ContextProvider<Opening> context={opening}>{ children.clone() }</ContextProvider<Opening>>
        </ContextProvider<Notation>>
    }
}

#[component]
fn Frame() -> Html {
    let is_embedded = use_selector(App::is_embedded);
    let is_presented = use_selector(|app| app.stage().is_presented());
    let is_narrow = use_selector(|app| app.stage().window().is_narrow());
    let room = use_selector(App::room);
    let has_status = use_selector(has_status_line);
    let class = use_selector(modes);
    let magnification = use_selector(|app| app.stage().magnification());
    use_window_events();
    use_focus_requests();

    let is_workbench = !is_embedded && !is_presented;
    html! {
        <div {class} style={format!("--large:{magnification:.3}")}>
            if is_embedded {
                <EmbeddedHeader />
            } else if is_workbench && is_narrow {
                <NarrowHeader />
            } else if is_workbench {
                <Header />
            }
            <main>
                <FrameNotice />
                if room == Room::Class {
                    <ClassRoom />
                } else if room == Room::Sheet {
                    <SheetRoom />
                } else {
                    if is_workbench && !is_narrow { <div class="items-and-tabs"><ItemBar /><Tabs /></div> }
                    <Workspace />
                    if is_workbench && is_narrow { <Tabs /> }
                }
                <PageToasts />
                <Announcement />
            </main>
            if is_presented { <PresenterBar /> } else if is_workbench && has_status { <StatusBar /> }
            <Dialogs />
        </div>
    }
}

/// It speaks of the open item's own drawing or text.
fn has_status_line(app: &App) -> bool {
    let is_unused = app.panel() == Panel::Teach && about_item(app).is_none();
    let is_out_of_sight = matches!(app.panel(), Panel::Sheet | Panel::Grade) || app.is_asking() || is_unused;
    let has_no_room = app.shows_exercise() && app.stage().window().is_narrow();
    !is_out_of_sight && !has_no_room
}

/// What the style sheets need to know. A `:has()` above the drawing could restyle all of it in each frame of a drag.
fn modes(app: &App) -> Classes {
    let modes = [
        ("embedded", app.is_embedded()),
        ("words-only", app.only_runs_words()),
        ("presented", app.stage().is_presented()),
        ("low", app.stage().window().is_low()),
        ("fresh", app.screen().is_fresh()),
        ("inviting", app.invites_problem()),
        ("sheet-open", app.stage().is_sheet_open() && !app.shows_exercise()),
        ("stepping", app.results().report().has_slides()),
        ("in-exercise", app.shows_exercise()),
        ("waiting", app.library().awaits_link()),
    ];
    classes!("page", modes.into_iter().filter_map(|(mode, is_on)| is_on.then_some(mode)).collect::<Vec<_>>())
}

/// Moves the focus where the app asks. The outermost component's effects run last, when the target has been drawn.
#[hook]
fn use_focus_requests() {
    let request = use_selector(|app| app.screen().focus());
    use_effect_with(request, |request| {
        if let Some(request) = request {
            dom::focus(match request.target {
                Focus::Canvas => KEYS,
                Focus::CanvasMenu => ".menu button",
                Focus::Source => ".source textarea",
                Focus::CompareField => ".against textarea",
                Focus::PaneSwitch => ".pane-switch [aria-pressed=true]",
                Focus::Slide => ".slide",
                Focus::PresentButton => ".stepper .present",
            });
        }
    });
}
