//! What the page asks of the browser's database, which has room for classes. It holds bytes by key.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

pub type Bytes = Rc<ByteBuf>;
pub type Record = (String, Bytes);

/// All of it happens, in this order, or none. Transactions end in the order in which they were begun.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Transaction {
    /// Deletes every key that starts with one of these.
    pub clear: Vec<String>,
    pub delete: Vec<String>,
    pub put: Vec<Record>,
    /// These never replace what is there.
    pub add: Vec<Record>,
    /// Gives every record whose key starts with this.
    pub read: Option<String>,
}

pub fn bytes(content: impl Into<Vec<u8>>) -> Bytes {
    Rc::new(ByteBuf::from(content))
}
