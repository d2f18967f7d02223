//! The language that this thread speaks. The page and each worker set it as they start; elsewhere it is English until
//! it is set.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use serde::de::DeserializeOwned;

use crate::catalogue::Catalogue;
use crate::span::Span;
use crate::text::Text;

thread_local! {
    static SPOKEN: RefCell<Option<Arc<Catalogue>>> = const { RefCell::new(None) };
    static UNREAD: Cell<Option<String>> = const { Cell::new(None) };
}

pub fn speak(catalogue: Catalogue) {
    SPOKEN.set(Some(Arc::new(catalogue)));
}

/// For a worker, which seldom puts words to a text. The pack must be one that [`Catalogue::from_json`] has read.
pub fn speak_when_needed(pack: String) {
    SPOKEN.set(None);
    UNREAD.set(Some(pack));
}

fn spoken() -> Arc<Catalogue> {
    let read = |pack: String| Arc::new(Catalogue::from_json(&pack).expect("it has been read before"));
    SPOKEN.with_borrow_mut(|spoken| spoken.get_or_insert_with(|| UNREAD.take().map_or_else(english, read)).clone())
}

#[cfg(not(target_arch = "wasm32"))]
fn english() -> Arc<Catalogue> {
    static ENGLISH: std::sync::LazyLock<Arc<Catalogue>> = std::sync::LazyLock::new(|| {
        Arc::new(crate::Pack::read("en").and_then(Catalogue::new).unwrap_or_else(|error| panic!("{error}")))
    });
    ENGLISH.clone()
}

#[cfg(target_arch = "wasm32")]
fn english() -> Arc<Catalogue> {
    unreachable!("the page and its workers start with a language")
}

impl Text {
    /// With words put to it, for an output to set and escape.
    pub fn spans(&self) -> Vec<Span> {
        spoken().spans(self)
    }

    /// With words put to it, and its mathematics no longer set apart. It is for the edge: an attribute, a terminal, a
    /// file.
    pub fn plain(&self) -> String {
        spoken().plain(self)
    }
}

/// The Markdown under a key such as `practice.ends-in-b.statement`.
pub fn passage(key: &str) -> Option<String> {
    spoken().passages.get(key).cloned()
}

/// The members of a list of passages, such as `practice.ends-in-b.hints`.
pub fn passages(key: &str) -> Vec<String> {
    (0..).map_while(|index| passage(&format!("{key}.{index}"))).collect()
}

/// Reads `data/NAME.toml` afresh. It is the same in every language, so the caller may keep it.
pub fn data<T: DeserializeOwned>(name: &str) -> T {
    let catalogue = spoken();
    let json = catalogue.data.get(name).map_or("", String::as_str);
    serde_json::from_str(json).unwrap_or_else(|error| panic!("data/{name}.toml does not fit its type: {error}"))
}
