//! ZIP archives, in and out.

use std::io::{Cursor, Read, Write};

use automata_classroom::class::File;
use automata_messages::{Text, excerpt, msg};
use zip::result::ZipError;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::limits::{ARCHIVE_ENTRIES, INFLATED_BYTES};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.message().plain())]
pub enum ArchiveError {
    Damaged(#[from] ZipError),
    Entry { entry: String, cause: Text },
    TooManyEntries,
    TooLarge,
}

impl ArchiveError {
    pub fn message(&self) -> Text {
        match self {
            Self::Damaged(cause) => msg!("archive-damaged", cause = cause.to_string()),
            Self::Entry { entry, cause } => msg!("archive-entry-damaged", entry = excerpt(entry), cause),
            Self::TooManyEntries => msg!("archive-too-many-files", files = ARCHIVE_ENTRIES),
            Self::TooLarge => msg!("archive-too-large", megabytes = INFLATED_BYTES >> 20),
        }
    }
}

/// What is left of the limits.
pub(super) struct Allowance {
    entries: usize,
    bytes: u64,
}

impl Default for Allowance {
    fn default() -> Self {
        Self { entries: ARCHIVE_ENTRIES, bytes: INFLATED_BYTES as u64 }
    }
}

/// An office file is a ZIP archive too, so the name decides.
pub(super) fn is_archive(file: &File) -> bool {
    file.path.to_lowercase().ends_with(".zip")
}

/// Its files, without the hidden ones. An archive that a student has put into it is unpacked too.
pub(super) fn unpack(archive: &[u8]) -> Result<Vec<File>, ArchiveError> {
    let allowance = &mut Allowance::default();
    Ok(entries(archive, allowance)?.into_iter().flat_map(|file| opened(file, allowance)).collect())
}

/// The files in a student's archive. One that cannot be unpacked stays as it is, so that it stops nobody else.
pub(super) fn opened(file: File, allowance: &mut Allowance) -> Vec<File> {
    match is_archive(&file).then(|| entries(&file.bytes, allowance)) {
        Some(Ok(inner)) if !inner.is_empty() => {
            inner.into_iter().map(|own| File { path: format!("{}/{}", file.path, own.path), ..own }).collect()
        }
        _ => vec![file],
    }
}

fn entries(archive: &[u8], allowance: &mut Allowance) -> Result<Vec<File>, ArchiveError> {
    let mut archive = ZipArchive::new(Cursor::new(archive))?;
    let mut declared: u64 = 0;
    let entries_left = allowance.entries.checked_sub(archive.len()).ok_or(ArchiveError::TooManyEntries)?;
    for index in 0..archive.len() {
        declared = declared.saturating_add(archive.by_index_raw(index)?.size());
    }
    *allowance = Allowance {
        entries: entries_left,
        bytes: allowance.bytes.checked_sub(declared).ok_or(ArchiveError::TooLarge)?,
    };

    let mut files = Vec::new();
    for index in 0..archive.len() {
        let path = path_of(&archive.by_index_raw(index)?)?;
        if path.ends_with('/') || path.split('/').any(is_hidden) {
            continue;
        }
        let failure = |cause: Text| ArchiveError::Entry { entry: path.clone(), cause };
        let entry = archive.by_index(index).map_err(|error| failure(error.to_string().into()))?;
        let size = entry.size();
        let mut bytes = Vec::with_capacity(size as usize);
        // An entry may be larger than it says.
        entry.take(size + 1).read_to_end(&mut bytes).map_err(|error| failure(error.to_string().into()))?;
        if bytes.len() as u64 != size {
            return Err(failure(msg!("archive-wrong-size")));
        }
        files.push(File { path, bytes });
    }
    Ok(files)
}

/// Canvas writes UTF-8 names without saying so.
fn path_of(entry: &zip::read::ZipFile<impl Read>) -> Result<String, ZipError> {
    let path = match std::str::from_utf8(entry.name_raw()) {
        Ok(path) => path.into(),
        Err(_) => entry.name()?,
    };
    Ok(path.replace('\\', "/"))
}

fn is_hidden(name: &str) -> bool {
    name == "__MACOSX" || (name.starts_with('.') && !name.trim_matches('.').is_empty())
}

/// The paths must differ.
pub fn pack(files: impl IntoIterator<Item = File>) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for File { path, bytes } in files {
        archive.start_file(path, SimpleFileOptions::default()).expect("the paths differ");
        archive.write_all(&bytes).expect("memory takes any bytes");
    }
    archive.finish().expect("memory takes any bytes").into_inner()
}
