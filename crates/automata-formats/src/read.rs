//! The one way in: bytes → text → format, found by content → document and notices.

use automata_document::Document;
use automata_notation::Kind;

use crate::decode;
pub use crate::error::ReadError;
use crate::input::Input;
use crate::notice::Context;
pub use crate::notice::{Notice, Reading};
use crate::registry::{self, Reader};
pub use crate::source::Source;
use crate::{notes, unclaimed};

pub struct Options<'a> {
    pub readings: &'a [Reading],
    pub max_bytes: usize,
}

pub struct Opened {
    pub source: Source,
    /// Whether it is our own JSON or link, and so a whole document rather than one item.
    pub is_native: bool,
    pub notices: Vec<Notice>,
}

pub fn read(bytes: &[u8], options: &Options) -> Result<Opened, ReadError> {
    if bytes.len() > options.max_bytes {
        return Err(ReadError::TooLarge(options.max_bytes));
    }
    let mut context = Context::new(options.readings);
    let text = decode::text(bytes, &mut context)?;
    // Decoding leaves a notice only if it had to guess.
    let guess = context.first_notice().map(|notice| notice.text.clone());
    read_text(&text, context).map_err(|error| match guess {
        Some(guess) => ReadError::AfterGuess { cause: Box::new(error), guess },
        None => error,
    })
}

/// Whether a text, as a file of its own, would be read as a regex and not as something that it also looks like.
pub fn is_taken_for_regex(text: &str) -> bool {
    let is_regex = |document: &Document| document.open_item().content.kind() == Some(Kind::Regex);
    read_text(text, Context::new(&[]))
        .is_ok_and(|opened| matches!(&opened.source, Source::Document(document) if is_regex(document)))
}

fn read_text(text: &str, mut context: Context) -> Result<Opened, ReadError> {
    let input = Input::new(text);
    if input.first_line().is_empty() {
        return Err(ReadError::new("the file is empty"));
    }
    let reader = registry::reader_of(&input).ok_or_else(|| unclaimed::looks_of(&input))?;
    let source = notes::read_with(reader, &input, &mut context)?;
    Ok(Opened { source, is_native: matches!(reader, Reader::Native(_)), notices: context.into_notices() })
}
