//! The page's outline.

use automata_app::App;
use automata_app::parts::Focus;
use automata_document::{Notation, Panel};
use automata_editor::Opening;
use yew::html::ChildrenProps;
use yew::prelude::*;

use super::canvas::KEYS;
use super::dialogs::Dialogs;
use super::header::{EmbeddedHeader, Header};
use super::item_bar::ItemBar;
use super::panel::Tabs;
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
    let is_grading = use_selector(|app| app.panel() == Panel::Grade);
    let is_exercise = use_selector(|app| app.panel() == Panel::Exercise);
    let awaits_link = use_selector(|app| app.library().awaits_link());
    use_window_events();
    use_focus_requests();

    let class = classes!(
        "page",
        is_embedded.then_some("embedded"),
        is_grading.then_some("grading"),
        is_exercise.then_some("exercise"),
        awaits_link.then_some("waiting"),
    );
    html! {
        <div {class}>
            if is_embedded { <EmbeddedHeader /> } else { <Header /> }
            <main>
                if !is_embedded { <ItemBar /><Tabs /> }
                <Workspace />
                <PageToasts />
                <Announcement />
            </main>
            if !is_embedded { <StatusBar /> }
            <Dialogs />
        </div>
    }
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
            });
        }
    });
}
