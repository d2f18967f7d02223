//! One worker, and the jobs that wait for it.
//!
//! Ending a worker is the only way to stop a computation. gloo-worker cannot do that, so it is not used.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::{Rc, Weak};

use automata_app::Action;
use automata_app::protocol::{Answer, Failure, Job, Lane, Program, Progress, Ticket, WorkerMessage};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker};
use yew::Callback;

use super::bindings;

/// A job that runs longer is reported as slow, and is ended if its answer is no longer wanted. A quicker one is left to
/// finish, which costs less than starting another worker.
const PATIENCE_MS: u32 = 300;
/// Longer than the small program takes on a usual line, so that a first visit shows no bar.
const LOADING_PATIENCE_MS: u32 = 900;
/// A script that is empty or never arrives raises no error. The worker's program, which is large, may take any time.
const SCRIPTS_DEADLINE_MS: u32 = 30_000;

pub(super) struct WorkerLane(Rc<RefCell<State>>);

struct State {
    lane: Lane,
    /// What a worker is sent before its jobs.
    language: JsValue,
    /// Started when the first job comes, and replaced when one needs another program.
    worker: Option<Running>,
    current: Option<Current>,
    waiting: VecDeque<(Ticket, Job)>,
    /// What the app is to be told, once this is no longer borrowed.
    news: Vec<Action>,
    dispatch: Callback<Action>,
    this: Weak<RefCell<Self>>,
}

struct Running {
    worker: Worker,
    program: Program,
    is_ready: bool,
    /// Until the worker's first word.
    deadline: Option<Timeout>,
    _listeners: [EventListener; 2],
}

/// The job that the worker is on, or is being started for.
struct Current {
    /// None once it is abandoned.
    ticket: Option<Ticket>,
    /// Until the worker is ready for it.
    unsent: Option<Job>,
    is_slow: bool,
    _patience: Timeout,
}

