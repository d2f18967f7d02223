//! What sheets, problems, exercises and works are known by.

use std::fmt::{self, Display};

use serde::{Deserialize, Serialize};
use xxhash_rust::xxh64::xxh64;

const DERIVED: char = '~';

/// It is made once, and says nothing about a title, a position or a name. It is empty until it is made.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Id(String);

/// Makes new ids.
#[derive(Clone, Debug)]
pub struct Ids(fastrand::Rng);

impl Id {
    /// For what was stored without one. The same content gives the same id everywhere.
    pub fn derived(content: &impl Serialize) -> Self {
        Self::of_bytes(&serde_json::to_vec(content).expect("content has only strings as keys"))
    }

    pub fn of_bytes(bytes: &[u8]) -> Self {
        Self(format!("{DERIVED}{:016x}", xxh64(bytes, 0)))
    }

    pub fn is_derived(&self) -> bool {
        self.0.starts_with(DERIVED)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl From<&str> for Id {
    fn from(text: &str) -> Self {
        Self(text.into())
    }
}

impl Display for Id {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

impl Ids {
    pub fn with_seed(seed: u64) -> Self {
        Self(fastrand::Rng::with_seed(seed))
    }

    pub fn fresh(&mut self) -> Id {
        Id(format!("{:016x}", self.0.u64(..)))
    }
}
