//! The jobs whose answers are still wanted. An answer to any other is stale, and is dropped here.

use std::collections::BTreeMap;

use crate::database::Record;
use crate::host::StorageRefused;
use crate::protocol::{Answer, Failure, Lane, Progress, Request, Ticket};

/// What is done with an answer.
pub(crate) type Sequel<State> = Box<dyn FnOnce(&mut State, Result<Answer, Failure>)>;

/// The same for a transaction.
pub(crate) type StoredSequel<State> = Box<dyn FnOnce(&mut State, Result<Vec<Record>, StorageRefused>)>;

pub(crate) struct Jobs<State> {
    transactions: BTreeMap<Ticket, StoredSequel<State>>,
    awaited: BTreeMap<Ticket, (Lane, Sequel<State>)>,
    last_ticket: Ticket,
    /// For each lane whose job is slow.
    slow: BTreeMap<Lane, Progress>,
}

impl<State> Jobs<State> {
    pub(crate) fn new() -> Self {
        Self {
            transactions: BTreeMap::new(),
            awaited: BTreeMap::new(),
            last_ticket: Ticket::default(),
            slow: BTreeMap::new(),
        }
    }

    pub(crate) fn expect<R: Request>(
        &mut self,
        lane: Lane,
        then: impl FnOnce(&mut State, Result<R::Answer, Failure>) + 'static,
    ) -> Ticket {
        let unpack = |answer| R::unpack(answer).ok_or(Failure::WorkerLost);
        let sequel: Sequel<State> = Box::new(move |state, answer| then(state, answer.and_then(unpack)));
        self.last_ticket.0 += 1;
        self.awaited.insert(self.last_ticket, (lane, sequel));
        self.last_ticket
    }

    /// None if the answer is no longer wanted.
    pub(crate) fn claim(&mut self, ticket: Ticket) -> Option<Sequel<State>> {
        self.awaited.remove(&ticket).map(|(_, sequel)| sequel)
    }

    pub(crate) fn expect_stored(&mut self, then: StoredSequel<State>) -> Ticket {
        self.last_ticket.0 += 1;
        self.transactions.insert(self.last_ticket, then);
        self.last_ticket
    }

    pub(crate) fn claim_stored(&mut self, ticket: Ticket) -> Option<StoredSequel<State>> {
        self.transactions.remove(&ticket)
    }

    pub(crate) fn forget(&mut self, ticket: Option<Ticket>) {
        if let Some(ticket) = ticket {
            self.awaited.remove(&ticket);
        }
    }

    pub(crate) fn forget_lane(&mut self, lane: Lane) {
        self.awaited.retain(|_, (own, _)| *own != lane);
        self.slow.remove(&lane);
    }

    pub(crate) fn set_progress(&mut self, lane: Lane, progress: Option<Progress>) {
        match progress {
            Some(progress) => self.slow.insert(lane, progress),
            None => self.slow.remove(&lane),
        };
    }

    pub(crate) fn is_slow(&self, lane: Lane) -> bool {
        self.slow.contains_key(&lane)
    }

    pub(crate) fn most_progress(&self) -> Option<Progress> {
        self.slow.values().copied().max()
    }
}
