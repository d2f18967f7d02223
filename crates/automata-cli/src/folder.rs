//! Lists the files in a folder.

use std::ffi::OsStr;
use std::fs::DirEntry;
use std::io;
use std::path::{Path, PathBuf};

use icu_collator::Collator;

/// Those in its subfolders too, in alphabetical order and without the hidden ones.
pub(crate) fn files_in(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut entries: Vec<DirEntry> = std::fs::read_dir(folder)?.collect::<io::Result<_>>()?;
    entries.retain(|entry| !entry.file_name().to_string_lossy().starts_with('.'));
    // Unicode's default order, whatever the locale, so that every machine prints the same.
    let collator = Collator::try_new(Default::default(), Default::default()).expect("the default order is built in");
    let alphabetical =
        |a: &OsStr, b: &OsStr| collator.compare(&a.to_string_lossy(), &b.to_string_lossy()).then_with(|| a.cmp(b));
    entries.sort_by(|a, b| alphabetical(&a.file_name(), &b.file_name()));
    let mut files = Vec::new();
    for entry in entries {
        // A link to a folder is not followed, because it could lead in a circle.
        if entry.file_type()?.is_dir() {
            files.extend(files_in(&entry.path())?);
        } else {
            files.push(entry.path());
        }
    }
    Ok(files)
}
