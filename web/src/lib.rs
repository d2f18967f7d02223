//! The page. It draws and listens; `automata-app` decides, and the worker computes.

mod components;
mod platform;
mod store;
mod ui;

use components::{Page, PageProps};
use store::Store;
use wasm_bindgen::JsValue;

pub fn run() {
    platform::fetch_first_program();
    wasm_bindgen_futures::spawn_local(async {
        if let Some(language) = platform::language::load().await {
            start(language);
        }
    });
}

fn start(language: JsValue) {
    yew::set_custom_panic_hook(Box::new(platform::crash::show));
    let root = gloo::utils::document().get_element_by_id("app").expect("index.html has an element for the app");
    yew::Renderer::<Page>::with_root_and_props(root, PageProps { store: Store::start(language) }).render();
}
