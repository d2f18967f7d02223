//! The JSON format. Files, links and autosave all open through [`read`].

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::stored_view::StoredView;

use crate::defaults::is_default;
use crate::{Content, Document, DocumentError, Item, ItemFault};

const FORMAT: &str = "automata-workbench";
const VERSION: u32 = 1;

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

pub fn write(document: &Document) -> String {
    let view = StoredView::new(&document.view, &document.items);
    let (title, items) = (document.title.clone(), document.items.clone());
    let file = File { format: FORMAT.into(), version: VERSION, title, items, view };
    serde_json::to_string(&file).expect("a document has only strings as keys")
}

pub fn read(text: &str) -> Result<Document, DocumentError> {
    let Header { format, version } = serde_json::from_str(text)?;
    if format != FORMAT {
        return Err(DocumentError::OtherFormat(format));
    }
    if version != VERSION {
        return Err(DocumentError::OtherVersion { found: version, readable: VERSION });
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
    if let Some(exercise) = &item.exercise {
        let symbols = exercise.reference.iter().flat_map(|reference| &reference.alphabet);
        if exercise.reference.as_ref().is_some_and(|reference| !reference.is_valid())
            || symbols.chain(&exercise.alphabet).any(String::is_empty)
        {
            return Some(ItemFault::InvalidReference);
        }
    }
    match &item.content {
        Content::Automaton(drawing) => drawing.fault(),
        Content::Written(written) => written.alphabet.iter().any(String::is_empty).then_some(ItemFault::EmptySymbol),
    }
}
