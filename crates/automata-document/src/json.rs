//! The JSON format. Files, links and autosave all open through [`read`].
//!
//! Version 2 only adds keys and kinds to exercises. Each key's default is what version 1 meant, so taking the defaults
//! is the whole migration.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::stored_view::StoredView;

use crate::defaults::is_default;
use crate::{Content, Document, DocumentError, Exercise, Item, ItemFault, limits};

const FORMAT: &str = "automata-workbench";
/// The page's file of all its saved documents, which is no document itself.
pub const BACKUP_FORMAT: &str = "automata-workbench-backup";
pub(crate) const NEWEST_VERSION: u32 = 2;

#[derive(Deserialize)]
struct Header {
    format: String,
    version: u32,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    format: String,
    version: u32,
    #[serde(default, skip_serializing_if = "is_default")]
    title: String,
    items: Vec<Item>,
    #[serde(default, skip_serializing_if = "is_default")]
    view: StoredView,
}

/// The oldest that holds all of it, so that pages which have not been updated open whatever they can.
pub(crate) fn version_for(document: &Document) -> u32 {
    if document.items.iter().all(fits_version_1) { 1 } else { NEWEST_VERSION }
}

fn fits_version_1(item: &Item) -> bool {
    item.exercise.as_deref().is_none_or(Exercise::fits_version_1)
}

pub fn write(document: &Document) -> String {
    let view = StoredView::new(&document.view, &document.items);
    let (title, items) = (document.title.clone(), document.items.clone());
    let file = File { format: FORMAT.into(), version: version_for(document), title, items, view };
    serde_json::to_string(&file).expect("a document has only strings as keys")
}

pub fn read(text: &str) -> Result<Document, DocumentError> {
    let Header { format, version } = serde_json::from_str(text)?;
    if format == BACKUP_FORMAT {
        return Err(DocumentError::Backup);
    }
    if format != FORMAT {
        return Err(DocumentError::OtherFormat(format));
    }
    if !(1..=NEWEST_VERSION).contains(&version) {
        return Err(DocumentError::OtherVersion { found: version, readable: NEWEST_VERSION });
    }
    let File { title, items, view, .. } = serde_json::from_str(text)?;
    if items.is_empty() {
        return Err(DocumentError::NoItems);
    }
    if view.item >= items.len() {
        return Err(DocumentError::NoOpenItem);
    }
    let mut names = FxHashSet::default();
    for item in &items {
        let error = |fault| DocumentError::Item { name: item.name.clone(), fault };
        if let Some(fault) = fault(item) {
            return Err(error(fault));
        }
        if version == 1 && !fits_version_1(item) {
            return Err(error(ItemFault::NeedsVersion2));
        }
        if !names.insert(&item.name) {
            return Err(error(ItemFault::NameTaken));
        }
    }
    Ok(Document { title, view: view.into_view(&items), items })
}

fn fault(item: &Item) -> Option<ItemFault> {
    if !Item::is_valid_name(&item.name) {
        return Some(ItemFault::InvalidName);
    }
    item.exercise.as_deref().and_then(fault_of_exercise).or_else(|| fault_of_content(&item.content))
}

fn fault_of_exercise(exercise: &Exercise) -> Option<ItemFault> {
    let handout = exercise.handout.as_ref();
    let mut references = exercise.reference.iter().chain(handout.and_then(|handout| handout.other.as_ref()));
    if references.any(|reference| !reference.is_valid() || reference.alphabet.iter().any(String::is_empty))
        || exercise.alphabet.iter().any(String::is_empty)
    {
        return Some(ItemFault::InvalidReference);
    }
    if !(1..=limits::ASKED_WORDS).contains(&exercise.words_per_side()) {
        return Some(ItemFault::WordCount);
    }
    let description = handout.and_then(|handout| handout.description.clone()).map(Content::Written);
    exercise.given().iter().map(|given| &given.content).chain(&description).find_map(fault_of_content)
}

fn fault_of_content(content: &Content) -> Option<ItemFault> {
    match content {
        Content::Automaton(drawing) => drawing.fault(),
        Content::Written(written) => written.alphabet.iter().any(String::is_empty).then_some(ItemFault::EmptySymbol),
    }
}
