//! Students' names, and how alike two spellings are. That finds nobody: it only tells when to ask the teacher.

use automata_document::folded;
use automata_messages::{Text, row};

const STEM: usize = 3;

/// A student, as feedback and notices name them.
pub fn with_id(name: &str, id: &str) -> Text {
    if id.is_empty() { name.into() } else { row![name, " (", id, ")"] }
}

fn words(name: &str) -> impl Iterator<Item = String> {
    name.split([' ', ',', '-', '.', '_']).map(folded).filter(|word| !word.is_empty())
}

/// Whether one has all the words of the other, in any order. Canvas runs them together. An empty name fits any.
pub(super) fn is_same_name(first: &str, second: &str) -> bool {
    let holds = |whole: &str, other: &str| {
        let whole = folded(whole);
        words(other).all(|word| whole.contains(&word))
    };
    holds(first, second) || holds(second, first)
}

/// Whether they could be one person's, with a nickname, an initial or a slip in one of them.
pub fn have_something_in_common(first: &str, second: &str) -> bool {
    let shows_in = |name: &str, other: &str| {
        let other = folded(other);
        let stems =
            words(name).filter(|word| word.chars().count() >= STEM).map(|word| word.chars().take(STEM).collect());
        stems.into_iter().any(|stem: String| other.contains(&stem))
    };
    is_same_name(first, second) || shows_in(first, second) || shows_in(second, first)
}
