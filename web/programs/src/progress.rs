//! Tells the page how far the job is.

use std::cell::RefCell;

use automata_app::protocol::{Progress, WorkerMessage};
use automata_core::Budget;

use crate::port::post;

const INTERVAL_MS: f64 = 100.0;

#[derive(Default)]
struct Tally {
    states: usize,
    /// The budget counts them through all jobs.
    steps: u64,
    steps_of_earlier_jobs: u64,
    posted_at: f64,
}

thread_local!(static TALLY: RefCell<Tally> = RefCell::default());

pub fn reporting(budget: Budget) -> Budget {
    budget
        .with_progress(|states| count(|tally| tally.states = states))
        .with_step_progress(|steps| count(|tally| tally.steps = steps))
}

pub(crate) fn start_afresh() {
    TALLY.with_borrow_mut(|tally| (tally.states, tally.steps_of_earlier_jobs) = (0, tally.steps));
}

fn count(change: impl FnOnce(&mut Tally)) {
    TALLY.with_borrow_mut(|tally| {
        change(tally);
        let now = js_sys::Date::now();
        if now - tally.posted_at > INTERVAL_MS {
            tally.posted_at = now;
            let steps = tally.steps - tally.steps_of_earlier_jobs;
            post(&WorkerMessage::Progress(Progress::Working { states: tally.states, steps }));
        }
    });
}
