use automata_app::protocol::{Answer, Failure, WorkerMessage};
use automata_messages::speak_when_needed;
use gloo::events::EventListener;
use serde::de::DeserializeOwned;
use wasm_bindgen::JsCast;
use web_sys::MessageEvent;

use crate::port::{post, scope};
use crate::progress;

/// Does each job with `answer` from now on.
pub fn work<Job: DeserializeOwned>(mut answer: impl FnMut(Job) -> Result<Answer, Failure> + 'static) {
    std::panic::set_hook(Box::new(|panic| post(&WorkerMessage::Crashed(panic.to_string()))));
    let listener = EventListener::new(&scope(), "message", move |event| {
        let data = event.unchecked_ref::<MessageEvent>().data();
        if let Some(language) = data.as_string() {
            return speak_when_needed(language);
        }
        let job = serde_wasm_bindgen::from_value(data).expect("the page is of the same release");
        progress::start_afresh();
        post(&WorkerMessage::Done(Box::new(answer(job))));
    });
    listener.forget();
    post(&WorkerMessage::Ready);
}
