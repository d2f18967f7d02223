//! What the reader and the writer must agree on.

/// How much larger our states are than JFLAP's.
pub(super) const SCALE: f64 = 1.25;
/// Opens the comment in which our own files list the symbols that no transition reads.
pub(super) const UNUSED_SYMBOLS: &str = "Unused symbols:";
