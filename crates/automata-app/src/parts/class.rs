//! What is kept of a class between visits: its hand-ins and the teacher's choices. The grades follow from those.
//! `docs/formats.md` specifies it.

use base64::prelude::{BASE64_STANDARD, Engine};
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use serde::{Deserialize, Serialize};

use crate::incoming::Incoming;
use crate::rulings::Rulings;

/// Browsers give a site about five million characters, and the documents must keep their room.
const MOST_PACKED_CHARACTERS: usize = 2_000_000;
const MOST_UNPACKED_BYTES: usize = 64 << 20;
const COMPRESSION_LEVEL: u8 = 3;

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Choices {
    /// The name of the item that was open when grading began.
    pub(super) against: String,
    pub(super) reads_comma_lists: bool,
    pub(super) rulings: Rulings,
}

/// What is stored is damaged, or from a newer release.
pub(crate) struct Unreadable;

/// None if they are too large. Together they shrink well, because each repeats the sheet.
pub(super) fn pack(files: &[Incoming]) -> Option<String> {
    let listing: Vec<(&str, usize)> = files.iter().map(|file| (file.name.as_str(), file.bytes.len())).collect();
    let mut bytes = serde_json::to_vec(&listing).ok()?;
    bytes.push(b'\n');
    for file in files {
        bytes.extend_from_slice(&file.bytes);
    }
    let packed = (bytes.len() <= MOST_UNPACKED_BYTES)
        .then(|| BASE64_STANDARD.encode(compress_to_vec(&bytes, COMPRESSION_LEVEL)));
    packed.filter(|packed| packed.len() <= MOST_PACKED_CHARACTERS)
}

pub(super) fn unpack(packed: &str) -> Option<Vec<Incoming>> {
    let bytes = decompress_to_vec_with_limit(&BASE64_STANDARD.decode(packed).ok()?, MOST_UNPACKED_BYTES).ok()?;
    let (listing, mut rest) = bytes.split_at(bytes.iter().position(|&byte| byte == b'\n')? + 1);
    let listing: Vec<(String, usize)> = serde_json::from_slice(listing).ok()?;
    listing.into_iter().map(|(name, length)| Some(Incoming::file(name, rest.split_off(..length)?))).collect()
}
