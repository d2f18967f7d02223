use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

/// A file, a pasted text or a link, not yet read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Incoming {
    /// What messages call it.
    pub(crate) name: String,
    pub(crate) bytes: Rc<ByteBuf>,
    pub(crate) is_file: bool,
}

impl Incoming {
    pub fn file(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), bytes: Rc::new(ByteBuf::from(bytes)), is_file: true }
    }

    pub(crate) fn text(name: impl Into<String>, text: &str) -> Self {
        Self { is_file: false, ..Self::file(name, text) }
    }

    /// As the user has edited it.
    pub(crate) fn with_text(&self, text: &str) -> Self {
        Self { bytes: Rc::new(ByteBuf::from(text)), ..self.clone() }
    }

    /// A file's name without its extension, or nothing if it has none.
    pub(crate) fn stem(&self) -> &str {
        self.name.rsplit_once('.').map_or("", |(stem, _)| stem)
    }
}
