use automata_document::Id;
use serde::{Deserialize, Serialize};

/// Who one submission says that it is from. A student has the keys of all their submissions, so no later one changes
/// what a ruling goes by. Stored rulings hold them, so their spelling never changes.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct StudentKey(pub(super) String);

impl StudentKey {
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// For one who is known by nothing but this submission.
    pub fn of_submission(id: &Id) -> Self {
        Self(format!("file {id}"))
    }

    /// For a submission that the teacher takes from its student. No ruling on that student follows it.
    pub fn apart(id: &Id) -> Self {
        Self(format!("apart {id}"))
    }
}
