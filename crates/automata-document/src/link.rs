//! A document in a URL's fragment: `aw1.`, `aw2.` or `aw3.` by its version, then in base64url the CRC-32 of the JSON and the deflated JSON.

use base64::engine::{GeneralPurpose, general_purpose};
use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use miniz_oxide::deflate::core::{CompressorOxide, TDEFLFlush, compress_to_output, create_comp_flags_from_zip_params};
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

use crate::{Document, DocumentError, json, limits};

/// DEFLATE's preset dictionary. Every link depends on each byte of it.
const DICTIONARY: &str = r#"{"written":{"kind":"regex","text":""}}}],"view":{"item":1,"panel":"nerode","settings":{"word":"{"format":"automata-workbench","version":1,"title":"","items":[{"name":"A","content":{"automaton":{"states":[{"name":"q0","at":[0,0],"initial":true,"accepting":true},{"name":"q1","at":[0,0]}],"edges":[{"from":0,"to":1,"words":[["a"]],"bend":0},{"from":1,"to":2,"words":[["b"]]},{"from":"#;

/// The fragment, without its `#`.
pub fn encode(document: &Document) -> Result<String, DocumentError> {
    let text = json::write(document);
    if text.len() > limits::LINK_BYTES {
        return Err(DocumentError::LinkTooLarge);
    }
    let mut bytes = crc32fast::hash(text.as_bytes()).to_be_bytes().to_vec();
    let mut compressor = CompressorOxide::new(create_comp_flags_from_zip_params(10, -15, 0));
    // The library has no preset dictionary, but compressing one and dropping that output comes to the same.
    compress_to_output(&mut compressor, DICTIONARY.as_bytes(), TDEFLFlush::Sync, |_| true);
    compress_to_output(&mut compressor, text.as_bytes(), TDEFLFlush::Finish, |output| {
        bytes.extend_from_slice(output);
        true
    });
    Ok(prefix(json::version_for(document)) + &BASE64_URL_SAFE_NO_PAD.encode(bytes))
}

fn prefix(version: u32) -> String {
    format!("aw{version}.")
}

/// Whether a text starts as the fragment of any version does.
fn is_versioned(text: &str) -> bool {
    let Some(rest) = text.strip_prefix("aw") else { return false };
    let after = rest.trim_start_matches(|digit: char| digit.is_ascii_digit());
    after.len() < rest.len() && after.starts_with('.')
}

/// Where fragments start. Mail filters and other redirecting services write the `#` before one as `%23` or `*`.
fn starts(text: &str) -> impl Iterator<Item = usize> {
    let marks: &[&str] = if text.contains("://") { &["#", "%23", "%2523", "*"] } else { &["#", "%23"] };
    let follows_mark = move |at: usize| at == 0 || marks.iter().any(|mark| text[..at].ends_with(mark));
    text.match_indices("aw").map(|(at, _)| at).filter(move |&at| follows_mark(at) && is_versioned(&text[at..]))
}

/// The text from the first fragment's start on.
fn fragment(text: &str) -> Option<&str> {
    starts(text).next().map(|at| &text[at..])
}

/// Each fragment in a message or a web page, with what follows it up to the next, since its lines may be broken.
pub fn fragments(text: &str) -> Vec<&str> {
    let starts: Vec<usize> = starts(text).collect();
    let ends = starts.iter().skip(1).copied().chain([text.len()]);
    starts.iter().zip(ends).map(|(&start, end)| &text[start..end]).collect()
}

/// Whether a text is a share link or its fragment, whole or not, or a line of a message that has one.
pub fn is_link(text: &str) -> bool {
    let line = text.trim().trim_start_matches('<').lines().next().unwrap_or_default();
    let has_fragment = fragment(line).is_some_and(|fragment| {
        let before = &line[..line.len() - fragment.len()];
        before.contains("://") || !before.contains(|next: char| next.is_whitespace() || ",'".contains(next))
    });
    line.starts_with("http://") || line.starts_with("https://") || has_fragment
}

/// Reads a link or its fragment. Line breaks in it are passed over, and so is whatever mail and chat programs put
/// around it: the deflated stream knows its own end, and the checksum vouches for it.
pub fn decode(link: &str) -> Result<Document, DocumentError> {
    let link: String = link.trim_start_matches(['<', ' ', '\n']).split_whitespace().collect();
    let fragment = fragment(&link).ok_or(DocumentError::LinkEmpty)?;
    let payload = (1..=json::NEWEST_VERSION).find_map(|version| fragment.strip_prefix(&prefix(version)));
    let payload = payload.ok_or(DocumentError::LinkTooNew)?;
    let length = payload.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(byte)).count();
    // One character past a group of four holds no whole byte.
    let payload = &payload[..if length % 4 == 1 { length - 1 } else { length }];
    let lenient = general_purpose::NO_PAD.with_decode_allow_trailing_bits(true);
    let bytes = GeneralPurpose::new(&base64::alphabet::URL_SAFE, lenient).decode(payload);
    let bytes = bytes.map_err(|_| DocumentError::LinkDamaged)?;
    let (checksum, deflated) = bytes.split_first_chunk::<4>().ok_or(DocumentError::LinkDamaged)?;
    // A stored block in front puts the dictionary into the window.
    let length = DICTIONARY.len() as u16;
    let stream = [&[0], &length.to_le_bytes()[..], &(!length).to_le_bytes(), DICTIONARY.as_bytes(), deflated].concat();
    let inflated = decompress_to_vec_with_limit(&stream, DICTIONARY.len() + limits::LINK_BYTES).map_err(|error| {
        if error.status == TINFLStatus::HasMoreOutput {
            DocumentError::LinkTooLarge
        } else {
            DocumentError::LinkDamaged
        }
    })?;
    let text = std::str::from_utf8(&inflated[DICTIONARY.len()..]).map_err(|_| DocumentError::LinkDamaged)?;
    if crc32fast::hash(text.as_bytes()).to_be_bytes() != *checksum {
        return Err(DocumentError::LinkDamaged);
    }
    json::read(text)
}
