//! The drawing itself, lit by the report's step.

use automata_app::App;
use automata_app::protocol::Lane;
use automata_diagram::Rect;
use automata_editor::Event;
use by_address::ByAddress;
use yew::prelude::*;

use super::keys::KEYS;
use crate::components::picture::{Picture, PictureProps, transform, use_pointer_input};
use crate::platform::dom;
use crate::store::{use_selector, use_store};

/// Past this, what is dragged is drawn in a layer of its own, so that the browser need not paint the rest again.
const MOST_EDGES_IN_ONE_LAYER: usize = 100;

#[component]
pub(super) fn Surface() -> Html {
    let node = use_node_ref();
    let on_event = use_store().callback(|event| {
        if let Event::Down(_) = event {
            dom::focus(KEYS);
        }
        event
    });
    use_pointer_input(node.clone(), on_event);
    let (still, moving) = use_pictures();
    let style = use_selector(|app| transform(app.editor().camera));
    let cursor = use_selector(|app| app.editor().cursor());
    let overlay = use_selector(|app| app.editor().overlay());
    let is_stale = use_selector(|app| !app.editor().is_editable() && app.results().error().is_some());
    html! {
        <div ref={node} class={classes!("surface", is_stale.then_some("stale"))} style={format!("cursor:{cursor}")}>
            <div class="view" style={style.clone()}>
                <svg class="diagram" aria-hidden="true"><Picture ..still /></svg>
            </div>
            <svg class="diagram moving" aria-hidden="true">
                <g {style}>
                    <Picture ..moving />
                    <g class="overlay">{ Html::from_html_unchecked(overlay.into()) }</g>
                </g>
            </svg>
        </div>
    }
}

/// What lies still, and what is being dragged.
#[hook]
fn use_pictures() -> (PictureProps, PictureProps) {
    let scene = use_selector(|app| ByAddress(app.editor().scene().clone()));
    let is_arranging = use_selector(|app| app.editor().is_arranging());
    let lighting = use_selector(|app| {
        let is_lit = app.panel().has_report() && !app.is_slow(Lane::Report);
        is_lit.then(|| (ByAddress(app.results().report().clone()), app.results().step()))
    });
    let hinted = use_selector(App::hinted);
    let resting = use_mut_ref(|| scene.clone());
    if !is_arranging {
        resting.replace(scene.clone());
    }
    let resting = resting.borrow().clone();

    let paints =
        lighting.as_ref().map(|(report, step)| report.canvas_paints(*step, &hinted, &scene)).unwrap_or_default();
    let is_stepping = lighting.is_some_and(|(report, step)| step < report.last_step());
    use_spotlight(paints.lit_bounds(&scene).filter(|_| is_stepping));
    let is_split = is_arranging && scene.edges.len() > MOST_EDGES_IN_ONE_LAYER && scene.notes == resting.notes;
    let whole = PictureProps { scene, paints };
    if is_split { whole.split(resting) } else { (whole, PictureProps::default()) }
}

/// Has the camera bring a step's part of the drawing into view. An edit that moves that part leaves the camera alone.
#[hook]
fn use_spotlight(spot: Option<Rect>) {
    let store = use_store();
    let step = use_selector(|app| app.results().step());
    use_effect_with((step, spot.is_some()), move |_| store.dispatch(Event::Spotlight(spot)));
}
