use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

/// A file, a pasted text or a link, not yet read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Incoming {
    /// What messages call it.
    pub(crate) name: String,
    pub(crate) bytes: Rc<ByteBuf>,
}

impl Incoming {
    pub fn file(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), bytes: Rc::new(ByteBuf::from(bytes)) }
    }
}
