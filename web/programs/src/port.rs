//! The way to the page.

use automata_app::protocol::WorkerMessage;
use wasm_bindgen::JsCast;
use web_sys::DedicatedWorkerGlobalScope;

pub(crate) fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

pub(crate) fn post(message: &WorkerMessage) {
    let data = serde_wasm_bindgen::to_value(message).expect("a message is plain data");
    scope().post_message(&data).expect("plain data can be posted");
}
