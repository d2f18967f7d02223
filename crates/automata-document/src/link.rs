//! A document in a URL's fragment: `aw1.`, then in base64url the CRC-32 of the JSON and the deflated JSON.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use miniz_oxide::deflate::core::{CompressorOxide, TDEFLFlush, compress_to_output, create_comp_flags_from_zip_params};
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

use crate::{Document, DocumentError, json, limits};

const PREFIX: &str = "aw1.";

/// DEFLATE's preset dictionary. Every version 1 link depends on each byte of it.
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
    Ok(format!("{PREFIX}{}", BASE64_URL_SAFE_NO_PAD.encode(bytes)))
}

/// Whether a text is a share link or its fragment, whole or not.
pub fn is_link(text: &str) -> bool {
    let text = text.trim().trim_start_matches('<');
    let versioned = |fragment: &str| {
        let version = fragment.strip_prefix("aw").and_then(|rest| rest.split_once('.'));
        version.is_some_and(|(version, _)| version.parse::<u32>().is_ok())
    };
    let line = text.lines().next().unwrap_or_default();
    let has_fragment = line.split_once('#').is_some_and(|(page, fragment)| {
        !page.contains(|next: char| next.is_whitespace() || ",'".contains(next)) && versioned(fragment)
    });
    text.starts_with("http://") || text.starts_with("https://") || versioned(text) || has_fragment
}

/// Reads a link or its fragment. Line breaks and closing punctuation, which mail adds, are passed over.
pub fn decode(link: &str) -> Result<Document, DocumentError> {
    let fragment: String = link.rsplit('#').next().unwrap_or_default().split_whitespace().collect();
    let Some(payload) = fragment.strip_prefix(PREFIX) else {
        let has_other_version = is_link(&fragment) && fragment.starts_with("aw");
        return Err(if has_other_version { DocumentError::LinkTooNew } else { DocumentError::LinkEmpty });
    };

    let payload = payload.trim_end_matches(['.', ',', ')', '>', '=']);
    let bytes = BASE64_URL_SAFE_NO_PAD.decode(payload).map_err(|_| DocumentError::LinkDamaged)?;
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
