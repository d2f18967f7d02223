use automata_core::LimitError;

pub type Result<T> = std::result::Result<T, Error>;

/// Why a question about a sound pattern has no answer. A pattern that cannot be read gives a `TextError`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Limit(#[from] LimitError),
    #[error("gave up: nothing in the pattern bounds one of its variables, or its numbers grow too large")]
    Undecided,
    #[error("the word may use {name}, but no other variable")]
    OtherVariable { name: char },
    #[error("with {name} = {value} this word is too long: the limit is {most} symbols")]
    TooLong { name: char, value: usize, most: usize },
    #[error("with {name} = {value} this gives no word")]
    NoWord { name: char, value: usize },
}
