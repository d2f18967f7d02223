use std::cell::Cell;

use automata_core::{Budget, LimitError};

use crate::error::Result;

const CASES_PER_STATE: usize = 4;

/// Counts the cases of a search, and stops it at a limit. Work on a long word counts as several cases.
pub struct Meter {
    limit: usize,
    spent: Cell<usize>,
}

impl Meter {
    pub fn new(limit: usize) -> Self {
        Self { limit, spent: Cell::new(0) }
    }

    pub fn for_budget(budget: &Budget) -> Self {
        Self::new(budget.states().saturating_mul(CASES_PER_STATE))
    }

    pub(crate) fn spend(&self, cases: usize) -> Result<()> {
        self.spent.set(self.spent.get().saturating_add(cases));
        if self.spent.get() > self.limit { Err(LimitError::Cases(self.limit).into()) } else { Ok(()) }
    }
}
