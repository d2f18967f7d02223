//! Documents in the browser's local storage. `docs/formats.md` specifies the records.

use automata_document::text::{counted, shortened};
use automata_document::{Content, Document, Notation, json};
use serde::{Deserialize, Serialize};
use web_sys::Storage;

use crate::browser::window;

const DOCUMENT: &str = "automata-workbench:document:";
/// In session storage, the document of this tab; in local storage, the last one of any.
const OPEN: &str = "automata-workbench:open";
const NOTATION: &str = "automata-workbench:notation";

/// The first line of a record. The document's JSON follows.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Header {
    pub(crate) title: String,
    /// What its open item is, which tells untitled documents apart.
    pub(crate) about: String,
    /// Milliseconds since 1970.
    pub(crate) saved: u64,
    /// Changes with each change of the work, so that a tab can tell when another has written.
    revision: String,
    /// The start of the link that it came from.
    source: String,
}

/// Where the open document is kept.
#[derive(Default)]
pub(crate) struct Slot {
    /// None until it has been saved.
    pub(crate) id: Option<String>,
    header: Header,
}

pub(crate) enum Saved {
    InPlace,
    /// Another tab had changed the document, so this tab's version became a document of its own.
    AsCopy,
}

fn local() -> Option<Storage> {
    window().local_storage().ok()?
}

fn session() -> Option<Storage> {
    window().session_storage().ok()?
}

fn fresh_id() -> String {
    format!("{:x}-{:x}", js_sys::Date::now() as u64, (js_sys::Math::random() * 4e9) as u32)
}

/// A record's header and its document's JSON.
pub(crate) fn record(id: &str) -> Option<(Header, String)> {
    let text = local()?.get_item(&format!("{DOCUMENT}{id}")).ok()??;
    let (header, document) = text.split_once('\n').unwrap_or(("", &text));
    Some((serde_json::from_str(header).unwrap_or_default(), document.into()))
}

/// The saved documents' ids and headers, the newest first.
pub(crate) fn recent() -> Vec<(String, Header)> {
    let Some(storage) = local() else { return Vec::new() };
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    let mut found: Vec<(String, Header)> = Vec::new();
    for (id, (header, _)) in
        keys.filter_map(|key| key.strip_prefix(DOCUMENT).and_then(|id| Some((id.to_owned(), record(id)?))))
    {
        found.insert(found.partition_point(|(_, newer)| newer.saved > header.saved), (id, header));
    }
    found
}

pub(crate) fn last_open() -> Option<String> {
    [session(), local()]
        .into_iter()
        .flatten()
        .filter_map(|storage| storage.get_item(OPEN).ok()?)
        .find(|id| record(id).is_some())
}

pub(crate) fn delete(id: &str) {
    local().into_iter().for_each(|storage| _ = storage.remove_item(&format!("{DOCUMENT}{id}")));
}

pub(crate) fn notation() -> Notation {
    local().and_then(|storage| serde_json::from_str(&storage.get_item(NOTATION).ok()??).ok()).unwrap_or_default()
}

pub(crate) fn keep_notation(notation: Notation) {
    local()
        .into_iter()
        .for_each(|storage| _ = storage.set_item(NOTATION, &serde_json::to_string(&notation).unwrap_or_default()));
}

/// A link starts with its checksum, so its start is enough to know it by.
fn source_of(link: &str) -> String {
    link.rsplit('#').next().unwrap_or_default().chars().take(40).collect()
}

/// The newest document that began as this link.
pub(crate) fn made_from(link: &str) -> Option<String> {
    recent().into_iter().find(|(_, header)| header.source == source_of(link)).map(|(id, _)| id)
}

impl Slot {
    pub(crate) fn for_link(link: &str) -> Self {
        Self { id: None, header: Header { source: source_of(link), ..Header::default() } }
    }

    pub(crate) fn load(id: &str) -> Result<(Self, Document), String> {
        let (header, text) = record(id).ok_or("it is no longer in this browser")?;
        Ok((Self { id: Some(id.into()), header }, json::read(&text).map_err(|error| error.to_string())?))
    }

    /// Makes this the document that a reload comes back to.
    pub(crate) fn remember(&self) {
        for (storage, id) in [session(), local()].iter().flatten().zip(self.id.iter().cycle()) {
            _ = storage.set_item(OPEN, id);
        }
    }

    /// With `is_work` false only the view has changed, which is never worth a copy. Gives none if storage refuses.
    pub(crate) fn save(&mut self, document: &Document, json: &str, is_work: bool) -> Option<Saved> {
        let stored = self.id.as_deref().and_then(record);
        let is_overtaken = stored.as_ref().is_some_and(|(header, _)| header.revision != self.header.revision);
        if !is_work && (is_overtaken || stored.is_none()) {
            return Some(Saved::InPlace);
        }
        let id = self.id.clone().filter(|_| !is_overtaken).unwrap_or_else(fresh_id);
        let mut header = self.header.clone();
        if is_work {
            (header.title, header.saved, header.revision) =
                (document.title.clone(), js_sys::Date::now() as u64, fresh_id());
            header.about = match &document.items[document.view.item].content {
                Content::Automaton(drawing) => counted(drawing.states.len(), "state"),
                Content::Written(written) => shortened(&written.text, 24),
            };
        }
        local()?
            .set_item(&format!("{DOCUMENT}{id}"), &format!("{}\n{json}", serde_json::to_string(&header).ok()?))
            .ok()?;
        *self = Self { id: Some(id), header };
        Some(if is_overtaken { Saved::AsCopy } else { Saved::InPlace })
    }
}
