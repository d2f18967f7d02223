//! All saved documents as one file, and back. `docs/formats.md` specifies it.

use automata_document::Notation;
use automata_document::json::{self, BACKUP_FORMAT};
use serde::{Deserialize, Serialize};

use super::records::{Bundle, Records};

const VERSION: u32 = 1;
/// Marks a document beside another version of itself, until it is next changed. Their dates may be the same.
pub(crate) const FROM_BACKUP: &str = "from a backup";

#[derive(Deserialize)]
struct Preamble {
    format: String,
    version: u32,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Backup {
    format: String,
    version: u32,
    pub(crate) notation: Notation,
    documents: Vec<Bundle>,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum BackupError {
    #[error("this backup is cut or damaged, so nothing was restored; try another copy of it ({0})")]
    Damaged(#[from] serde_json::Error),
    #[error("this backup has version {0}, and this page reads version {VERSION}; reload the page to update it")]
    OtherVersion(u32),
}

/// What became of a backup's documents.
#[derive(Default)]
pub(crate) struct Restored {
    pub(crate) total: usize,
    pub(crate) added: usize,
    pub(crate) without_room: usize,
    /// The titles of those that were added beside another version of themselves.
    pub(crate) doubled: Vec<String>,
    /// The titles of those that were added, but do not open.
    pub(crate) unreadable: Vec<String>,
}

impl Backup {
    pub(super) fn new(notation: Notation, documents: Vec<Bundle>) -> Self {
        Self { format: BACKUP_FORMAT.into(), version: VERSION, notation, documents }
    }

    pub(crate) fn write(&self) -> String {
        serde_json::to_string_pretty(self).expect("a backup has only strings as keys")
    }

    /// None if the file is something else.
    pub(crate) fn read(bytes: &[u8]) -> Option<Result<Self, BackupError>> {
        let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
        // It goes by the format's name and not by parsing, so that a backup which is cut short is known too.
        if !bytes.trim_ascii_start().starts_with(b"{")
            || !String::from_utf8_lossy(bytes).contains(&format!("\"{BACKUP_FORMAT}\""))
        {
            return None;
        }
        Some(match serde_json::from_slice(bytes) {
            Ok(Preamble { format, .. }) if format != BACKUP_FORMAT => return None,
            Ok(Preamble { version, .. }) if version != VERSION => Err(BackupError::OtherVersion(version)),
            _ => serde_json::from_slice(bytes).map_err(BackupError::from),
        })
    }

    /// Adds what this browser lacks, and never replaces what it has.
    pub(super) fn restore(&self, records: &Records) -> Restored {
        let own = records.bundles();
        let mut restored = Restored { total: self.documents.len(), ..Restored::default() };
        for bundle in self.documents.iter().filter(|bundle| !own.iter().any(|known| known.holds_all_of(bundle))) {
            let is_taken = records.read(&bundle.id).is_some();
            let id = if is_taken { records.fresh_id() } else { bundle.id.clone() };
            let mut bundle = bundle.clone();
            if is_taken {
                bundle.header.about = format!("{FROM_BACKUP} · {}", bundle.header.about);
            }
            if records.write_bundle(&id, &bundle).is_err() {
                restored.without_room += 1;
                continue;
            }
            restored.added += 1;
            if json::read(&bundle.document).is_err() {
                restored.unreadable.push(bundle.header.title.clone());
            } else if is_taken {
                restored.doubled.push(bundle.header.title.clone());
            }
        }
        restored
    }
}
