//! The JSON format. Files, links and autosave all open through [`read`].

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::stored_view::StoredView;
use crate::text::excerpt;
use crate::{Content, Document, Item, ReadError, is_default};

pub(crate) const FORMAT: &str = "automata-workbench";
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

pub fn read(text: &str) -> Result<Document, ReadError> {
    let Header { format, version } = serde_json::from_str(text)?;
    if format != FORMAT {
        return Err(ReadError::new(format!("the format {} is not ours", excerpt(&format))));
    }
    if version != VERSION {
        return Err(ReadError::new(format!(
            "this document has format version {version}, and this release reads version {VERSION}; get a newer release"
        )));
    }
    let File { title, items, view, .. } = serde_json::from_str(text)?;
    if view.item >= items.len() {
        let fault = if items.is_empty() { "the document has no items" } else { "the view names an item past the last" };
        return Err(ReadError::new(fault));
    }
    let mut names = FxHashSet::default();
    for item in &items {
        if let Some(fault) = fault(item).or_else(|| (!names.insert(&item.name)).then(|| "its name is taken".into())) {
            return Err(ReadError::new(format!("item {}: {fault}", excerpt(&item.name))));
        }
    }
    Ok(Document { title, view: view.into_view(&items), items })
}

fn fault(item: &Item) -> Option<String> {
    if !Item::is_valid_name(&item.name) {
        return Some("a name is a letter followed by letters, digits, _ or '".into());
    }
    if let Some(exercise) = &item.exercise {
        let symbols = exercise.reference.iter().flat_map(|reference| &reference.alphabet);
        if exercise.reference.as_ref().is_some_and(|reference| !reference.is_valid())
            || symbols.chain(&exercise.alphabet).any(String::is_empty)
        {
            return Some("its exercise's reference is not a complete DFA over named symbols".into());
        }
    }
    match &item.content {
        Content::Automaton(drawing) => drawing.fault(),
        Content::Written(written) => {
            written.alphabet.iter().any(String::is_empty).then(|| "a symbol has an empty name".into())
        }
    }
}
