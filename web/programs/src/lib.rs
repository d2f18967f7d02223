//! What the workers have in common: each takes the page's language, does its jobs, and posts what comes of them.

use std::cell::Cell;

use automata_app::protocol::{Answer, Failure, Progress, WorkerMessage};
use automata_messages::speak_when_needed;
use gloo::events::EventListener;
use serde::de::DeserializeOwned;
use wasm_bindgen::JsCast;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

const PROGRESS_MS: f64 = 100.0;

/// Does each job with `answer` from now on.
pub fn work<Job: DeserializeOwned>(mut answer: impl FnMut(Job) -> Result<Answer, Failure> + 'static) {
    std::panic::set_hook(Box::new(|panic| post(&WorkerMessage::Crashed(panic.to_string()))));
    let listener = EventListener::new(&scope(), "message", move |event| {
        let data = event.unchecked_ref::<MessageEvent>().data();
        if let Some(language) = data.as_string() {
            return speak_when_needed(language);
        }
        let job = serde_wasm_bindgen::from_value(data).expect("the page is of the same release");
        post(&WorkerMessage::Done(Box::new(answer(job))));
    });
    listener.forget();
    post(&WorkerMessage::Ready);
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(message: &WorkerMessage) {
    let data = serde_wasm_bindgen::to_value(message).expect("a message is plain data");
    scope().post_message(&data).expect("plain data can be posted");
}

pub fn report_progress(progress: Progress) {
    thread_local!(static LAST_REPORT: Cell<f64> = const { Cell::new(0.0) });
    let now = js_sys::Date::now();
    if now - LAST_REPORT.get() > PROGRESS_MS {
        LAST_REPORT.set(now);
        post(&WorkerMessage::Progress(progress));
    }
}
