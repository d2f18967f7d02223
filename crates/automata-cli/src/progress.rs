//! What the spinner says during long work.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use automata_core::Budget;
use automata_messages::msg;
use indicatif::ProgressBar;

/// Work that ends sooner than this shows no progress.
const PATIENCE: Duration = Duration::from_millis(700);
const MILLION: u64 = 1_000_000;

/// Shows the steps taken, and the states of the latest large construction.
pub(crate) fn shown(budget: Budget, spinner: ProgressBar) -> Budget {
    let start = Instant::now();
    let built = Arc::new(AtomicUsize::new(0));
    let latest = Arc::clone(&built);
    budget.with_progress(move |states| built.store(states, Ordering::Relaxed)).with_step_progress(move |steps| {
        if start.elapsed() > PATIENCE {
            let millions = steps / MILLION;
            let text = match latest.load(Ordering::Relaxed) {
                0 => msg!("cli-progress-steps", millions),
                states => msg!("cli-progress-states-and-steps", states, millions),
            };
            spinner.set_message(text.plain());
            spinner.tick();
        }
    })
}
