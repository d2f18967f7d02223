//! Limits for whatever can grow faster than its input.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

/// Why an algorithm stopped before it had an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LimitError {
    /// It would have built more states than this.
    #[error("stopped at the limit of {0} states")]
    States(usize),
    /// Its tables would have taken more bytes than this.
    #[error("stopped at the memory limit of {} MB", .0 >> 20)]
    Memory(usize),
    /// A regular expression would have been nested deeper than this.
    #[error("stopped at the limit of {0} levels of nesting in a regex")]
    Nesting(usize),
    /// A regular expression would have had more symbols and operators than this.
    #[error("stopped at the limit of {0} symbols and operators in a regex")]
    Length(usize),
    /// A search would have tried more cases than this.
    #[error("stopped at the limit of {0} cases in a search")]
    Cases(usize),
    /// It would have taken more [steps](Budget::steps) than this.
    #[error("stopped at the limit of {0} steps")]
    Steps(u64),
}

/// How far one algorithm may go, and whom it tells as it does.
#[derive(Clone)]
pub struct Budget {
    states: usize,
    bytes: usize,
    steps: Option<u64>,
    progress: Option<Arc<dyn Fn(usize) + Send + Sync>>,
    step_progress: Option<Arc<StepProgress>>,
}

struct StepProgress {
    total: AtomicU64,
    listener: Box<dyn Fn(u64) + Send + Sync>,
}

const PROGRESS_INTERVAL: usize = 4096;
const STEP_PROGRESS_INTERVAL: u64 = 1 << 22;
const STEPS_PER_STATE: u64 = 10_000;
/// A few states may still have very many moves.
const LEAST_STEPS: u64 = 100_000_000;
const MOST_STATES: usize = u32::MAX as usize - 1;

/// Past 16 GB, a table would have more cells than 32 bits can number.
const MOST_BYTES: usize = (u32::MAX as usize).saturating_mul(4);

impl Default for Budget {
    /// Five million states and 1 GB of tables.
    fn default() -> Self {
        Self { states: 5_000_000, bytes: 1 << 30, steps: None, progress: None, step_progress: None }
    }
}

impl Budget {
    /// Sets the most states that one construction may build.
    #[must_use]
    pub fn with_states(mut self, states: usize) -> Self {
        self.states = states.min(MOST_STATES);
        self
    }

    /// Sets the most bytes that one construction's tables may hold, up to 16 GB. Spare capacity is not counted.
    #[must_use]
    pub fn with_memory(mut self, bytes: usize) -> Self {
        self.bytes = bytes.min(MOST_BYTES);
        self
    }

    /// Sets the most [steps](Self::steps) that one construction may take.
    #[must_use]
    pub fn with_steps(mut self, steps: u64) -> Self {
        self.steps = Some(steps);
        self
    }

    /// Sets a function that is given the number of states built so far, every few thousand states.
    #[must_use]
    pub fn with_progress(mut self, progress: impl Fn(usize) + Send + Sync + 'static) -> Self {
        self.progress = Some(Arc::new(progress));
        self
    }

    /// Sets a function that hears of all long work, whether it builds states or not. Every few million
    /// [steps](Self::steps) it is given the number taken so far, by all algorithms under this budget and its clones.
    #[must_use]
    pub fn with_step_progress(mut self, progress: impl Fn(u64) + Send + Sync + 'static) -> Self {
        self.step_progress = Some(Arc::new(StepProgress { total: AtomicU64::new(0), listener: Box::new(progress) }));
        self
    }

    /// Adds steps of your own work to the [progress](Self::with_step_progress). They count against no limit.
    pub fn report_steps(&self, steps: u64) {
        let Some(progress) = &self.step_progress else { return };
        let before = progress.total.fetch_add(steps, Ordering::Relaxed);
        let total = before.wrapping_add(steps);
        if total / STEP_PROGRESS_INTERVAL != before / STEP_PROGRESS_INTERVAL {
            (progress.listener)(total);
        }
    }

    /// The most steps that one construction may take. Unless it is set, it grows with the states.
    ///
    /// A step is about the work of comparing two states, a nanosecond or two. The count is the same on every machine,
    /// but may change with the version.
    pub fn steps(&self) -> u64 {
        self.steps.unwrap_or((self.states as u64 * STEPS_PER_STATE).max(LEAST_STEPS))
    }

    /// The most states that one construction may build.
    pub fn states(&self) -> usize {
        self.states
    }

    /// The most bytes that one construction's tables may hold.
    pub fn memory(&self) -> usize {
        self.bytes
    }

    /// For a search that runs beside another, and may be given up: one of so many parts of the memory, and no reports of states.
    pub(crate) fn for_side_search(&self, parts: usize) -> Self {
        Self { bytes: self.bytes / parts, progress: None, ..self.clone() }
    }

    /// Called once for each new state, with the totals so far.
    #[inline]
    pub(crate) fn check(&self, states: usize, bytes: usize) -> Result<(), LimitError> {
        if states > self.states {
            return Err(LimitError::States(self.states));
        }
        if states.is_multiple_of(PROGRESS_INTERVAL)
            && let Some(progress) = &self.progress
        {
            progress(states);
        }
        self.check_memory(bytes)
    }

    #[inline]
    pub(crate) fn check_memory(&self, bytes: usize) -> Result<(), LimitError> {
        if bytes > self.bytes { Err(LimitError::Memory(self.bytes)) } else { Ok(()) }
    }

    /// Called once for each case of a search that builds nothing. It may try as many cases as states may be built.
    pub(crate) fn check_cases(&self, cases: usize) -> Result<(), LimitError> {
        if cases > self.states { Err(LimitError::Cases(self.states)) } else { Ok(()) }
    }

    /// Called with the number of moves that an automaton under construction has.
    pub(crate) fn check_moves(&self, moves: usize) -> Result<(), LimitError> {
        // Until it is built, a move takes three 32-bit entries in the builder and two in the automaton.
        self.check_table(moves, 5)
    }

    /// Called before allocating a table of 32-bit entries.
    pub(crate) fn check_table(&self, rows: usize, columns: usize) -> Result<(), LimitError> {
        self.check_memory(rows.saturating_mul(columns).saturating_mul(4))
    }
}

/// The steps that one construction has taken.
#[derive(Clone, Debug, Default)]
pub(crate) struct Steps {
    taken: u64,
    reported: u64,
}

impl Steps {
    /// Fewer are not worth a look at the budget.
    const BATCH: u64 = 1 << 12;

    pub(crate) fn taken(&self) -> u64 {
        self.taken
    }

    #[inline]
    pub(crate) fn take(&mut self, steps: usize, budget: &Budget) -> Result<(), LimitError> {
        self.taken += steps as u64;
        if self.taken - self.reported < Self::BATCH { Ok(()) } else { self.report(budget) }
    }

    #[cold]
    fn report(&mut self, budget: &Budget) -> Result<(), LimitError> {
        budget.report_steps(self.taken - self.reported);
        self.reported = self.taken;
        if self.taken > budget.steps() { Err(LimitError::Steps(budget.steps())) } else { Ok(()) }
    }
}

impl fmt::Debug for Budget {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Budget").field("states", &self.states).field("bytes", &self.bytes).finish_non_exhaustive()
    }
}
