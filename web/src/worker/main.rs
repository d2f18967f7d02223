//! The worker: everything that can take long.

mod jobs;

use automata_web::{CRASH, PROGRESS, READY, REFUSAL};
use js_sys::{Array, Uint8Array};
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent, TextDecoder};

const PROGRESS_MS: f64 = 100.0;

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(mark: char, text: &str) {
    _ = scope().post_message(&format!("{mark}{text}").into());
}

fn report_progress(states: usize) {
    thread_local!(static LAST: std::cell::Cell<f64> = const { std::cell::Cell::new(0.0) });
    let now = js_sys::Date::now();
    if now - LAST.get() > PROGRESS_MS {
        LAST.set(now);
        post(PROGRESS, &states.to_string());
    }
}

fn decode(bytes: &[u8], code_page: &str) -> String {
    let decoded = TextDecoder::new_with_label(code_page).and_then(|decoder| decoder.decode_with_u8_array(bytes));
    decoded.unwrap_or_else(|_| String::from_utf8_lossy(bytes).into_owned())
}

fn main() {
    std::panic::set_hook(Box::new(|panic| post(CRASH, &panic.to_string())));
    let mut jobs = jobs::Jobs::new(report_progress, decode);
    let listener = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        let message: Array = event.data().unchecked_into();
        let [request, file] = [0, 1]
            .map(|part| message.get(part).dyn_into::<Uint8Array>().map(|bytes| bytes.to_vec()).unwrap_or_default());
        let request = postcard::from_bytes(&request).map_err(|error| error.to_string());
        match request.and_then(|request| jobs.answer(request, &file).map_err(|error| error.message)) {
            Ok(answer) => _ = scope().post_message(&Uint8Array::from(&answer[..])),
            Err(reason) => post(REFUSAL, &reason),
        }
    });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
    post(READY, "");
}
