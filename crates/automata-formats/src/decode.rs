//! From bytes as they were saved to text with plain line ends.

use std::borrow::Cow;

use automata_messages::msg;
use automata_vocabulary::reading::Reading;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::ReadError;
use crate::context::Context;
use crate::whereabouts::on_line;

pub(crate) fn text<'a>(bytes: &'a [u8], max_bytes: usize, context: &mut Context) -> Result<Cow<'a, str>, ReadError> {
    if bytes.len() > max_bytes {
        return Err(ReadError::TooLarge(max_bytes));
    }
    check_is_no_document(bytes)?;
    let detected = detect(bytes);
    // One choice may be made for many files, of which some are UTF-8.
    let chosen = context.chosen(&Reading::CODE_PAGES).filter(|_| detected != UTF_8).and_then(encoding);
    let (mut text, used, is_damaged) = chosen.unwrap_or(detected).decode(bytes);
    let line_of = |at: usize| text[..at].matches('\n').count() + 1;
    if let Some(at) = text.find('\0') {
        return Err(ReadError::at(line_of(at), msg!("reader-zero-byte")));
    }
    if is_damaged {
        return Err(ReadError::new(msg!("reader-damaged", encoding = used.name())));
    }
    // One character is found many times as fast as a string is.
    if let Some((at, _)) = text.match_indices('\u{1b}').find(|&(at, _)| text[at + 1..].starts_with('[')) {
        return Err(ReadError::at(line_of(at), msg!("reader-colour-code")));
    }
    if chosen.is_none() && ![UTF_8, UTF_16LE, UTF_16BE].contains(&used) {
        let others: Vec<Reading> =
            Reading::CODE_PAGES.into_iter().filter(|&page| encoding(page) != Some(used)).collect();
        let line = line_of(text.find(|next: char| !next.is_ascii()).unwrap_or(0));
        context.notice("encoding", &others, || on_line(line, msg!("reader-encoding-guessed", encoding = used.name())));
    }
    if text.contains('\r') {
        text = Cow::Owned(text.replace("\r\n", "\n").replace('\r', "\n"));
    }
    Ok(text)
}

/// The whole text, with its byte order mark and line ends, and the encoding that gives the same bytes again.
pub fn decode(bytes: &[u8]) -> Result<(String, &'static Encoding), ReadError> {
    check_is_no_document(bytes)?;
    let encoding = Encoding::for_bom(bytes).map_or_else(|| detect(bytes), |(marked, _)| marked);
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes).filter(|text| !text.contains('\0'));
    let text = text.ok_or_else(|| ReadError::new(msg!("reader-no-text")))?;
    Ok((text.into_owned(), encoding))
}

fn detect(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    detector.guess(None, Utf8Detection::Allow)
}

/// With a word of the encoding, if [`text`] had to guess that.
pub(crate) fn blamed(error: ReadError, after_decoding: &Context) -> ReadError {
    match after_decoding.account.topics.first() {
        Some(guess) => ReadError::AfterGuess { cause: Box::new(error), guess: guess.first.text.clone() },
        None => error,
    }
}

fn encoding(page: Reading) -> Option<&'static Encoding> {
    Encoding::for_label(page.names().0.as_bytes())
}

fn check_is_no_document(bytes: &[u8]) -> Result<(), ReadError> {
    match bytes {
        [b'P', b'K', 3, 4, ..] => Err(ReadError::new(msg!("reader-archive"))),
        [b'%', b'P', b'D', b'F', ..] | [0x89, b'P', b'N', b'G', ..] | [0xff, 0xd8, 0xff, ..] => {
            Err(ReadError::new(msg!("reader-pdf-or-picture")))
        }
        _ => Ok(()),
    }
}
