//! The one way in: bytes → text → format, found by content → document and notices.

use automata_document::{Document, Machine, limits};

use crate::decode;
pub use crate::error::ReadError;
use crate::input::Input;
use crate::notice::Context;
pub use crate::notice::{Notice, Reading};
use crate::registry::{self, Reader};

pub struct Options<'a> {
    pub readings: &'a [Reading],
    /// Decodes bytes in the code page with this WHATWG label. A browser has the tables for that built in.
    pub decode: fn(&[u8], &str) -> String,
    pub max_bytes: usize,
}

#[derive(Clone)]
pub enum Source {
    Document(Document),
    /// An automaton from a format that may hold millions of states, so it is not made a drawing unasked.
    Listing(Machine),
}

pub struct Opened {
    pub source: Source,
    /// Whether it is our own JSON or link, and so a whole document rather than one item.
    pub is_native: bool,
    pub notices: Vec<Notice>,
}

impl Source {
    pub fn into_document(self) -> Result<Document, ReadError> {
        match self {
            Self::Document(document) => Ok(document),
            Self::Listing(machine) if machine.nfa.move_count() > limits::DRAWN_MOVES => Err(ReadError::TooManyMoves),
            Self::Listing(machine) => Ok(Document::of(machine.to_drawing().into())),
        }
    }
}

pub fn read(bytes: &[u8], options: &Options) -> Result<Opened, ReadError> {
    if bytes.len() > options.max_bytes {
        return Err(ReadError::TooLarge(options.max_bytes));
    }
    let mut context = Context::new(options.readings);
    let text = decode::text(bytes, options.decode, &mut context)?;
    // Decoding leaves a notice only if it had to guess.
    let guess = context.first_notice().map(|notice| notice.text.clone());
    read_text(&text, context).map_err(|error| match guess {
        Some(guess) => ReadError::AfterGuess { cause: Box::new(error), guess },
        None => error,
    })
}

fn read_text(text: &str, mut context: Context) -> Result<Opened, ReadError> {
    let input = Input::new(text);
    if input.first_line().is_empty() {
        return Err(ReadError::new("the file is empty"));
    }
    let reader = registry::reader_of(&input);
    let source = match reader {
        Reader::Native(read) => Source::Document(read(&input)?),
        Reader::Item(read) => Source::Document(read(&input, &mut context)?),
        Reader::Listing(read) => Source::Listing(read(&input, &mut context)?),
    };
    Ok(Opened { source, is_native: matches!(reader, Reader::Native(_)), notices: context.into_notices() })
}
