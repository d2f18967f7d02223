//! From bytes as they were saved to text with plain line ends.

use std::borrow::Cow;

use crate::ReadError;
use crate::notice::{Context, Reading};

const CODE_PAGES: [Reading; 4] = [Reading::Western, Reading::CentralEuropean, Reading::Cyrillic, Reading::Greek];

pub(crate) fn text<'a>(
    bytes: &'a [u8],
    decode: fn(&[u8], &str) -> String,
    context: &mut Context,
) -> Result<Cow<'a, str>, ReadError> {
    // UTF-16 without a byte-order mark shows by the zero half of each ASCII character.
    let zeros = |parity: usize| bytes.iter().take(400).skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let mostly_zero =
        |parity: usize| zeros(parity) * 10 > bytes.len().min(400) && zeros(1 - parity) * 4 < zeros(parity);
    let mut text = match bytes {
        [b'P', b'K', 3, 4, ..] => {
            return Err(ReadError::new("this is a ZIP archive or an office file; unpack it, or save the table as CSV"));
        }
        [b'%', b'P', b'D', b'F', ..] | [0x89, b'P', b'N', b'G', ..] | [0xff, 0xd8, 0xff, ..] => {
            return Err(ReadError::new("this is a PDF or a picture; open the file that the automaton was saved in"));
        }
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes)?,
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes)?,
        _ if mostly_zero(1) => utf16(bytes, u16::from_le_bytes)?,
        _ if mostly_zero(0) => utf16(bytes, u16::from_be_bytes)?,
        _ => {
            let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
            match std::str::from_utf8(bytes) {
                Ok(text) => Cow::Borrowed(text),
                Err(error) if error.error_len().is_none() && !bytes[..error.valid_up_to()].is_ascii() => {
                    return Err(ReadError::new("the file is cut short in the middle of a character"));
                }
                Err(error) => Cow::Owned(legacy(bytes, error.valid_up_to(), decode, context)),
            }
        }
    };
    if let Some(at) = text.find('\0') {
        let line = text[..at].matches('\n').count() + 1;
        return Err(ReadError::at(line, "there is a zero byte, so this is not a text file"));
    }
    // One character is found many times as fast as a string is.
    if let Some((at, _)) = text.match_indices('\u{1b}').find(|&(at, _)| text[at + 1..].starts_with('[')) {
        let line = text[..at].matches('\n').count() + 1;
        return Err(ReadError::at(
            line,
            "there is a terminal's colour code; copy the text itself, or print it without colours",
        ));
    }
    if text.contains('\r') {
        text = Cow::Owned(text.replace("\r\n", "\n").replace('\r', "\n"));
    }
    Ok(text)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>, ReadError> {
    let (pairs, odd) = bytes.as_chunks::<2>();
    match char::decode_utf16(pairs.iter().copied().map(unit)).collect() {
        Ok(text) if odd.is_empty() => Ok(Cow::Owned(text)),
        _ => Err(ReadError::new("the file is UTF-16, but cut or damaged")),
    }
}

/// Text that is not UTF-8, in the code page that the user chose, or else in the likeliest.
fn legacy(bytes: &[u8], first_odd: usize, decode: fn(&[u8], &str) -> String, context: &mut Context) -> String {
    if let Some(chosen) = CODE_PAGES.into_iter().find(|&page| context.prefers(page)) {
        return decode(bytes, chosen.names().0);
    }
    // δ( gives Greek away. Cyrillic words are all high bytes; accents stand alone between plain letters.
    let beside = |other: fn(&u8) -> bool| {
        bytes
            .windows(2)
            .filter(|pair| (pair[0] >= 0xc0 && other(&pair[1])) || (pair[1] >= 0xc0 && other(&pair[0])))
            .count()
    };
    let guess = if bytes.windows(2).any(|pair| pair == b"\xe4(") {
        Reading::Greek
    } else if beside(|&byte| byte >= 0xc0) > beside(u8::is_ascii_alphabetic) {
        Reading::Cyrillic
    } else {
        Reading::Western
    };
    let others: Vec<Reading> = CODE_PAGES.into_iter().filter(|&page| page != guess).collect();
    let line = bytes[..first_odd].iter().filter(|&&byte| byte == b'\n').count() + 1;
    context.notice("encoding", &others, || {
        format!("line {line}: the file is not UTF-8, and was read as {}", guess.names().0)
    });
    decode(bytes, guess.names().0)
}
