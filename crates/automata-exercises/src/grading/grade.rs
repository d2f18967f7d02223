use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Verdict {
    Correct,
    Wrong,
    #[default]
    Unreadable,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Self::Correct => "correct",
            Self::Wrong => "wrong",
            Self::Unreadable => "unreadable",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Grade {
    pub file: String,
    pub verdict: Verdict,
    pub exercise: String,
    pub wrongly_accepted: Option<String>,
    pub wrongly_rejected: Option<String>,
    pub states: Option<usize>,
    /// The demands that the answer does not meet.
    pub broken: Vec<String>,
    /// How the file was read, or why it could not be graded.
    pub notices: Vec<String>,
    /// The percentage of short words judged rightly, rounded down.
    pub share: Option<u64>,
    /// The same among the short words that should be accepted. Where those are few, rejecting all gets a high share.
    pub share_of_members: Option<u64>,
    /// Equal for answers with the same wrong language.
    pub language: Option<String>,
    /// Numbers the wrong languages that [`group`] has seen.
    pub group: Option<usize>,
    /// The hand-in's item that was graded.
    pub item: usize,
}

/// Numbers the wrong languages in the order they first appear.
pub fn group(grades: &mut [Grade]) {
    let mut numbers = FxHashMap::default();
    for grade in grades {
        let next = numbers.len() + 1;
        grade.group = grade.language.clone().map(|language| *numbers.entry(language).or_insert(next));
    }
}
