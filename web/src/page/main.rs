//! The page. It draws and listens; the editor decides, and the worker computes.

mod app;
mod browser;
mod canvas;
mod canvas_input;
mod dialogs;
mod documents;
mod exports;
mod frame;
mod grading;
mod lane;
mod live;
mod message;
mod panel;
mod picture;
mod report;
mod source;
mod storage;
mod table;
mod teaching;
mod widgets;

use std::cell::RefCell;

thread_local! {
    /// The document as it last was, for when the page can no longer ask the editor.
    static LAST_DOCUMENT: RefCell<String> = const { RefCell::new(String::new()) };
}

fn main() {
    yew::set_custom_panic_hook(Box::new(|panic| {
        LAST_DOCUMENT
            .with(|json| browser::show_crash(&panic.to_string(), json.try_borrow().as_deref().map_or("", |json| json)));
    }));
    if let Some(root) = browser::find("#app") {
        yew::Renderer::<app::App>::with_root(root.into()).render();
    }
}
