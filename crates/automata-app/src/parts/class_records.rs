//! How a class lies in the browser's database. Each hand-in and each ruling is a record of its own, so that two tabs
//! never write over each other. `docs/storage.md` specifies it.

use automata_classroom::class::{Nature, RulingKey, Submission};
use automata_classroom::grading::Ruling;
use automata_document::Id;
use base64::prelude::{BASE64_STANDARD, Engine};
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use serde::{Deserialize, Serialize};

use crate::database::{Bytes, Record, bytes};

/// What the keys of all classes start with.
pub(crate) const CLASSES: &str = "class/";
/// Scans and the like are kept apart, so that they are read only when they are asked for.
const ATTACHMENTS: &str = "attachments/";
const HAND_IN: &str = "hand-in/";
const RULING: &str = "ruling/";
const SETTINGS: &str = "settings";

const MOST_UNPACKED_BYTES: usize = 256 << 20;
const COMPRESSION_LEVEL: u8 = 3;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ClassSettings {
    /// The name of the item that is graded against, if there is no sheet.
    pub against: String,
    pub reads_comma_lists: bool,
    pub ignores_file_names: bool,
}

/// What a record holds.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Entry {
    /// With its bytes, unless it is an attachment.
    HandIn(Submission, Bytes),
    Removed(Id),
    Ruling(RulingKey, Ruling),
    Settings(ClassSettings),
}

impl Entry {
    /// Also gives the bytes that are kept apart, if it is an attachment.
    pub(crate) fn of_submission(submission: Submission, content: Bytes) -> (Self, Option<(Id, Bytes)>) {
        if submission.nature == Nature::Attachment {
            let attachment = (submission.id.clone(), content);
            (Self::HandIn(submission, Bytes::default()), Some(attachment))
        } else {
            (Self::HandIn(submission, content), None)
        }
    }

    /// Within its class.
    pub(crate) fn key(&self) -> String {
        match self {
            Self::HandIn(Submission { id, .. }, _) | Self::Removed(id) => format!("{HAND_IN}{id}"),
            Self::Ruling(key, _) => format!("{RULING}{}", Id::derived(key)),
            Self::Settings(_) => SETTINGS.into(),
        }
    }

    /// None if its record is to be deleted.
    pub(crate) fn value(&self) -> Option<Bytes> {
        Some(bytes(match self {
            Self::HandIn(submission, content) => [&json_line(submission), &content[..]].concat(),
            Self::Removed(_) => return None,
            Self::Ruling(key, ruling) => json_line(&(key, ruling)),
            Self::Settings(settings) => json_line(settings),
        }))
    }

    /// None if it is damaged, or from a newer release.
    pub(crate) fn read(key: &str, value: &[u8]) -> Option<Self> {
        let (line, rest) = split_line(value)?;
        if key.starts_with(HAND_IN) {
            Some(Self::HandIn(serde_json::from_slice(line).ok()?, bytes(rest)))
        } else if key.starts_with(RULING) {
            serde_json::from_slice(line).ok().map(|(key, ruling)| Self::Ruling(key, ruling))
        } else {
            serde_json::from_slice(line).ok().filter(|_| key == SETTINGS).map(Self::Settings)
        }
    }
}

/// What the keys of a class's records start with.
pub(crate) fn prefix(class: &str) -> String {
    format!("{CLASSES}{class}/")
}

/// With an empty id, what the keys of all the class's attachments start with.
pub(crate) fn attachment_key(class: &str, submission: &Id) -> String {
    format!("{ATTACHMENTS}{class}/{submission}")
}

fn json_line(value: &impl Serialize) -> Vec<u8> {
    let mut line = serde_json::to_vec(value).expect("a record has only strings as keys");
    line.push(b'\n');
    line
}

fn split_line(value: &[u8]) -> Option<(&[u8], &[u8])> {
    Some(value.split_at(value.iter().position(|&byte| byte == b'\n')? + 1))
}

/// As one text. Together they shrink well, because each hand-in repeats the sheet.
pub(crate) fn pack(records: &[Record]) -> String {
    let listing: Vec<(&str, usize)> = records.iter().map(|(name, value)| (name.as_str(), value.len())).collect();
    let mut all = json_line(&listing);
    for (_, value) in records {
        all.extend_from_slice(value);
    }
    BASE64_STANDARD.encode(compress_to_vec(&all, COMPRESSION_LEVEL))
}

pub(crate) fn unpack(packed: &str) -> Option<Vec<Record>> {
    let all = decompress_to_vec_with_limit(&BASE64_STANDARD.decode(packed).ok()?, MOST_UNPACKED_BYTES).ok()?;
    let (listing, mut rest) = split_line(&all)?;
    let listing: Vec<(String, usize)> = serde_json::from_slice(listing).ok()?;
    listing.into_iter().map(|(name, length)| Some((name, bytes(rest.split_off(..length)?)))).collect()
}
