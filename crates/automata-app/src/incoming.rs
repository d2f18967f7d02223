use std::rc::Rc;

use automata_messages::Text;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

/// A file, a pasted text or a link, not yet read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Incoming {
    pub bytes: Rc<ByteBuf>,
    source: Source,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Source {
    File(String),
    /// With what messages call it.
    Other(Text),
}

impl Incoming {
    pub fn file(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { bytes: Rc::new(ByteBuf::from(bytes)), source: Source::File(name.into()) }
    }

    pub(crate) fn text(source: Text, text: &str) -> Self {
        Self { bytes: Rc::new(ByteBuf::from(text)), source: Source::Other(source) }
    }

    pub(crate) fn is_file(&self) -> bool {
        matches!(self.source, Source::File(_))
    }

    /// Empty unless it is a file.
    pub fn name(&self) -> &str {
        if let Source::File(name) = &self.source { name } else { "" }
    }

    /// What messages call it.
    pub fn source(&self) -> Text {
        match &self.source {
            Source::File(name) => name.into(),
            Source::Other(source) => source.clone(),
        }
    }

    /// As the user has edited it.
    pub(crate) fn with_text(&self, text: &str) -> Self {
        Self { bytes: Rc::new(ByteBuf::from(text)), ..self.clone() }
    }

    /// A file's name without its extension, or nothing if it has none.
    pub(crate) fn stem(&self) -> &str {
        self.name().rsplit_once('.').map_or("", |(stem, _)| stem)
    }
}
