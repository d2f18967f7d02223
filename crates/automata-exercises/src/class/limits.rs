//! The largest archive of submissions that is read. `docs/limits.md` lists these for users.

/// Its files, with those of the archives in it.
pub const ARCHIVE_ENTRIES: usize = 10_000;
/// Bytes in all of them together, once inflated.
pub const INFLATED_BYTES: usize = 512 << 20;
