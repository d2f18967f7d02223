//! One worker, and the jobs that wait for it.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::{Rc, Weak};

use automata_web::{CRASH, PROGRESS, READY, Request};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker};
use yew::Callback;

/// A job that runs longer than this is reported as slow, and is ended if its answer is no longer wanted.
const PATIENCE_MS: u32 = 300;

/// The encoded answer, or the reason why there is none.
pub(crate) type Reply = Box<dyn FnOnce(Result<&[u8], String>)>;

struct Job {
    message: Array,
    /// None once a newer job has made its answer stale.
    reply: Option<Reply>,
}

struct Running {
    worker: Worker,
    is_ready: bool,
    _listeners: [EventListener; 2],
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

struct State {
    script: String,
    running: Option<Running>,
    current: Option<Job>,
    waiting: VecDeque<Job>,
    is_slow: bool,
    timer: Option<Timeout>,
    /// Told the states built so far while a job is slow, and none when it is over.
    on_progress: Callback<Option<usize>>,
}

#[derive(Clone)]
pub(crate) struct Lane(Rc<RefCell<State>>);

impl Lane {
    pub(crate) fn new(folder: &str, on_progress: Callback<Option<usize>>) -> Self {
        let script = format!("{folder}worker_loader.js");
        Self(Rc::new(RefCell::new(State {
            script,
            running: None,
            current: None,
            waiting: VecDeque::new(),
            is_slow: false,
            timer: None,
            on_progress,
        })))
    }

    /// Adds a job after the others.
    pub(crate) fn queue(&self, request: &Request, bytes: Option<&Uint8Array>, reply: Reply) {
        let encoded = postcard::to_allocvec(request).unwrap_or_default();
        let message = Array::of2(&Uint8Array::from(&encoded[..]), bytes.map_or(&JsValue::UNDEFINED, |bytes| bytes));
        self.0.borrow_mut().waiting.push_back(Job { message, reply: Some(reply) });
        self.advance();
    }

    /// Drops every job's answer, and ends the worker if it is deep in one. That is the only way to stop it.
    pub(crate) fn clear(&self) {
        let mut state = self.0.borrow_mut();
        state.waiting.clear();
        state.current.iter_mut().for_each(|job| job.reply = None);
        if state.is_slow {
            state.running = None;
            drop(state);
            self.finish();
        }
    }

    fn later(
        &self,
        action: impl Fn(&Self, Option<&web_sys::Event>) + 'static,
    ) -> impl Fn(Option<&web_sys::Event>) + 'static {
        let lane: Weak<_> = Rc::downgrade(&self.0);
        move |event| lane.upgrade().into_iter().for_each(|lane| action(&Self(lane), event))
    }

    fn advance(&self) {
        let mut state = self.0.borrow_mut();
        if state.current.is_some() || state.waiting.is_empty() {
            return;
        }
        match &state.running {
            Some(running) if running.is_ready => {
                _ = running.worker.post_message(&state.waiting[0].message);
                state.current = state.waiting.pop_front();
                let lose_patience = self.later(|lane, _| lane.lose_patience());
                state.timer = Some(Timeout::new(PATIENCE_MS, move || lose_patience(None)));
            }
            Some(_) => {}
            None => {
                state.running = Worker::new(&state.script).ok().map(|worker| {
                    let hear = self.later(|lane, event| {
                        event.into_iter().for_each(|event| lane.hear(event.unchecked_ref::<MessageEvent>().data()))
                    });
                    let fail = self
                        .later(|lane, _| lane.fail("the worker could not be started or has stopped; reload the page"));
                    let _listeners = [
                        EventListener::new(&worker, "message", move |event| hear(Some(event))),
                        EventListener::new(&worker, "error", move |_| fail(None)),
                    ];
                    Running { worker, is_ready: false, _listeners }
                });
                if state.running.is_none() {
                    drop(state);
                    self.fail("this browser does not allow the page its worker");
                }
            }
        }
    }

    fn lose_patience(&self) {
        let mut state = self.0.borrow_mut();
        state.is_slow = true;
        if state.current.as_ref().is_some_and(|job| job.reply.is_none()) {
            state.running = None;
            drop(state);
            self.finish();
        } else {
            let on_progress = state.on_progress.clone();
            drop(state);
            on_progress.emit(Some(0));
        }
    }

    /// Ends the current job, starts the next, and gives the ended one's reply if it is still wanted.
    fn finish(&self) -> Option<Reply> {
        let mut state = self.0.borrow_mut();
        let (job, was_slow, on_progress) =
            (state.current.take(), std::mem::take(&mut state.is_slow), state.on_progress.clone());
        state.timer = None;
        drop(state);
        self.advance();
        if was_slow {
            on_progress.emit(None);
        }
        job?.reply
    }

    fn fail(&self, reason: &str) {
        let mut state = self.0.borrow_mut();
        state.running = None;
        if state.current.is_none() {
            state.current = state.waiting.pop_front();
        }
        drop(state);
        self.finish().into_iter().for_each(|reply| reply(Err(reason.into())));
    }

    fn hear(&self, data: JsValue) {
        let Some(message) = data.as_string() else {
            let answer = data.unchecked_into::<Uint8Array>().to_vec();
            return self.finish().into_iter().for_each(|reply| reply(Ok(&answer)));
        };
        let mut characters = message.chars();
        match (characters.next(), characters.as_str()) {
            (Some(READY), _) => {
                self.0.borrow_mut().running.iter_mut().for_each(|running| running.is_ready = true);
                self.advance();
            }
            (Some(PROGRESS), states) => {
                let on_progress =
                    Some(self.0.borrow()).filter(|state| state.is_slow).map(|state| state.on_progress.clone());
                on_progress.into_iter().for_each(|on_progress| on_progress.emit(states.parse().ok()));
            }
            (Some(CRASH), cause) => {
                self.fail(&format!("the computation ran out of memory or met a fault in the program ({cause})"))
            }
            (_, reason) => self.finish().into_iter().for_each(|reply| reply(Err(reason.into()))),
        }
    }
}
