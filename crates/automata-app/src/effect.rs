use std::time::Duration;

use crate::action::Action;
use crate::database::{Bytes, Transaction};
use crate::protocol::{Job, Lane, Ticket};

/// What the app asks of the browser.
#[derive(Clone, Debug, PartialEq)]
pub enum Effect {
    /// Gives a worker a job after its others. The answer comes back as [`Action::Answered`].
    Ask {
        lane: Lane,
        ticket: Ticket,
        job: Job,
    },
    /// None of the lane's jobs is wanted any more.
    Abandon(Lane),
    /// Each is answered with `Failure::Cancelled`, so that nothing goes on waiting for it.
    CancelSlowJobs,
    /// The outcome comes back as [`Action::Stored`], and other tabs get [`Action::ClassesChangedElsewhere`].
    Transact(Ticket, Transaction),
    After(Duration, Action),
    /// How it went comes back as an [`ExportAction`](crate::ExportAction), unless the browser shows that itself.
    Deliver(Payload, Destination),
    /// Puts copied states on the clipboard. Only a refusal comes back.
    CopyQuietly(String),
    /// Announces, during the user's click, what will be delivered to the clipboard once a worker has made it.
    ReserveClipboard {
        media_type: &'static str,
    },
    /// What was announced will not come.
    ReleaseClipboard,
    /// The answer comes back as [`DocumentAction::Persistence`](crate::DocumentAction::Persistence).
    AskForPersistence,
    /// Asks for the whole screen, or gives it back. It must follow the user's click at once.
    FullScreen(bool),
    /// Shows this in the address bar, without going there.
    ReplaceAddress(String),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Payload {
    Text(String),
    Bytes(Bytes),
    Png { svg: String, scale: u32 },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Destination {
    Clipboard,
    /// A download with this name.
    File(String),
}
