//! Why a document could not be read from JSON or a link, or put into a link.

use automata_notation::text::{excerpt, shortened};

use crate::limits;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum DocumentError {
    /// With the JSON reader's own words, as is the next.
    #[error("the JSON is cut short: {0}")]
    JsonCut(String),
    #[error("the JSON cannot be read: {0}")]
    JsonUnreadable(String),
    #[error("the format {} is not ours", excerpt(.0))]
    OtherFormat(String),
    #[error("this is a backup of all saved documents; choose it under Open in the page, just as it was downloaded")]
    Backup,
    #[error(
        "this document has format version {found}, and this release reads up to version {readable}; get a newer release"
    )]
    OtherVersion { found: u32, readable: u32 },
    #[error("the document has no items")]
    NoItems,
    #[error("the view names an item past the last")]
    NoOpenItem,
    #[error("item {}: {fault}", excerpt(.name))]
    Item { name: String, fault: ItemFault },
    #[error("the document has keys of version 3, but says version {0}")]
    NeedsVersion3(u32),
    #[error(transparent)]
    Sheet(#[from] SheetFault),
    #[error("this link is from a newer release; reload the page or update the command")]
    LinkTooNew,
    #[error("this link holds no document: the part after its # is missing or cut")]
    LinkEmpty,
    #[error("this link is cut or damaged; ask for it again, and copy all of it")]
    LinkDamaged,
    #[error("the document is past a link's limit of {} MB; use a file", limits::LINK_BYTES >> 20)]
    LinkTooLarge,
}

impl From<serde_json::Error> for DocumentError {
    fn from(error: serde_json::Error) -> Self {
        let detail = shortened(&error.to_string(), 300);
        if error.is_eof() { Self::JsonCut(detail) } else { Self::JsonUnreadable(detail) }
    }
}

/// How a sheet from outside fails to list each exercise once.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum SheetFault {
    #[error("the document has exercises, but no sheet that lists them")]
    Missing,
    #[error("the sheet lists no exercise")]
    Empty,
    #[error("the sheet, or one of its problems, has no id")]
    NoId,
    #[error("the sheet's revision is past the limit of {}", limits::REVISION)]
    Revision,
    #[error("the sheet lists the id {}, which is empty or is listed twice", excerpt(.0))]
    Repeated(String),
    #[error("the sheet lists the id {}, which no exercise has", excerpt(.0))]
    NoSuchExercise(String),
    #[error("item {}: its exercise's id is not on the sheet, or is another's too", excerpt(.0))]
    Unlisted(String),
}

/// What makes an item from outside unfit to use. Edges and states are counted from 0, as in the file.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ItemFault {
    #[error("a name is a letter followed by letters, digits, _ or '")]
    InvalidName,
    #[error("its name is taken")]
    NameTaken,
    #[error("its exercise's reference is not a complete DFA over named symbols")]
    InvalidReference,
    #[error("its exercise has a key or a kind of version 2, but the document says version 1")]
    NeedsVersion2,
    #[error("its exercise's word_count must be from 1 to {}", limits::ASKED_WORDS)]
    WordCount,
    #[error("a symbol has an empty name")]
    EmptySymbol,
    #[error("a symbol has an empty name; the empty word is written []")]
    EmptySymbolInDrawing,
    #[error("edge {edge} names state {state}, but there are {state_count} states, counted from 0")]
    NoSuchState { edge: usize, state: usize, state_count: usize },
    #[error("edge {0} joins the same states as an earlier one; put all their words on one edge")]
    RepeatedEdge(usize),
    #[error("edge {0} has no words; the empty word is written [[]]")]
    EdgeWithoutWords(usize),
    #[error("a position or bend is past the limit of {} pixels", limits::COORDINATE)]
    TooFar,
}
