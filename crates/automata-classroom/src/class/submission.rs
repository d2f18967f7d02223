use automata_document::Id;
use serde::{Deserialize, Serialize};

use super::sender::Sender;
use super::student_key::StudentKey;

/// A file or a link that has been handed in, without its bytes.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Submission {
    /// It comes from the name and the bytes, so what is added twice is there once.
    pub id: Id,
    pub name: String,
    pub nature: Nature,
    pub sender: Option<Sender>,
    /// The exercise that it is for, if it has a single answer.
    pub exercise: Option<Id>,
    /// The student that the teacher has given it to.
    pub owner: Option<StudentKey>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Nature {
    /// It goes to the readers.
    #[default]
    Answer,
    /// A scan, a picture, an office file or the like.
    Attachment,
    /// A course system's text box or receipt that holds no link, and is all that its student has handed in.
    Text,
    /// The same beside other files.
    Note,
}

impl Submission {
    pub fn new(name: String, bytes: &[u8]) -> Self {
        let id = Id::derived(&(&name, Id::of_bytes(bytes)));
        Self { id, name, nature: if is_binary(bytes) { Nature::Attachment } else { Nature::Answer }, ..Self::default() }
    }
}

fn is_binary(bytes: &[u8]) -> bool {
    let is_marked_as_text = encoding_rs::Encoding::for_bom(bytes).is_some();
    let signatures: [&[u8]; 4] = [b"%PDF", b"PK\x03\x04", b"\x89PNG", b"\xff\xd8\xff"];
    let has_zeros = bytes.iter().take(1024).filter(|&&byte| byte == 0).count() > 1;
    signatures.iter().any(|signature| bytes.starts_with(signature)) || (has_zeros && !is_marked_as_text)
}
