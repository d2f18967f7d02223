/// Why nothing could be opened: the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct ReadError(String);

impl ReadError {
    pub fn new(message: impl Into<String>) -> Self {
        Self(message.into())
    }
}

impl From<serde_json::Error> for ReadError {
    fn from(error: serde_json::Error) -> Self {
        let cause = if error.is_eof() { "the JSON is cut short" } else { "the JSON cannot be read" };
        Self(format!("{cause}: {}", crate::text::shortened(&error.to_string(), 300)))
    }
}
