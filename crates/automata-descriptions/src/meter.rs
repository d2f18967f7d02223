use std::cell::Cell;

use automata_core::{Budget, LimitError};

use crate::error::{Error, Result};

const CASES_PER_STATE: usize = 4;
/// Cases are reported in batches, as so many of the budget's steps each.
const REPORTED_CASES: usize = 1024;
const STEPS_OF_A_CASE: u64 = 100;

/// Counts the cases of a search, and stops it at a limit. Work on a long word counts as several cases.
pub struct Meter {
    limit: usize,
    spent: Cell<usize>,
    /// The largest share that a try has used up.
    exhausted: Cell<Option<usize>>,
    /// Whose progress it adds to.
    budget: Option<Budget>,
}

impl Meter {
    pub fn new(limit: usize) -> Self {
        Self { limit, spent: Cell::new(0), exhausted: Cell::new(None), budget: None }
    }

    pub fn for_budget(budget: &Budget) -> Self {
        Self::new(budget.states().saturating_mul(CASES_PER_STATE)).reporting_to(budget)
    }

    pub fn reporting_to(self, budget: &Budget) -> Self {
        Self { budget: Some(budget.clone()), ..self }
    }

    /// Lets one try among many have a share. None if it gives up or uses that up, and an error once the whole is.
    pub fn attempt<T>(&self, most: usize, work: impl FnOnce(&Self) -> Result<Option<T>>) -> Result<Option<T>> {
        let share =
            Self { budget: self.budget.clone(), ..Self::new(most.min(self.limit.saturating_sub(self.spent.get()))) };
        let outcome = work(&share);
        // The share has reported its whole batches.
        let spent = share.spent.get().min(share.limit + 1);
        self.report(spent % REPORTED_CASES);
        self.count(spent)?;
        let is_used_up = share.spent.get() > share.limit;
        self.exhausted.set(self.exhausted.get().max(share.exhausted.get()).max(is_used_up.then_some(share.limit)));
        match outcome {
            Err(Error::Undecided | Error::Limit(_)) => Ok(None),
            outcome => outcome,
        }
    }

    /// The limit of the longest try that was cut short, if any was.
    pub fn exhausted_share(&self) -> Option<usize> {
        self.exhausted.get()
    }

    pub fn spend(&self, cases: usize) -> Result<()> {
        let unreported = (self.spent.get() % REPORTED_CASES).saturating_add(cases);
        if unreported >= REPORTED_CASES {
            // What lies past the limit is never done.
            self.report((unreported - unreported % REPORTED_CASES).min(self.limit));
        }
        self.count(cases)
    }

    fn report(&self, cases: usize) {
        if let Some(budget) = &self.budget {
            budget.report_steps((cases as u64).saturating_mul(STEPS_OF_A_CASE));
        }
    }

    fn count(&self, cases: usize) -> Result<()> {
        self.spent.set(self.spent.get().saturating_add(cases));
        if self.spent.get() > self.limit { Err(LimitError::Cases(self.limit).into()) } else { Ok(()) }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;
    use std::sync::atomic::{AtomicU64, Ordering};

    use super::*;

    #[test]
    fn cases_are_reported_once_whether_a_try_is_short_or_long() {
        for (tries, cases) in [(1, 500_000), (5000, 100)] {
            let heard = Arc::new(AtomicU64::new(0));
            let total = Arc::clone(&heard);
            let budget = Budget::default().with_step_progress(move |steps| total.store(steps, Ordering::Relaxed));
            let meter = Meter::for_budget(&budget);
            for _ in 0..tries {
                meter.attempt(cases, |share| (0..cases).try_for_each(|_| share.spend(1)).map(Some)).unwrap();
            }
            let heard = heard.load(Ordering::Relaxed) / STEPS_OF_A_CASE;
            assert!((400_000..=500_000).contains(&heard), "{heard}");
        }
    }
}