impl Running {
    /// A larger program will do, but is not worth waiting for.
    fn suits(&self, needed: Program) -> bool {
        self.program == needed || (self.program > needed && self.is_ready)
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

impl WorkerLane {
    pub(super) fn new(lane: Lane, language: JsValue, dispatch: Callback<Action>) -> Self {
        Self(Rc::new_cyclic(|this| {
            RefCell::new(State {
                lane,
                language,
                worker: None,
                current: None,
                waiting: VecDeque::new(),
                news: Vec::new(),
                dispatch,
                this: this.clone(),
            })
        }))
    }

    pub(super) fn queue(&self, ticket: Ticket, job: Job) {
        update(&Rc::downgrade(&self.0), |state| state.waiting.push_back((ticket, job)));
    }

    pub(super) fn abandon(&self) {
        update(&Rc::downgrade(&self.0), State::abandon);
    }

    pub(super) fn cancel_if_slow(&self) {
        update(&Rc::downgrade(&self.0), State::cancel_if_slow);
    }
}

/// Makes a change, starts the next job if it can, and only then tells the app, which may queue another at once.
fn update(state: &Weak<RefCell<State>>, change: impl FnOnce(&mut State)) {
    let Some(state) = state.upgrade() else { return };
    let (news, dispatch) = {
        let mut state = state.borrow_mut();
        change(&mut state);
        state.advance();
        (std::mem::take(&mut state.news), state.dispatch.clone())
    };
    for action in news {
        dispatch.emit(action);
    }
}

impl State {
    fn advance(&mut self) {
        while self.current.is_none()
            && let Some((ticket, job)) = self.waiting.pop_front()
        {
            // A link brings the whole program, and the small one would only hold it up.
            let program = if bindings::has_only_whole_program() { Program::Whole } else { job.program() };
            self.begin(Some(ticket), Some(job), LOADING_PATIENCE_MS);
            if !self.worker.as_ref().is_some_and(|running| running.suits(program)) {
                self.worker = self.start_worker(program);
            }
            if self.worker.is_none() {
                self.fail(Failure::WorkerForbidden);
            }
        }
        if let Some(Running { worker, is_ready: true, .. }) = &self.worker
            && let Some(job) = self.current.as_mut().and_then(|current| current.unsent.take())
        {
            let data = serde_wasm_bindgen::to_value(&job).expect("a job is plain data");
            worker.post_message(&data).expect("plain data can be posted");
            let ticket = self.end();
            self.begin(ticket, None, PATIENCE_MS);
        }
    }

    fn begin(&mut self, ticket: Option<Ticket>, unsent: Option<Job>, patience_ms: u32) {
        let this = self.this.clone();
        let patience = Timeout::new(patience_ms, move || update(&this, Self::lose_patience));
        self.current = Some(Current { ticket, unsent, is_slow: false, _patience: patience });
    }

    /// Gives the current job's ticket, if its answer is wanted.
    fn end(&mut self) -> Option<Ticket> {
        let current = self.current.take()?;
        if current.is_slow {
            self.news.push(Action::Progress(self.lane, None));
        }
        current.ticket
    }

    fn start_worker(&self, program: Program) -> Option<Running> {
        let worker = bindings::start_worker(program == Program::Whole).ok()?;
        let this = self.this.clone();
        let on_message = EventListener::new(&worker, "message", move |event| {
            let message = serde_wasm_bindgen::from_value(event.unchecked_ref::<MessageEvent>().data());
            update(&this, |state| {
                state.hear(message.unwrap_or_else(|error| WorkerMessage::Crashed(error.to_string())))
            });
        });
        let this = self.this.clone();
        let on_error =
            EventListener::new(&worker, "error", move |_| update(&this, |state| state.fail(Failure::WorkerLost)));
        let this = self.this.clone();
        let deadline =
            Timeout::new(SCRIPTS_DEADLINE_MS, move || update(&this, |state| state.fail(Failure::WorkerLost)));
        Some(Running { worker, program, is_ready: false, deadline: Some(deadline), _listeners: [on_message, on_error] })
    }

    fn hear(&mut self, message: WorkerMessage) {
        let Some(running) = &mut self.worker else { return };
        running.deadline = None;
        match message {
            WorkerMessage::Loading => {}
            WorkerMessage::Ready => {
                running.worker.post_message(&self.language).expect("a string can be posted");
                running.is_ready = true;
                // No sooner, or it would hold up the first answer.
                bindings::fetch_the_rest();
            }
            WorkerMessage::Progress(progress) => {
                if self.current.as_ref().is_some_and(|current| current.is_slow) {
                    self.news.push(Action::Progress(self.lane, Some(progress)));
                }
            }
            WorkerMessage::Done(answer) => self.finish(answer),
            WorkerMessage::OutOfMemory => self.fail(Failure::OutOfMemory),
            WorkerMessage::Crashed(cause) => self.fail(Failure::Crashed(cause)),
        }
    }

    fn finish(&mut self, answer: Box<Result<Answer, Failure>>) {
        if let Some(ticket) = self.end() {
            self.news.push(Action::Answered(ticket, answer));
        }
    }

    /// Ends the worker, and its job with it.
    fn fail(&mut self, failure: Failure) {
        self.worker = None;
        self.finish(Box::new(Err(failure)));
    }

    fn abandon(&mut self) {
        self.waiting.clear();
        let Some(current) = &mut self.current else { return };
        current.ticket = None;
        if current.unsent.is_some() {
            self.end();
        } else if current.is_slow {
            self.fail(Failure::Cancelled);
        }
    }

    /// The jobs behind it then have their turn, unless all wait for the same program.
    fn cancel_if_slow(&mut self) {
        let Some(current) = self.current.as_ref().filter(|current| current.is_slow) else { return };
        let behind = if current.unsent.is_some() { std::mem::take(&mut self.waiting) } else { VecDeque::new() };
        self.fail(Failure::Cancelled);
        self.news
            .extend(behind.into_iter().map(|(ticket, _)| Action::Answered(ticket, Box::new(Err(Failure::Cancelled)))));
    }

    fn lose_patience(&mut self) {
        let Some(current) = &mut self.current else { return };
        if current.ticket.is_none() {
            return self.fail(Failure::Cancelled);
        }
        current.is_slow = true;
        let progress = if current.unsent.is_some() { Progress::Loading } else { Progress::BEGUN };
        self.news.push(Action::Progress(self.lane, Some(progress)));
    }
}
