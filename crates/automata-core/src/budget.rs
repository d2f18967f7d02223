//! Limits for whatever can grow faster than its input.

use std::fmt;
use std::sync::Arc;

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
}

/// How far one algorithm may go, and whom it tells as it does.
#[derive(Clone)]
pub struct Budget {
    states: usize,
    bytes: usize,
    progress: Option<Arc<dyn Fn(usize) + Send + Sync>>,
}

const PROGRESS_INTERVAL: usize = 4096;
const MOST_STATES: usize = u32::MAX as usize - 1;

/// Past 16 GB, a table would have more cells than 32 bits can number.
const MOST_BYTES: usize = (u32::MAX as usize).saturating_mul(4);

impl Default for Budget {
    /// Five million states and 1 GB of tables.
    fn default() -> Self {
        Self { states: 5_000_000, bytes: 1 << 30, progress: None }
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

    /// Sets a function that is given the number of states built so far, every few thousand states.
    #[must_use]
    pub fn with_progress(mut self, progress: impl Fn(usize) + Send + Sync + 'static) -> Self {
        self.progress = Some(Arc::new(progress));
        self
    }

    /// The most states that one construction may build.
    pub fn states(&self) -> usize {
        self.states
    }

    /// The most bytes that one construction's tables may hold.
    pub fn memory(&self) -> usize {
        self.bytes
    }

    /// For a search that runs beside another, and may be given up: a quarter of the memory, and no reports.
    pub(crate) fn for_side_search(&self) -> Self {
        Self { states: self.states, bytes: self.bytes / 4, progress: None }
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
        self.check(cases, 0).map_err(|_| LimitError::Cases(self.states))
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

impl fmt::Debug for Budget {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Budget").field("states", &self.states).field("bytes", &self.bytes).finish_non_exhaustive()
    }
}
